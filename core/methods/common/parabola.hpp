#pragma once

#include "core/engine/step.hpp"

#include <array>

namespace extremum {

/// The parabola through three trials, given in any order.
class Parabola {
public:
    Parabola(Vertex a, Vertex b, Vertex c)
        : points_{a, b, c}, slope_((b.y - a.y) / (b.x - a.x)),
          curvature_(((c.y - b.y) / (c.x - b.x) - slope_) / (c.x - a.x)) {}

    [[nodiscard]] double at(double x) const {
        return points_[0].y + (x - points_[0].x) * (slope_ + curvature_ * (x - points_[1].x));
    }

    [[nodiscard]] double curvature() const { return curvature_; }

    /// Undefined unless it opens upwards.
    [[nodiscard]] double lowestPoint() const {
        return curvature_ > 0 ? (points_[0].x + points_[1].x) / 2 - slope_ / (2 * curvature_) : undefined;
    }

    /// Adds the formula of the lowest point with its numbers, and the curve.
    void explain(Step& step) const;

private:
    std::array<Vertex, 3> points_;
    double slope_;
    double curvature_;
};

} // namespace extremum
