#pragma once

#include "core/engine/criteria_frame.hpp"
#include "core/methods/explore/box_search.hpp"

namespace extremum {

/// A method that searches a box for the front of two to five criteria.
[[nodiscard]] Method criteriaMethod(std::string_view id, Text name, Text summary,
                                    std::vector<Parameter> parameters, Task<Stop> (*run)(Search&));

/// Says that the formulas have −f for a criterion that is maximised, if any is.
void explainSigns(const StepInTrace& at);

/// Between neighbours on a front of two criteria, as a share of its extent.
[[nodiscard]] double widestGap(const Trace& trace, const std::vector<TrialId>& front);

/// The distance between two points of a box, in shares of its sides.
[[nodiscard]] double distanceInBox(const Box& box, Point a, Point b);

} // namespace extremum
