#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// A number that the size of a one-variable formula's slope is proved not to exceed on the range. It is
/// infinite if the formula jumps, has a gap or has no bound on its slope, and undefined if it is no formula.
[[nodiscard]] double lipschitzBound(const Function& function, Range range);

} // namespace extremum
