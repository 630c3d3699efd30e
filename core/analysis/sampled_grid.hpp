#pragma once

#include "core/analysis/plane.hpp"
#include "core/math/progress.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// A function's values at the nodes of a regular grid on a plane.
struct SampledGrid {
    /// Undefined outside the bounds. Empty if cancelled.
    [[nodiscard]] static std::optional<SampledGrid> sample(const Function& function, const Box& bounds,
                                                           const Plane& plane, int columns, int rows,
                                                           const Progress& progress = {});

    [[nodiscard]] double value(int column, int row) const {
        return values[static_cast<std::size_t>(row) * columns + column];
    }
    [[nodiscard]] Vertex place(double column, double row) const {
        return {plane.x.at(column / (columns - 1)), plane.y.at(row / (rows - 1))};
    }
    /// Bilinear, at shares of the width and height.
    [[nodiscard]] double between(double across, double up) const;

    /// Round values in ascending order. They part the area unevenly, ever finer towards the best
    /// values, so that the floor of a ravine gets lines too.
    [[nodiscard]] std::vector<double> levels(int count, bool bestIsHighest) const;

    /// The ends of the pieces of an isoline, in pairs, by marching squares.
    [[nodiscard]] std::vector<Vertex> isoline(double level) const;

    Plane plane;
    int columns = 0;
    int rows = 0;
    std::vector<double> values;
};

} // namespace extremum
