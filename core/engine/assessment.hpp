#pragma once

#include "core/engine/method.hpp"
#include "core/engine/trace.hpp"

namespace extremum {

/// The verdict on the stop that a method has come to by its own rule.
struct Assessment {
    Stop stop;
    /// Set if the stop stands, but should not be relied on.
    std::optional<Message> warning;
    /// Set if the stop is overruled: a word for the picture, and what shows why.
    std::optional<Text> label;
    Drawing drawing;
    std::size_t calls = 0;
};

/// One assessment for every method on a function. From the run's best point it tries in earnest to do better,
/// and measures what that gains on the problem's own scale. docs/verdicts.md gives the thresholds.
[[nodiscard]] Assessment assess(const Problem& problem, const Trace& trace, const Method& method,
                                const Parameters& parameters, Stop stop);

} // namespace extremum
