#pragma once

#include "widgets/plot/plot.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// The logarithmic accuracy indicator: how far each method's best point is from the true optimum,
/// in x and in f, against the line of ε.
class AccuracyPlot : public Plot {
    Q_OBJECT

public:
    AccuracyPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                 QWidget* parent = nullptr);

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    using Measure = double Deviation::*;

    /// In decades. Exact hits, which have no logarithm, get a row of their own below.
    struct Scale {
        Range decades;
        double exactRow = 0;
    };

    /// Solutions of a discrete problem have no distance, so only the gap in f is shown.
    [[nodiscard]] int firstPane() const { return timeline_.kind().hasDistance() ? 0 : 1; }
    [[nodiscard]] Scale scaleOf(Measure measure, int height) const;
    void paintMethod(const Canvas& canvas, const MethodResult& result, Measure measure,
                     const Scale& scale) const;
    void paintStop(const Canvas& canvas, const MethodResult& result, const Scale& scale) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    std::array<Scale, 2> scales_;
};

} // namespace extremum
