#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// How a method's stop rule compares with the accuracy it has really reached, at some step.
struct StopTiming {
    /// The trials made when the method first stopped, or so far if it has not.
    std::size_t trialsAtStop = 0;
    /// The trial since which the best point had been within ε by then.
    std::optional<std::size_t> reachedAt;
    /// Trials made after that.
    std::size_t surplus = 0;
    /// The stop rule claimed an accuracy that had not been reached.
    bool tooEarly = false;
};

[[nodiscard]] StopTiming stopTimingOf(const MethodResult& result, std::size_t step);

} // namespace extremum
