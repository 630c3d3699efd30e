#pragma once

#include "core/numeric.hpp"

#include <QStringList>

namespace extremum {

struct Ticks {
    QList<double> places;
    QStringList labels;
    /// Set when the labels would read alike in full: they then show the distance from this number.
    QString origin;
};

/// About `count` round numbers in the range, at least `finest` apart.
[[nodiscard]] Ticks ticksFor(Range range, double count, double finest = 0);

} // namespace extremum
