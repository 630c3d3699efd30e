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

    /// Against function calls instead of iterations.
    void setByCalls(bool on);
    /// The active method's order and rate, in words.
    [[nodiscard]] QString estimate() const;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    using Measure = double Convergence::Sample::*;

    [[nodiscard]] std::span<const Convergence::Sample> samplesSoFar(const MethodResult& result) const;
    [[nodiscard]] double placeOf(const Convergence::Sample& sample) const {
        return static_cast<double>(byCalls_ ? sample.calls : sample.iteration);
    }

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    bool byCalls_ = false;
};

/// The plot with the choice of its horizontal axis.
class ConvergencePanel : public QWidget {
    Q_OBJECT

public:
    ConvergencePanel(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                     QWidget* parent = nullptr);
};

} // namespace extremum
