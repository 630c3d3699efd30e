#pragma once

#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

#include <QStandardItemModel>
#include <QTableView>

namespace extremum {

/// A row for each method at the current step. The selected row is the active method.
class SummaryTable : public QTableView {
    Q_OBJECT

public:
    enum Column { Name, Trials, BestX, BestValue, Error, ReachedAt, Status, ColumnCount };

    SummaryTable(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                 QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    void refresh();
    [[nodiscard]] QStringList cells(const MethodResult& result) const;
    [[nodiscard]] QString status(const MethodResult& result) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    QStandardItemModel model_;
    /// Of a coordinate of the best point.
    int digits_ = 0;
    bool refreshing_ = false;
};

} // namespace extremum
