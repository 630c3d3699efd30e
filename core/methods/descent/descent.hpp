#pragma once

#include "core/methods/local/line_search.hpp"

namespace extremum {

/// The current point as a gradient method sees it.
struct GradientState {
    explicit GradientState(LocalSearch& local);
    /// From the whole gradient there.
    GradientState(EvaluatedPoint point, const Vector& whole, const Box& bounds);

    /// The same matrix on the free variables, and the identity on the held ones.
    [[nodiscard]] Matrix restricted(const Matrix& matrix) const;

    EvaluatedPoint at;
    /// 1 for a free variable; 0 for one on a bound that the function would pull it through.
    Vector free;
    /// Without the held components.
    Vector gradient;
};

/// Where a descent method wants to go.
struct SearchDirection {
    Vector d;
    /// The step t = 1 along it is the method's own estimate of the minimum.
    bool scaled = false;
    /// Says how it was found; see StepRecorder::keep.
    const KeptDetail* explanation = nullptr;
    /// Set instead if there is no way on, with a word for the map.
    std::optional<Stop> stop;
    Text label{""};
};

/// Notices when other variables come to be held at their bounds, which makes a method's memory useless.
class FreeVariables {
public:
    explicit FreeVariables(Eigen::Index dimension) : mask_(Vector::Ones(dimension)) {}

    /// True if they have changed.
    bool update(const GradientState& state) {
        const bool changed = mask_ != state.free;
        mask_ = state.free;
        return changed;
    }

private:
    Vector mask_;
};

inline constexpr Text restartAtBounds("Restart: other variables are now held at their bounds.");
inline constexpr Text restartAtDeadEnd("The last direction gave no better point, so the method forgets what "
                                       "it has learnt and begins again from here.");

/// Puts a warning into the next step.
void announce(LocalSearch& local, Text event);

/// The part of a descent method that chooses directions.
class DirectionRule {
public:
    virtual ~DirectionRule() = default;

    [[nodiscard]] virtual SearchDirection choose(LocalSearch& local, const GradientState& state) = 0;
    /// Forgets what it has learnt. False if there was nothing to forget.
    virtual bool restart() { return false; }
};

/// How far a descent method goes along its direction.
enum class StepRule {
    /// The whole direction, cut short at a bound.
    Whole,
    /// A step that is shortened until the value improves, and is kept for the next iteration.
    Splitting,
    LineSearch,
};

/// Direction, step, stop rule: the loop of every descent method.
[[nodiscard]] Task<Stop> descend(LocalSearch& local, std::unique_ptr<DirectionRule> directionRule,
                                 StepRule stepRule);

/// A rule with no memory.
[[nodiscard]] std::unique_ptr<DirectionRule>
memoryless(std::function<SearchDirection(LocalSearch&, const GradientState&)> choose);

/// The stop rule of gradient methods.
[[nodiscard]] std::optional<Stop> stopOnGradient(LocalSearch& local, const GradientState& state);
/// The stop at a point where differences give no gradient.
[[nodiscard]] Stop noGradientAt(const Vector& x);
/// Passes that stop on, and marks the point if it is a failure.
[[nodiscard]] Task<Stop> concludeOnGradient(LocalSearch& local, Stop stop);

/// The stop of a method that can find nothing better although the gradient is not small.
[[nodiscard]] Stop noProgress(const LocalSearch& local, double gradientNorm);

/// The gradient with its numbers, the variables held, and the antigradient's arrow of that length.
void explainGradient(Step& step, const GradientState& state, double length);

} // namespace extremum
