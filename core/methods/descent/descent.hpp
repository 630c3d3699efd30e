#pragma once

#include "core/methods/local/line_search.hpp"

namespace extremum {

/// The current point as a gradient method sees it.
struct Slope {
    explicit Slope(Local& local);

    /// The same matrix on the free variables, and the identity on the held ones.
    [[nodiscard]] Matrix restricted(const Matrix& matrix) const;

    Probe at;
    /// 1 for a free variable; 0 for one on a bound that the function would pull it through.
    Vector free;
    /// Without the held components.
    Vector gradient;
};

/// Where a descent method wants to go.
struct Heading {
    Vector direction;
    /// The step t = 1 along it is the method's own estimate of the minimum.
    bool scaled = false;
    /// Says how it was found.
    Narration why;
    /// Set instead if there is no way on, with a word for the map.
    std::optional<Stop> stop;
    Text label{""};
};

/// The part of a descent method that chooses directions.
class Compass {
public:
    virtual ~Compass() = default;

    [[nodiscard]] virtual Heading head(Local& local, const Slope& slope) = 0;
    /// Forgets what it has learnt. False if there was nothing to forget.
    virtual bool restart() { return false; }
};

/// How far a descent method goes along its direction.
enum class Stride {
    /// The whole direction, cut short at a bound.
    Whole,
    /// A step that is halved until the value improves, and is kept for the next iteration.
    Splitting,
    LineSearch,
};

/// Direction, step, stop rule: the loop of every descent method.
[[nodiscard]] Task<Stop> descend(Local& local, std::unique_ptr<Compass> compass, Stride stride);

/// A compass with no memory.
[[nodiscard]] std::unique_ptr<Compass> compassOf(std::function<Heading(Local&, const Slope&)> head);

/// The stop rule of gradient methods. A stop by accuracy still has to be `classified`.
[[nodiscard]] std::optional<Stop> stopOnGradient(Local& local, const Slope& slope);
[[nodiscard]] Task<Stop> concludeOnGradient(Local& local, Stop stop, Vector free);

/// The stop of a method that can find nothing better although the gradient is not small.
[[nodiscard]] Task<Stop> noProgress(Local& local, double gradientNorm);

/// The gradient with its numbers, the variables held, and the antigradient's arrow of that length.
void explainSlope(Step& step, const Slope& slope, double length);

} // namespace extremum
