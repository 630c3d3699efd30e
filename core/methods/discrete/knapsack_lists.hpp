#pragma once

#include "core/methods/discrete/discrete_method.hpp"

namespace extremum {

/// Dynamic programming for weights that have no common step to make a table's columns of: Nemhauser and
/// Ullmann's lists of the packings that no other beats, cut short by Dantzig's bound.
[[nodiscard]] Task<Stop> solveKnapsackByLists(Search& search);

} // namespace extremum
