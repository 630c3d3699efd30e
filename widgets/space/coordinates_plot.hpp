#pragma once

#include "widgets/lab_state.hpp"
#include "widgets/plot/plot.hpp"

namespace extremum {

/// Each coordinate of the active method's point against the iteration; the map's two stand out.
class CoordinatesPlot : public Plot {
    Q_OBJECT

public:
    explicit CoordinatesPlot(LabState& state, QWidget* parent = nullptr);

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    LabState& state_;
    std::vector<std::vector<Vertex>> lines_;
};

} // namespace extremum
