#pragma once

#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

#include <QDialog>

namespace extremum {

/// "Check my calculation": takes iterations done by hand, and shows the step at which they first go astray.
class HomeworkDialog : public QDialog {
    Q_OBJECT

public:
    HomeworkDialog(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                   QWidget* parent = nullptr);
};

} // namespace extremum
