#include "widgets/space/illustration_plot.hpp"

#include "core/presentation/blend.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/space/space_painter.hpp"
#include "widgets/text.hpp"

#include <qcustomplot.h>

namespace extremum {

IllustrationPlot::IllustrationPlot(TimelineState& timeline, SelectionState& selection, Source source,
                                   QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), source_(source) {
    setObjectName(source == Source::Model ? "modelPicture" : "stepPicture");
    setAccessibleName(source == Source::Model ? tr("The model at this trial") : tr("A picture of this step"));
    setFocusPolicy(Qt::NoFocus);
    follow(selection, source == Source::Step);
    onChange({&timeline, &selection}, this, &Plot::refresh);
}

Illustration IllustrationPlot::currentPicture() const {
    if (source_ == Source::Step) {
        return selection_.drawn().pictures.empty() ? Illustration() : selection_.drawn().pictures.front();
    }
    const Problem& problem = timeline_.results().problem;
    return problem.picture ? problem.picture(selection_.pointInHand(), timeline_.start()) : Illustration();
}

void IllustrationPlot::arrange() {
    picture_ = currentPicture();
    const Transition* transition = source_ == Source::Step ? selection_.transition() : nullptr;
    before_ = transition != nullptr && !transition->before().pictures.empty()
                  ? transition->before().pictures.front()
                  : Illustration();
    const int line = lineHeight();
    const bool axes = !picture_.xName.empty();
    QRect area = axes ? viewport().adjusted(QFontMetrics(smallFont()).horizontalAdvance("−0.005") + 6,
                                            line + 3, -line / 2, -line - 6)
                      : viewport().adjusted(2, line + 3, -2, -2);
    area.setSize(area.size().expandedTo({8, 8}));
    plane_ = {{0, 1}, padded(picture_.x, 0.06), padded(picture_.y, 0.08), {0, 0}};
    plane_ = picture_.equalScales ? plane_.withEqualScales(area.width(), area.height()) : plane_;
    plane_ = {plane_.axes, glided(0, plane_.x), glided(1, plane_.y), plane_.through};
    const QCPAxisRect* placed = placePane(0, area, plane_.x, plane_.y);
    setTicks(placed->axis(QCPAxis::atBottom), line * 4);
    setTicks(placed->axis(QCPAxis::atLeft), line * 2.5);
    for (QCPAxis* axis : placed->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        axis->setVisible(axes);
    }
}

std::optional<Readout> IllustrationPlot::readoutAt(QPointF position) const {
    if (picture_.xName.empty() || paneAt(position) != 0) {
        return std::nullopt;
    }
    std::optional<Readout> best;
    double nearest = 8;
    const auto offer = [&](Vertex point) {
        if (const double distance = QLineF(pixelIn(0, point), position).length(); distance < nearest) {
            nearest = distance;
            best = {pixelIn(0, point), localized(picture_.xName) + " = " + shown(point.x) + ",  " +
                                           localized(picture_.yName) + " = " + shown(point.y)};
        }
    };
    for (const Shape& shape : picture_.shapes) {
        if (const auto* chain = std::get_if<Chain>(&shape.form)) {
            std::ranges::for_each(chain->points, [&](const Location& point) { offer({point[0], point[1]}); });
        } else if (const auto* line = std::get_if<Polyline>(&shape.form)) {
            std::ranges::for_each(line->points, offer);
        } else if (const auto* marker = std::get_if<Marker>(&shape.form)) {
            offer(marker->at);
        }
    }
    return best;
}

void IllustrationPlot::paintData(QPainter& painter) {
    const Illustration now =
        blend(before_, picture_, source_ == Source::Step ? selection_.shares() : PhaseShares());
    paintTitle(painter, 0, localized(now.title));
    const Canvas canvas = canvasOn(painter, 0);
    const QColor colour =
        colours().method(selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity);
    for (const Shape& shape : now.shapes) {
        if (shape.layer == Layer::Space) {
            SpacePainter(canvas, plane_).shape(shape, colour, true);
        } else {
            canvas.shape(shape, colour, true);
        }
    }
    if (!picture_.xName.empty()) {
        canvas.label(canvas.area().bottomRight(), localized(picture_.xName), colours().muted,
                     Qt::AlignLeft | Qt::AlignTop);
        canvas.label(canvas.area().topLeft(), localized(picture_.yName), colours().muted,
                     Qt::AlignRight | Qt::AlignBottom);
    }
}

} // namespace extremum
