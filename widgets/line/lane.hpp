#pragma once

#include "widgets/plot/canvas.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/view_state.hpp"

namespace extremum {

/// One method's strip under the graph. From the top: its name, the characteristics, the spectrum of
/// trials, and the polyline of the sequence over its histogram.
class Lane {
public:
    /// `across` is the range of x, or of the values.
    Lane(const TimelineState& timeline, const SelectionState& selection, const QuizState& quiz,
         ViewState::Sequence sequence, const MethodResult& result, const QRect& area, Range across,
         int lineHeight);

    [[nodiscard]] const MethodResult& result() const { return *result_; }
    [[nodiscard]] const QRect& area() const { return area_; }
    [[nodiscard]] const QRect& sequenceArea() const { return sequence_; }
    [[nodiscard]] Range across() const { return across_; }
    /// Trial numbers, running downwards.
    [[nodiscard]] Range down() const { return down_; }

    void paint(QPainter& painter, const PlotPalette& colours, const Drawing& drawing,
               const QString& caption) const;

    /// The trial drawn nearest to a point of the lane, or noTrial.
    [[nodiscard]] TrialId trialAt(QPointF position) const;

private:
    [[nodiscard]] bool showsValues() const { return showsValues_; }
    [[nodiscard]] const SortedTrials& sorted() const;
    /// Undefined for a trial that is not in the sequence.
    [[nodiscard]] double keyOf(TrialId trial) const;

    void paintBars(const Canvas& canvas, const Bars& bars, const Drawing& drawing) const;
    void paintSpectrum(const Canvas& canvas, int index) const;
    void paintHistogram(const Canvas& canvas) const;
    void paintPolyline(const Canvas& canvas) const;
    void paintCaption(const Canvas& canvas, const QString& caption) const;

    const TimelineState* timeline_;
    const SelectionState* selection_;
    const QuizState* quiz_;
    bool showsValues_;
    const MethodResult* result_;
    std::size_t trials_;
    int spectrumRows_;
    QRect area_;
    QRect bars_;
    QRect spectrum_;
    QRect sequence_;
    Range across_;
    Range down_;
};

} // namespace extremum
