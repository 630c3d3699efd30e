#pragma once

#include "core/engine/method.hpp"
#include "core/kinds/instance.hpp"
#include "core/methods/common/step_recorder.hpp"

namespace extremum {

/// A method for one kind of discrete problem. It lists the problem's "capacity" or "parts" as its own too.
[[nodiscard]] Method discreteMethod(std::string_view id, Text name, Text summary, ProblemKind kind,
                                    std::vector<Parameter> parameters, Task<Stop> (*run)(Search&));

/// The first step of each: the data, and what is asked.
[[nodiscard]] StepDetail presentData(const Search& search);

/// Equal as far as sums of decimals can be.
[[nodiscard]] inline bool ties(double a, double b) {
    return a == b || (std::isfinite(a - b) && std::abs(a - b) <= 1e-12 * std::max(std::abs(a), std::abs(b)));
}

} // namespace extremum
