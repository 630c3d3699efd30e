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
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    void refresh();
    [[nodiscard]] QStringList cells(const MethodResult& result, std::size_t step) const;
    /// Leaves out the columns that stay empty, and then the least needed until the rest fit.
    void fitColumns();

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    QStandardItemModel model_;
    /// Of a coordinate of the best point.
    int digits_ = 0;
    /// What each column needs; 0 if it is never filled.
    std::array<int, ColumnCount> widths_{};
    bool refreshing_ = false;
};

/// How a method stands at a step, in a word or two.
[[nodiscard]] QString statusOf(const MethodResult& result, std::size_t step, bool functionHidden);

} // namespace extremum
