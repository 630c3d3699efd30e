#pragma once

#include "core/methods/local/local_search.hpp"

namespace extremum {

/// Records a last step that marks the current point with `label`, and returns the stop.
[[nodiscard]] Task<Stop> failure(LocalSearch& local, Text label, Stop stop);

} // namespace extremum
