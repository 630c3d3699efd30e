#pragma once

#include "widgets/plot/canvas.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/view_state.hpp"

namespace extremum {

/// One method's strip under the graph. From the top: its name, the characteristics, the spectrum of
/// trials, and the polyline of the sequence over its histogram.
class Lane {
public:
    /// Where it is, and what it has room for.
    struct Room {
        QRect area;
        /// The range of x, or of the values.
        Range across;
        /// Trial numbers, running downwards.
        Range down;
        int lineHeight;
        bool hasCaption;
        /// Through the lens, most of the sequence lies out of sight.
        Scope scope;
    };

    Lane(const SelectionState& selection, const QuizState& quiz, ViewState::Sequence sequence,
         const MethodResult& result, const Room& room);

    /// A lane that is too low for anything else is its spectrum alone.
    [[nodiscard]] bool hasSequence() const { return !sequence_.isEmpty(); }
    [[nodiscard]] const MethodResult& result() const { return *result_; }
    [[nodiscard]] const QRect& area() const { return area_; }
    [[nodiscard]] const QRect& sequenceArea() const { return sequence_; }
    [[nodiscard]] Range across() const { return across_; }
    [[nodiscard]] Range down() const { return down_; }

    /// The parts that stay still while a step plays.
    void paintBackdrop(QPainter& painter, const PlotPalette& colours, const QString& caption) const;
    void paint(QPainter& painter, const PlotPalette& colours, const Drawing& drawing) const;

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position, const Drawing& drawing) const;
    /// The trial drawn nearest to a point of the lane, or noTrial.
    [[nodiscard]] TrialId trialAt(QPointF position) const;

private:
    [[nodiscard]] bool showsValues() const { return showsValues_; }
    [[nodiscard]] const SortedTrials& sorted() const;
    /// Undefined for a trial that is not in the sequence.
    [[nodiscard]] double keyOf(TrialId trial) const;

    [[nodiscard]] QRect stripOf(int row) const;
    [[nodiscard]] double across(double key) const {
        return area_.left() + (key - across_.from) / across_.length() * area_.width();
    }
    /// How far the trials of the step being played are written in.
    [[nodiscard]] double recorded() const { return timeline_->sharesOf(*result_)[Phase::Record]; }
    [[nodiscard]] std::size_t settled() const {
        return recorded() == 1 ? trials_ : result_->trialsAt(timeline_->drawnStep() - 1);
    }
    void paintSweeps(const Canvas& canvas, std::size_t stride) const;
    void paintLinks(const Canvas& canvas, double perRow) const;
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
    Scope scope_;
};

} // namespace extremum
