#pragma once

#include "core/math/numeric.hpp"

namespace extremum {

/// Whether a plot shows everything, or what is under the lens.
enum class Scope { Whole, Lens };

struct Lens {
    static constexpr double strongest = 1e12;

    bool visible = true;
    bool followsBest = true;
    /// Undefined for the middle of the range.
    double centre = undefined;
    double magnification = 10;
    /// On a map, the centre along its second axis.
    double centreY = undefined;

    /// The magnified part of `whole`: never outside it, and never so narrow that doubles run out.
    [[nodiscard]] Range within(Range whole) const {
        const double length = std::min(
            std::max(whole.length() / magnification, 32 * roundingUnit(whole.magnitude())), whole.length());
        const double middle = std::isnan(centre) ? whole.middle() : centre;
        const double from = std::max(whole.from, std::min(middle - length / 2, whole.to - length));
        return {from, std::min(from + length, whole.to)};
    }
};

} // namespace extremum
