#pragma once

#include "core/analysis/plane.hpp"
#include "core/engine/experiment.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// Which minimum a method reaches from the middle of each cell of a square grid of starts.
struct Basins {
    static constexpr int failed = -1;
    static constexpr int outside = -2;
    /// A run that needs more counts as failed.
    static constexpr std::size_t budget = 3000;

    /// The local method whose basins stand for `setup`: itself, or the one that it runs inside. Empty if
    /// there is none.
    [[nodiscard]] static std::optional<MethodSetup> localOf(const MethodSetup& setup, const Problem& problem);

    /// Empty if cancelled.
    [[nodiscard]] static std::optional<Basins> reference(Problem problem, MethodSetup setup,
                                                         const Plane& plane, int side,
                                                         const Progress& progress = {});
    /// The same map with twice the side. Only the starts near a border between basins are run, so a basin
    /// that lies wholly between the starts of this map stays unseen. Empty if cancelled.
    [[nodiscard]] std::optional<Basins> refined(Problem problem, MethodSetup setup,
                                                const Progress& progress = {}) const;

    Plane plane;
    int side = 0;
    /// Row by row from the bottom: a number in `minima`, `failed` or `outside`.
    std::vector<int> cells;
    /// From left to right, so that they keep their colours as the grid is refined.
    std::vector<Location> minima;
};

} // namespace extremum
