#include "widgets/space/illustration_plot.hpp"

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
    onChange({&timeline, &selection}, this, &Plot::refresh);
}

Illustration IllustrationPlot::currentPicture() const {
    if (source_ == Source::Step) {
        return selection_.explained().pictures.empty() ? Illustration()
                                                       : selection_.explained().pictures.front();
    }
    const Problem& problem = timeline_.results().problem;
    return problem.picture ? problem.picture(selection_.pointInHand(), timeline_.start()) : Illustration();
}

void IllustrationPlot::arrange() {
    picture_ = currentPicture();
    const int line = lineHeight();
    const bool axes = !picture_.xName.empty();
    QRect area = axes ? viewport().adjusted(QFontMetrics(smallFont()).horizontalAdvance("−0.005") + 6,
                                            line + 3, -line / 2, -line - 6)
                      : viewport().adjusted(2, line + 3, -2, -2);
    area.setSize(area.size().expandedTo({8, 8}));
    plane_ = {{0, 1}, padded(picture_.x, 0.06), padded(picture_.y, 0.08), {0, 0}};
    plane_ = picture_.equalScales ? plane_.withEqualScales(area.width(), area.height()) : plane_;
    const QCPAxisRect* placed = placePane(0, area, plane_.x, plane_.y);
    setTicks(placed->axis(QCPAxis::atBottom), line * 4);
    setTicks(placed->axis(QCPAxis::atLeft), line * 2.5);
    for (QCPAxis* axis : placed->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        axis->setVisible(axes);
    }
}

void IllustrationPlot::paintData(QPainter& painter) {
    paintTitle(painter, 0, localized(picture_.title));
    const Canvas canvas = canvasOn(painter, 0);
    const QColor colour =
        colours().method(selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity);
    for (const Shape& shape : picture_.shapes) {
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
