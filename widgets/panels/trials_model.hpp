#pragma once

#include "core/engine/trace.hpp"

#include <QAbstractTableModel>

namespace extremum {

/// A window of the active method's trials. Table views keep a record for every row, which would
/// cost a timeline jump more than all the drawing, so only the rows in sight are ever in the model.
class TrialsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Place, Value, Remark, ColumnCount };

    explicit TrialsModel(QObject* parent = nullptr) : QAbstractTableModel(parent) {}

    /// Shows up to `rows` of the first `trials`, from `first` on.
    void show(const std::shared_ptr<const Trace>& trace, std::size_t trials, TrialId first, int rows);

    [[nodiscard]] TrialId first() const { return first_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : rows_;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QString text(TrialId trial, int column, int digits) const;

    std::shared_ptr<const Trace> trace_;
    std::size_t trials_ = 0;
    TrialId first_ = 0;
    int rows_ = 0;
    /// Enough to tell the rows in sight apart.
    int placeDigits_ = 0;
    int valueDigits_ = 0;
};

} // namespace extremum
