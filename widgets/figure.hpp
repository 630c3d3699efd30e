#pragma once

#include "core/study/results.hpp"

#include <QPaintDevice>
#include <QSize>

namespace extremum {

/// Draws results at a step as one self-explaining picture, `size` logical pixels large.
void paintFigure(QPaintDevice& device, QSize size, std::shared_ptr<const Results> results, std::size_t step);

} // namespace extremum
