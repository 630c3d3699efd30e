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
    const BlendedCell cell = blend(before_, table_, place, shares_);
    const Cell::Mark mark = cell.strength > 0.5 ? cell.mark : cell.oldMark;
    const auto tinted = [this](const QColor& under, Cell::Mark own, double strength) {
        const QColor tint = tintOf(own, *colours_, colour_);
        return tint.isValid() ? mixed(under, tint, static_cast<float>(strength)) : under;
    };
    using enum Cell::Mark;
    switch (role) {
    case Qt::DisplayRole: return localized(cell.text);
    case Qt::ToolTipRole: return tooltip(localized(cell.text));
    case Qt::BackgroundRole: {
        const QColor colour =
            tinted(tinted(colours_->paper, cell.oldMark, cell.oldStrength), cell.mark, cell.strength);
        return colour.rgb() == colours_->paper.rgb() ? QVariant() : colour;
    }
    case Qt::ForegroundRole: {
        const QColor plain = mark == Discarded ? colours_->muted : colours_->text;
        return faded(mark == Failure ? colours_->warning : plain, cell.textOpacity);
    }
    default: break;
    }
    QFont bold; // Only its weight is set, so the view's size stands.
    bold.setBold(true);
    return mark == Result ? bold : QVariant();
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
