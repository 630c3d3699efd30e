#pragma once

#include "widgets/panels/trials_model.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

#include <QWidget>

class QScrollBar;
class QTableView;

namespace extremum {

/// The active method's trials so far. Its selection is the plots' selection, and activating a row
/// takes the timeline to that trial.
class TrialsTable : public QWidget {
    Q_OBJECT

public:
    TrialsTable(TimelineState& timeline, SelectionState& selection, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] int trialCount() const;
    [[nodiscard]] int rowsInSight() const;
    void followState();
    void fill();
    void select(int trial);
    bool handleKey(int key);

    TimelineState& timeline_;
    SelectionState& selection_;
    TrialsModel model_;
    QTableView* view_;
    QScrollBar* scrollBar_;
    int knownTrials_ = 0;
    std::optional<TrialId> knownSelection_;
};

} // namespace extremum
