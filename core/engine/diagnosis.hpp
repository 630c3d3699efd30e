#pragma once

#include "core/engine/run_end.hpp"

namespace extremum {

/// Why a method has stopped short of an optimum, and what to try.
struct Diagnosis {
    /// A word for the picture.
    Text label;
    Message cause;
    /// The point is a saddle or a peak, which its curvature shows best.
    bool curved = false;
};

/// `better` is a point that the descent from the run's end has reached.
[[nodiscard]] Diagnosis diagnose(const RunEnd& end, const Stop& stop, const LocalDescent& descent,
                                 const LocalDescent::Visit& better);

} // namespace extremum
