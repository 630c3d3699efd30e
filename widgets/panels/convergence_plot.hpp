#pragma once

#include "widgets/plot/plot.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// Error, value and gradient of every method, in powers of ten, with the active one's order of convergence.
class ConvergencePlot : public Plot {
    Q_OBJECT

public:
    ConvergencePlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                    QWidget* parent = nullptr);

    /// Which of the three it shows when it is too low for all.
    void setMeasure(int measure);
    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;
    /// The active method's order and rate, in words.
    [[nodiscard]] QString estimate() const;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    [[nodiscard]] QString titleOf(int measure) const;

    [[nodiscard]] std::span<const Convergence::Sample> samplesSoFar(const MethodResult& result) const;
    [[nodiscard]] double placeOf(const Convergence::Sample& sample) const {
        return static_cast<double>(timeline_.grain() == Grain::Calls ? sample.calls : sample.iteration);
    }

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    int measure_ = 0;
    /// The measure of each pane.
    std::vector<int> measures_;
};

} // namespace extremum
