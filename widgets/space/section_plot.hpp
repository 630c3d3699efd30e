#pragma once

#include "widgets/plot/plot.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// The active method's line search: the section φ(t), the steps tried, and the range that is accepted.
class SectionPlot : public Plot {
    Q_OBJECT

public:
    SectionPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                QWidget* parent = nullptr);

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    void sampleCurve(Range t);
    void paintAccepted(const Canvas& canvas) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    std::optional<Ray> ray_;
    /// The minimised value against t.
    std::vector<Vertex> curve_;
    QString origin_;
};

} // namespace extremum
