#pragma once

#include "core/math/numeric.hpp"

#include <functional>
#include <vector>

namespace extremum {

/// Derivatives by central differences, extrapolated to a zero step. They are one-sided at a bound
/// and next to where the function is undefined. On smooth functions a gradient is good to about
/// 1e-9 and a Hessian to about 1e-6, relatively.
class Differentiator {
public:
    /// `value` is f(x), which the caller usually has. The function and the bounds must outlive this.
    Differentiator(const std::function<double(Point)>& function, std::span<const Range> bounds, Point x,
                   double value);

    /// A component is undefined if the function has no values on either side.
    [[nodiscard]] std::vector<double> gradient();
    /// Row by row.
    [[nodiscard]] std::vector<double> hessian();

private:
    /// Up to two coordinates, each with the distance that it moves for t = 1.
    struct Direction {
        std::size_t first;
        double firstReach;
        std::size_t second = 0;
        double secondReach = 0;
    };

    [[nodiscard]] double reachOf(std::size_t axis, double share);
    [[nodiscard]] double valueAt(const Direction& direction, double t);
    [[nodiscard]] double quotient(const Direction& direction, int order, bool central, double t);
    [[nodiscard]] double derivative(const Direction& direction, int order);

    const std::function<double(Point)>& function_;
    std::span<const Range> bounds_;
    std::vector<double> x_;
    std::vector<double> moved_;
    double value_;
    /// The largest value and the largest change met in the current quotient.
    double size_ = 0;
    double change_ = 0;
    bool outOfBounds_ = false;
};

} // namespace extremum
