#include "widgets/tables/table_painter.hpp"

#include "widgets/text.hpp"

#include <numeric>

namespace extremum {
namespace {

/// The heading, then at most `most` places around `focus`.
std::vector<std::size_t> placesAround(std::size_t focus, std::size_t count, std::size_t most) {
    std::vector<std::size_t> places(std::min(count, most + 1));
    std::iota(places.begin() + 1, places.end(),
              std::min(std::max(focus, most / 2 + 1) - most / 2, count - places.size() + 1));
    return places;
}

} // namespace

QColor tintOf(Cell::Mark mark, const PlotPalette& colours, const QColor& colour) {
    switch (mark) {
    case Cell::Mark::Chosen: return mixed(colours.paper, colour, 0.34F);
    case Cell::Mark::Used: return mixed(colours.paper, colour, 0.12F);
    case Cell::Mark::Result: return mixed(colours.paper, colours.good, 0.28F);
    default: return {};
    }
}

void paintTable(QPainter& painter, const QRect& area, const Table& table, const PlotPalette& colours,
                const QColor& colour) {
    const QFontMetrics metrics = painter.fontMetrics();
    const int line = metrics.height() + 6;
    constexpr double smallest = 0.6;
    const CellPlace focus = table.focus.value_or(CellPlace());
    const std::vector<std::size_t> rows = placesAround(
        focus.row, table.rows, std::max(static_cast<int>(area.height() / smallest / line) - 2, 1));
    const std::vector<std::size_t> columns = placesAround(
        focus.column, table.columns, std::max(static_cast<int>(area.width() / smallest / line / 2), 7));
    std::vector<int> edges{0};
    for (const std::size_t column : columns) {
        int width = line;
        for (const std::size_t row : rows) {
            width =
                std::max(width, metrics.horizontalAdvance(localized(table.cell({row, column}).text)) + 12);
        }
        edges.push_back(edges.back() + width);
    }
    const double scale = std::min({1.0, area.width() / (edges.back() + 2.0),
                                   area.height() / (line * (static_cast<double>(rows.size()) + 1) + 2)});
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    painter.setPen(colours.text);
    const int room = static_cast<int>(area.width() / scale);
    painter.drawText(QRect(0, 0, room, line), Qt::AlignVCenter,
                     metrics.elidedText(localized(table.title), Qt::ElideRight, room));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < columns.size(); ++j) {
            const Cell cell = table.cell({rows[i], columns[j]});
            const QRect box(edges[j], line * static_cast<int>(i + 1), edges[j + 1] - edges[j], line);
            const QColor tint = i == 0 || j == 0 ? colours.grid : tintOf(cell.mark, colours, colour);
            painter.setBrush(tint.isValid() ? QBrush(tint) : QBrush());
            painter.setPen(colours.rule);
            painter.drawRect(box);
            const QColor plain = cell.mark == Cell::Mark::Discarded ? colours.muted : colours.text;
            painter.setPen(cell.mark == Cell::Mark::Failure ? colours.warning : plain);
            painter.drawText(box, Qt::AlignCenter, localized(cell.text));
        }
    }
    painter.restore();
}

} // namespace extremum
