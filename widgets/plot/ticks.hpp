#pragma once

#include "core/math/numeric.hpp"

#include <QStringList>

namespace extremum {

struct Ticks {
    QList<double> places;
    QStringList labels;
    /// Set when the labels would read alike in full: they then show the distance from this number.
    QString origin;
};

/// Widened by a share on each side; never empty, flat, or too large for an axis.
[[nodiscard]] Range padded(Range values, double share);

/// The least of 10, 15, 20, 30, 50, 70, 100, 150… that is no less, so that a growing axis seldom moves.
[[nodiscard]] double roomFor(double count);

/// As `shown`, with a power of ten written out: 2.5·10¹⁰⁶.
[[nodiscard]] QString tickLabel(double value, int digits);

/// 1, 10, 10² and so on.
[[nodiscard]] QString powerOfTen(int exponent);

/// About `count` round numbers in the range, at least `finest` apart.
[[nodiscard]] Ticks ticksFor(Range range, double count, double finest = 0);

/// The number with the fewest digits within half a pixel: a click should give 5.15, not 5.149572649572.
[[nodiscard]] double roundedToPixel(double exact, double pixel);

} // namespace extremum
