#pragma once

#include "widgets/plot/plot.hpp"
#include "widgets/state/quiz_state.hpp"

namespace extremum {

/// Every method's share of the true front's hypervolume, against its calls.
class HypervolumePlot : public Plot {
    Q_OBJECT

public:
    HypervolumePlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                    QWidget* parent = nullptr);

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    /// Up to the step on show: the decimal logarithm of the calls, and the share in per cent.
    [[nodiscard]] std::vector<Vertex> stairsOf(const MethodResult& result) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
};

} // namespace extremum
