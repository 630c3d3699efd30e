#pragma once

#include "core/engine/method.hpp"

namespace extremum {

/// Runs the search's local method: finds the start, takes the user's trials and directions, and
/// begins the method afresh from each.
[[nodiscard]] Task<Stop> runLocal(Search& search);

/// A method that improves on a current point, in up to 50 variables, bounded or not.
[[nodiscard]] Method localMethod(std::string_view id, Text name, MethodFamily family, Text summary,
                                 std::vector<Parameter> parameters, Task<Stop> (*improve)(LocalSearch&));

/// eps as a length, and as a gradient norm.
[[nodiscard]] Parameter stepAccuracy();
[[nodiscard]] Parameter gradientAccuracy();

[[nodiscard]] Parameter positiveParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                                          std::string_view fallback, Range slider);
/// Strictly between 0 and 1.
[[nodiscard]] Parameter shareParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                                       std::string_view fallback);
[[nodiscard]] Parameter countParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                                       std::string_view fallback, double least);
[[nodiscard]] Parameter firstStep(std::string_view fallback);

/// The texts write both "halve" as 0.5 and "divide by" 2, so either is taken.
[[nodiscard]] Parameter shrinkParameter(std::string_view fallback = "0.5");
[[nodiscard]] double shrinkFactor(const Parameters& parameters);

} // namespace extremum
