#pragma once

#include "widgets/state/plane_viewport.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"

#include <QSplitter>

namespace extremum {

/// The plots beside the map. Which of them show depends on the problem and on what the active method draws.
class SideColumn : public QSplitter {
    Q_OBJECT

public:
    SideColumn(TimelineState& timeline, SelectionState& selection, QuizState& quiz, PlaneViewport& viewport,
               ViewRequests& requests, QWidget* parent = nullptr);

    enum Part { ModelPicture, Subproblems, MapLens, StepPicture, LineSection, Coordinates, PartCount };

    /// The share of the height for each part; 0 for one that is left out.
    [[nodiscard]] static QList<int> sharesFor(const TimelineState& timeline, const SelectionState& selection);

private:
    QList<int> shares_;
};

} // namespace extremum
