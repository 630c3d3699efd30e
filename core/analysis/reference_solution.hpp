#pragma once

#include "core/math/progress.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// What an observer knows of a one-variable problem, from a dense scan made apart from any run.
struct ReferenceSolution {
    /// The catalogue's, or else an estimate. Empty if the scan met no feasible, defined point.
    std::optional<Optimum> optimum;
    /// The steepest slope seen in each constraint, then in the objective: estimates of the
    /// Lipschitz constants from below.
    std::vector<double> lipschitz;
};

inline constexpr std::size_t defaultScanCells = 40'000;

/// Needs one variable with finite bounds. Empty if cancelled.
[[nodiscard]] std::optional<ReferenceSolution>
scanForReference(const Problem& problem, std::size_t cells = defaultScanCells, const Progress& progress = {});

} // namespace extremum
