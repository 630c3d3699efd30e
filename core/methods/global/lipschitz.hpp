#pragma once

#include "core/engine/scene.hpp"
#include "core/formula/parameters.hpp"
#include "core/methods/global/rule.hpp"

/// What the rules that assume a bounded slope have in common.
namespace extremum::lipschitz {

/// m = r·M, or 1 while all values are equal.
[[nodiscard]] inline double bound(double r, double steepest) {
    return steepest > 0 ? r * steepest : 1;
}

/// Where the lines of slope −m and m through the two ends meet.
[[nodiscard]] inline double crossing(const Interval& interval, double m) {
    return interval.middle() - (interval.zr - interval.zl) / (2 * m);
}

/// Strongin's characteristic.
[[nodiscard]] inline double information(const Interval& interval, double m) {
    const double reach = m * interval.length();
    const double rise = interval.zr - interval.zl;
    // The square alone may overflow or vanish where the quotient does not.
    const double square = rise * rise;
    double quotient = 0;
    if (std::isnormal(square)) {
        quotient = square / reach;
    } else if (rise != 0) {
        quotient = rise / reach * rise;
    }
    return reach + quotient - 2 * (interval.zr + interval.zl);
}

/// Continues a saw-tooth over the interval and returns the tip. That is undefined, and the line has a
/// gap, if an end is undefined or m is too small.
Vertex addTooth(ThinnedLine& line, const Interval& interval, double m);

void explainBound(double r, double steepest, Step& step);
void explainInformation(const Interval& interval, double m, Step& step);
void explainCrossing(const Interval& interval, double m, Step& step);

[[nodiscard]] Parameter reliability(std::string_view fallback = "2");

} // namespace extremum::lipschitz
