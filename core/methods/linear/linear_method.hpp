#pragma once

#include "core/engine/method.hpp"
#include "core/methods/common/step_recorder.hpp"
#include "core/methods/linear/linear_program.hpp"

namespace extremum {

/// Records an exact point as a trial. Whether it is feasible is known exactly, and rounding has no say.
[[nodiscard]] Task<TrialId> tryExact(Search& search, Fractions x, bool feasible);

[[nodiscard]] Method linearMethod(std::string_view id, Text name, Text summary,
                                  std::vector<Parameter> parameters, Task<Stop> (*run)(Search&));

} // namespace extremum
