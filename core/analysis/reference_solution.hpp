#pragma once

#include "core/math/progress.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// How long a proof of the optimum may be sought: for an instant, or for about a second.
enum class Effort { Quick, Thorough };

/// What an observer knows of a problem, found apart from any run.
struct ReferenceSolution {
    /// The catalogue's, a proved one, or else an estimate. Empty if no feasible, defined point was met.
    std::optional<Optimum> optimum;
    /// The steepest slope seen in each constraint, then in the objective: estimates of the
    /// Lipschitz constants from below.
    std::vector<double> lipschitz;
    /// In one variable, a guaranteed Lipschitz constant of the objective; see lipschitzBound.
    double provedLipschitz = undefined;
    /// A quick proof has failed, and a thorough one has not been tried.
    bool worthMoreEffort = false;
};

inline constexpr std::size_t defaultScanCells = 40'000;

/// Needs one variable with finite bounds. Empty if cancelled.
[[nodiscard]] std::optional<ReferenceSolution>
scanForReference(const Problem& problem, std::size_t cells = defaultScanCells, const Progress& progress = {});

} // namespace extremum
