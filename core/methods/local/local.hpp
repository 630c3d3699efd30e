#pragma once

#include "core/engine/task.hpp"
#include "core/methods/local/local_method.hpp"
#include "core/methods/local/sketch.hpp"
#include "core/random.hpp"

namespace extremum {

/// A point with its value, which may be undefined.
struct Probe {
    Vector x;
    double z = undefined;

    [[nodiscard]] bool defined() const { return !std::isnan(z); }
    [[nodiscard]] bool betterThan(const Probe& other) const {
        return z < other.z || (defined() && !other.defined());
    }
};

/// Adds words and shapes to a step when someone looks at it. It must own what it uses.
using Narration = std::function<void(Step&)>;

/// What a local method works with. It makes trials, accepts points, and says why before each.
class Local {
public:
    /// Thrown through a method when the user's trial is due; it is then begun afresh.
    struct Interrupted {};
    /// Thrown through a method whose points run away.
    struct RanAway {
        Stop stop;
    };

    explicit Local(Search& search);

    [[nodiscard]] const Parameters& parameters() const { return search_.parameters(); }
    [[nodiscard]] double number(std::string_view key) const { return parameters().number(key); }
    [[nodiscard]] double eps() const { return eps_; }
    [[nodiscard]] Eigen::Index dimension() const { return lower_.size(); }
    [[nodiscard]] const Vector& lower() const { return lower_; }
    [[nodiscard]] const Vector& upper() const { return upper_; }
    [[nodiscard]] Vector clipped(const Vector& x) const { return x.cwiseMax(lower_).cwiseMin(upper_); }
    /// The t for which x + t·direction is within the bounds.
    [[nodiscard]] Range reach(const Vector& x, const Vector& direction) const;
    [[nodiscard]] Random& random() { return random_; }
    /// Uniform on the unit sphere.
    [[nodiscard]] Vector randomDirection();

    /// The point accepted last.
    [[nodiscard]] const Probe& current() const { return current_; }

    /// For the next step alone.
    void say(Narration narration) { pending_.push_back(std::move(narration)); }
    /// For every step until the iteration ends, that one included.
    void show(Narration narration);

    /// A trial at x, moved into the bounds. It is one step.
    Task<Probe> probe(Vector x, std::string_view action, Text title);
    /// Ends an iteration at `point`. It is one step.
    Task<bool> accept(Probe point, std::string_view action, Text title);
    /// The same for a point that no iteration led to.
    Task<bool> jumpTo(Probe point, std::string_view action, Text title);
    /// A step with neither a trial nor a move.
    Task<bool> note(std::string_view action, Text title);

    /// The last one is remembered, so asking again is free.
    [[nodiscard]] const Vector& gradient(const Probe& at);
    [[nodiscard]] Matrix hessian(const Probe& at);
    /// A value that is not a trial.
    [[nodiscard]] double peek(const Vector& x, Evaluator::Purpose purpose) {
        return search_.peek(asPoint(x), purpose);
    }

    /// The stop rule of the methods that use values alone: steps no longer than ε.
    [[nodiscard]] std::optional<Stop> stopIfSmall(double step);
    [[nodiscard]] bool mayStop(const Stop& stop) { return search_.mayStop(stop); }

    /// While off, the user's trials wait their turn.
    void setInterruptible(bool on) { interruptible_ = on; }
    /// Forgets what the method was about to say.
    void clearNarration();

private:
    class Record;

    void lookAhead(const Vector& course);
    [[nodiscard]] Record makeRecord(std::string_view action, Text title, bool isTrial);

    Search& search_;
    double eps_;
    Vector lower_;
    Vector upper_;
    Random random_;
    Probe current_;
    double startSize_ = 0;
    std::size_t iterations_ = 0;
    /// The current point when the count of iterations was last a power of two.
    Vector milestone_;
    std::vector<Narration> pending_;
    std::shared_ptr<const Narration> backdrop_;
    Vector gradientPlace_;
    Vector gradient_;
    std::function<double(Point)> forDerivatives_;
    bool interruptible_ = false;
};

} // namespace extremum
