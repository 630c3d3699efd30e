#pragma once

#include "core/presentation/shape.hpp"

#include <array>

namespace extremum {

/// A rectangle in two of the variables, with the others held.
struct Plane {
    std::array<std::size_t, 2> axes{0, 1};
    Range x;
    Range y;
    /// Gives the held variables; its other two coordinates mean nothing.
    Location through;

    [[nodiscard]] Location at(Vertex place) const {
        Location point = through;
        point[axes[0]] = place.x;
        point[axes[1]] = place.y;
        return point;
    }

    [[nodiscard]] Vertex project(Point point) const { return {point[axes[0]], point[axes[1]]}; }

    /// Widened along one axis, so that a unit is as long on both in a view of that size.
    [[nodiscard]] Plane withEqualScales(double width, double height) const {
        const double pixel = std::max(x.length() / width, y.length() / height);
        return {axes,
                {x.middle() - pixel * width / 2, x.middle() + pixel * width / 2},
                {y.middle() - pixel * height / 2, y.middle() + pixel * height / 2},
                through};
    }
    bool operator==(const Plane& other) const {
        return axes == other.axes && x == other.x && y == other.y && at({}) == other.at({});
    }
};

} // namespace extremum
