#pragma once

#include "core/analysis/plane.hpp"
#include "widgets/plot/plot.hpp"
#include "widgets/state/quiz_state.hpp"

namespace extremum {

/// The trials by the values of two criteria, with each method's front and the true one.
class CriteriaPlot : public Plot {
    Q_OBJECT

public:
    CriteriaPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                 QWidget* parent = nullptr);

    [[nodiscard]] QPointF pixelOf(const Trace& trace, TrialId trial) const;
    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintBackdrop(QPainter& painter) override;
    void paintData(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// Around the true front or, while that is hidden, around the trials.
    [[nodiscard]] Range rangeOf(std::size_t criterion) const;
    [[nodiscard]] double signOf(std::size_t criterion) const;
    /// A point of a front wins over a nearer trial that is not.
    [[nodiscard]] std::optional<std::pair<const MethodResult*, TrialId>> trialNear(QPointF position) const;
    void paintDominated(const Canvas& canvas, const MethodResult& result) const;
    void paintShapes(const Canvas& canvas, const MethodResult& result) const;
    void paintLevelLine(const Canvas& canvas) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    Plane plane_;
    std::array<QString, 2> origins_;
    /// How far the view reaches beyond the front towards worse values, in extents of the front.
    double reach_;
    /// Of the active method's step, and of the one before while that is played.
    Drawing shapes_;
    Drawing earlierShapes_;
};

} // namespace extremum
