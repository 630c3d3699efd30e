#pragma once

#include "core/engine/stop.hpp"
#include "core/text/number_format.hpp"

namespace extremum {

// The two stops of points that run away, which a local method and the assessment can both come to.

[[nodiscard]] inline Stop endlessImprovement(double value, Point x) {
    return {StopReason::Unbounded,
            Text("The function keeps improving without end: it reaches %1 at %2.")
                .with(value, displayPoint(x, 3)),
            value};
}

/// `distance` is that of x from the origin.
[[nodiscard]] inline Stop divergence(Point x, double distance) {
    return {StopReason::Diverged,
            Text("The points run away and the values get worse: the last is %1. The steps are too long for "
                 "this function.")
                .with(displayPoint(x, 3)),
            distance};
}

} // namespace extremum
