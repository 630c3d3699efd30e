#pragma once

#include "widgets/lab_state.hpp"

#include <QStandardItemModel>
#include <QTableView>

namespace extremum {

/// A row for each method at the current step. The selected row is the active method.
class SummaryTable : public QTableView {
    Q_OBJECT

public:
    enum Column { Name, Trials, BestX, BestValue, Error, ReachedAt, Status, ColumnCount };

    explicit SummaryTable(LabState& state, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    void refresh();
    [[nodiscard]] QStringList cells(const MethodResult& result) const;
    [[nodiscard]] QString status(const MethodResult& result) const;

    LabState& state_;
    QStandardItemModel model_;
    bool refreshing_ = false;
};

} // namespace extremum
