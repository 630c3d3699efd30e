#pragma once

#include "core/classroom/printed_points.hpp"
#include "core/engine/trace.hpp"

namespace extremum {

/// Where a student's program first does something else than the built-in method.
struct Divergence {
    enum class Kind { None, Point, Value, StopsEarly, GoesOn };

    Kind kind = Kind::None;
    /// How many of the printed points agree before that.
    std::size_t agreeing = 0;
    /// How many of the trace's steps lead up to the one that shows it.
    std::size_t steps = 0;
    /// What differs, and the likely cause.
    Message text;
    /// Whether the points were taken for iterations rather than trials.
    bool byIterations = false;
};

/// The points are taken for the method's trials or for its iterations, whichever they follow longest. There
/// must be at least one.
[[nodiscard]] Divergence firstDivergence(const std::vector<PrintedPoint>& points, const Trace& trace);

} // namespace extremum
