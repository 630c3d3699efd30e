#include "widgets/space/coordinates_plot.hpp"

#include "widgets/plot/ticks.hpp"
#include "widgets/text.hpp"

namespace extremum {

CoordinatesPlot::CoordinatesPlot(TimelineState& timeline, SelectionState& selection, PlaneViewport& viewport,
                                 QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), viewport_(viewport) {
    setAccessibleName(tr("Coordinates by iteration"));
    setObjectName("coordinates");
    follow(selection, false);
    setFocusPolicy(Qt::NoFocus);
    onChange({&timeline, &selection, &viewport}, this, &Plot::refresh);
}

void CoordinatesPlot::arrange() {
    const MethodResult* active = selection_.active();
    const bool byTrials = active != nullptr && active->trace().iterates().empty();
    std::size_t count = 0;
    if (active != nullptr) {
        count = byTrials ? active->trialsAt(timeline_.step())
                         : active->trace().iteratesAfter(active->stepsAt(timeline_.step()));
    }
    lines_.assign(timeline_.results().problem.dimension(), {});
    Range values = Range::nothing();
    // An odd stride, or a zigzag would be sampled on one side only.
    const std::size_t stride = count / 200 * 2 + 1;
    for (std::size_t next = 0; count > 0 && next < count - 1 + stride; next += stride) {
        const std::size_t k = std::min(next, count - 1);
        const Point x =
            byTrials ? active->trace().point(static_cast<TrialId>(k)) : active->trace().iteratePoint(k);
        for (std::size_t axis = 0; axis < x.size(); ++axis) {
            lines_[axis].push_back({static_cast<double>(k), x[axis]});
            values.include(x[axis]);
        }
    }
    const int line = lineHeight();
    const QRect area = viewport().adjusted(gutterFor({}, 0, "+5·10⁻¹⁰"), line + 3, -line / 2, -line - 6);
    const QCPAxisRect* placed = placePane(
        0, area, glided(0, {0, 1.12 * roomFor(static_cast<double>(count))}),
        glided(1, values.length() == 0 ? Range{values.from - 1, values.to + 1} : padded(values, 0.12)));
    setTicks(placed->axis(QCPAxis::atBottom), line * 4, 1);
    setTicks(placed->axis(QCPAxis::atLeft), line * 2.2);
}

std::optional<Readout> CoordinatesPlot::readoutAt(QPointF position) const {
    std::optional<Readout> best;
    double nearest = 10;
    for (std::size_t axis = 0; axis < lines_.size(); ++axis) {
        for (const Vertex& point : lines_[axis]) {
            if (const double distance = QLineF(pixelIn(0, point), position).length(); distance < nearest) {
                nearest = distance;
                best = {pixelIn(0, point),
                        "k = " + shown(point.x, 9) + ",  " + timeline_.nameOf(axis) + " = " + shown(point.y)};
            }
        }
    }
    return best;
}

void CoordinatesPlot::paintData(QPainter& painter) {
    paintTitle(painter, 0, accessibleName());
    if (selection_.active() == nullptr || lines_[0].empty()) {
        return;
    }
    const Canvas canvas = canvasOn(painter, 0);
    for (const std::vector<Vertex>& line : lines_) {
        canvas.line(line, QPen(colours().rule, 1));
    }
    const std::array<std::size_t, 2> axes = viewport_.plane().axes;
    const QColor colour = colours().method(selection_.active()->setup.identity);
    const bool firstIsHigher = lines_[axes[0]].back().y > lines_[axes[1]].back().y;
    for (int side = 0; side < 2; ++side) {
        const std::vector<Vertex>& line = lines_[axes[side]];
        const QColor own = side == 0 ? colour : colours().text;
        canvas.line(line, QPen(own, 1.3));
        canvas.name(MarkKind::Coordinate, line);
        canvas.label(canvas.pixel(line.back()), timeline_.nameOf(axes[side]), own,
                     Qt::AlignRight | (firstIsHigher == (side == 0) ? Qt::AlignTop : Qt::AlignBottom));
    }
}

} // namespace extremum
