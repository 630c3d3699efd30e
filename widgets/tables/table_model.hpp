#pragma once

#include "core/presentation/blend.hpp"
#include "core/presentation/table.hpp"
#include "widgets/plot_palette.hpp"

#include <QAbstractTableModel>

namespace extremum {

/// A step's table for a view. Its row 0 and column 0 become the view's headers.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Marks are tinted with `colour`. A view keeps its place unless the size changes.
    void show(Table table, const PlotPalette& colours, const QColor& colour);
    /// Shows the table on its way from `before`, which may be null and must last until the next call.
    void setMoment(const Table* before, const PhaseShares& shares) {
        before_ = before;
        shares_ = shares;
    }
    [[nodiscard]] const Table& table() const { return table_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return inner(parent, table_.rows);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return inner(parent, table_.columns);
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] static int inner(const QModelIndex& parent, std::size_t count) {
        return parent.isValid() || count == 0 ? 0 : static_cast<int>(count) - 1;
    }
    [[nodiscard]] QVariant look(CellPlace place, int role) const;

    Table table_;
    const Table* before_ = nullptr;
    PhaseShares shares_;
    std::optional<PlotPalette> colours_;
    QColor colour_;
};

} // namespace extremum
