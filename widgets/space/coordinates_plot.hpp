#pragma once

#include "widgets/plot/plot.hpp"
#include "widgets/state/plane_viewport.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// Each coordinate of the active method's point against the iteration; the map's two stand out.
class CoordinatesPlot : public Plot {
    Q_OBJECT

public:
    CoordinatesPlot(TimelineState& timeline, SelectionState& selection, PlaneViewport& viewport,
                    QWidget* parent = nullptr);

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    TimelineState& timeline_;
    SelectionState& selection_;
    PlaneViewport& viewport_;
    std::vector<std::vector<Vertex>> lines_;
};

} // namespace extremum
