#pragma once

#include "core/formula/calculus/graph.hpp"

#include <optional>
#include <string>

namespace extremum::calculus {

/// A node as a student would leave it: like terms and like factors collected, and brackets multiplied out if
/// that is no longer. It is in the notation of formulas. Nothing if it is too long to be of use.
[[nodiscard]] std::optional<std::string> simplified(const Tape& tape, NodeId node,
                                                    const std::vector<std::string>& names);

} // namespace extremum::calculus
