#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// Who is ahead at a step of the timeline, or at its end who has won.
struct Standing {
    /// Empty if none is.
    std::optional<SetupId> leader;
    /// With the measure that decides it.
    Message text;
};

/// While they run, the best value leads. At the end, of those that have stopped at the best optimum found,
/// the one that took least work wins. Needs two methods or more.
[[nodiscard]] Standing standingAt(const Results& results, std::size_t step);

} // namespace extremum
