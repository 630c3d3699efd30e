#pragma once

#include "core/analysis/reference_solution.hpp"

namespace extremum {

/// The local optimum near `x`, as exactly as it can be found. Empty if the values improve without end, or no
/// feasible point is reached.
[[nodiscard]] std::optional<Optimum> polishFrom(Problem problem, Point x, const Progress& progress = {});

/// The best local optima reached from the best well-separated points of a random cover of the
/// problem's view. It is only a guess at the global optimum. Empty if there seems to be none.
[[nodiscard]] std::optional<Optimum> estimateByMultistart(const Problem& problem,
                                                          const Progress& progress = {});

/// A scan of `cells` for one variable on a finite range, the exact method for a discrete problem, and a
/// multistart otherwise; then a quick attempt at a proof. Empty if cancelled.
[[nodiscard]] std::optional<ReferenceSolution> referenceSolution(const Problem& problem, std::size_t cells,
                                                                 const Progress& progress = {});

} // namespace extremum
