#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// A method's progress up to `step` of the timeline: its accepted points if it follows a path, and
/// otherwise its trials. With 17 digits every number reads back exactly.
[[nodiscard]] Table iterationTable(const MethodResult& result, std::size_t step, int digits);

/// Every trial up to `step`.
[[nodiscard]] Table trialTable(const MethodResult& result, std::size_t step, int digits);

/// The points of the front after that many steps, with their criteria.
[[nodiscard]] Table frontTable(const std::shared_ptr<const Trace>& trace, std::size_t steps, int digits);

} // namespace extremum
