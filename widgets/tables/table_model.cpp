#include "widgets/tables/table_model.hpp"

#include "widgets/controls.hpp"
#include "widgets/tables/table_painter.hpp"
#include "widgets/text.hpp"

namespace extremum {

void TableModel::show(Table table, const PlotPalette& colours, const QColor& colour) {
    colours_ = colours;
    colour_ = colour;
    if (table.rows != table_.rows || table.columns != table_.columns) {
        beginResetModel();
        table_ = std::move(table);
        endResetModel();
        return;
    }
    table_ = std::move(table);
    if (rowCount() > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    }
}

QVariant TableModel::look(CellPlace place, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return Qt::AlignCenter;
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::BackgroundRole &&
        role != Qt::ForegroundRole && role != Qt::FontRole) {
        return {};
    }
    const Cell cell = table_.cell(place);
    using enum Cell::Mark;
    switch (role) {
    case Qt::DisplayRole: return localized(cell.text);
    case Qt::ToolTipRole: return tooltip(localized(cell.text));
    case Qt::BackgroundRole:
        return tintOf(cell.mark, *colours_, colour_).isValid() ? tintOf(cell.mark, *colours_, colour_)
                                                               : QVariant();
    case Qt::ForegroundRole:
        if (cell.mark == Failure) {
            return colours_->warning;
        }
        return cell.mark == Discarded ? colours_->muted : QVariant();
    default: return cell.mark == Result ? boldFont() : QVariant();
    }
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    return index.isValid() ? look({index.row() + std::size_t{1}, index.column() + std::size_t{1}}, role)
                           : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool across = orientation == Qt::Horizontal;
    if (section < 0 || section >= (across ? columnCount() : rowCount())) {
        return {};
    }
    return look(across ? CellPlace{0, section + std::size_t{1}} : CellPlace{section + std::size_t{1}, 0},
                role);
}

} // namespace extremum
