#pragma once

#include "core/analysis/reference_solution.hpp"

namespace extremum {

/// Turns an estimate of the optimum into a proved one with all its optimisers, if interval branch and bound
/// manages that with the effort allowed. Failing that, it may still improve the estimate.
void prove(const Problem& problem, ReferenceSolution& reference, Effort effort,
           const Progress& progress = {});

/// Lets an estimate learn from a point that a run has found. True if that was better.
bool improveEstimate(const Problem& problem, ReferenceSolution& reference, Point x);

} // namespace extremum
