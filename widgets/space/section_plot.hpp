#pragma once

#include "widgets/lab_state.hpp"
#include "widgets/plot/plot.hpp"

namespace extremum {

/// The active method's line search: the section φ(t), the steps tried, and the range that is accepted.
class SectionPlot : public Plot {
    Q_OBJECT

public:
    explicit SectionPlot(LabState& state, QWidget* parent = nullptr);

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    void sampleCurve(Range t);
    void paintAccepted(const Canvas& canvas) const;

    LabState& state_;
    std::optional<Ray> ray_;
    /// The minimised value against t.
    std::vector<Vertex> curve_;
    QString origin_;
};

} // namespace extremum
