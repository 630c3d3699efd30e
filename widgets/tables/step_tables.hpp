#pragma once

#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"
#include "widgets/tables/table_model.hpp"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QTableView;

namespace extremum {

/// The tables of the step that is explained, side by side.
class StepTables : public QWidget {
    Q_OBJECT

public:
    StepTables(TimelineState& timeline, SelectionState& selection, ViewRequests& requests,
               QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Slot {
        QWidget* frame;
        QLabel* title;
        QTableView* view;
        TableModel* model;
    };

    void addSlot();
    void refresh();
    /// Returns the width that shows the whole table.
    int fitColumns(const Slot& slot) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    ViewRequests& requests_;
    QBoxLayout* layout_;
    std::vector<Slot> slots_;
    /// The models' cells point into its traces.
    std::shared_ptr<const Results> source_;
};

} // namespace extremum
