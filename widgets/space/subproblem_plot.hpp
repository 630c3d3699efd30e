#pragma once

#include "widgets/line/curve.hpp"
#include "widgets/plot/plot.hpp"
#include "widgets/space/latest_result.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

#include <deque>

namespace extremum {

/// The one-variable searches inside the active method, one under the other: each with its function,
/// its trials and their spectrum.
class SubproblemPlot : public Plot {
    Q_OBJECT

public:
    SubproblemPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                   QWidget* parent = nullptr);

    [[nodiscard]] const std::vector<Subproblem>& shown() const { return shown_; }

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    /// Null while there is none, or none yet.
    [[nodiscard]] const Curve* curveOf(std::size_t level, int width);
    void paintLevel(QPainter& painter, int level) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    std::vector<Subproblem> shown_;
    std::vector<const Curve*> curves_;
    std::deque<LatestResult<std::pair<const Trace*, int>, Curve>> samplers_;
};

} // namespace extremum
