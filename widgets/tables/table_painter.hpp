#pragma once

#include "core/presentation/table.hpp"
#include "widgets/plot_palette.hpp"

#include <QPainter>

namespace extremum {

/// The tint behind a cell; invalid for none.
[[nodiscard]] QColor tintOf(Cell::Mark mark, const PlotPalette& colours, const QColor& colour);

/// Draws a table with its title for a figure, shrunk as far as stays legible. Of a larger one it draws the
/// part around the cell in focus.
void paintTable(QPainter& painter, const QRect& area, const Table& table, const PlotPalette& colours,
                const QColor& colour);

} // namespace extremum
