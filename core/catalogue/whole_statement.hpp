#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// As `spreadOut` of a text, for one whose letters may be the spec's constants.
[[nodiscard]] std::optional<ProblemSpec> spreadOut(ProblemSpec spec);

} // namespace extremum
