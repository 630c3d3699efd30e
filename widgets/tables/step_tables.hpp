#pragma once

#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"
#include "widgets/tables/table_model.hpp"

#include <QWidget>

class QLabel;
class QTableView;

namespace extremum {

class BriefLabel;

/// The tables of the step that is explained, each as large as its share of the room allows.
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
        BriefLabel* title;
        QTableView* view;
        TableModel* model;
    };

    void addSlot();
    void refresh();
    void showMoment();
    /// Of each column of a table at the usual size of type, the row headings first.
    [[nodiscard]] std::vector<int> widthsOf(const Table& table) const;
    void place(const Slot& slot, const std::vector<int>& widths, double scale, const QRect& room) const;
    void arrange(std::size_t count);

    TimelineState& timeline_;
    SelectionState& selection_;
    ViewRequests& requests_;
    QLabel* key_;
    std::vector<Slot> slots_;
    /// The models' cells point into its traces.
    std::shared_ptr<const Results> source_;
};

} // namespace extremum
