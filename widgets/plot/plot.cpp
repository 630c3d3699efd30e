#include "widgets/plot/plot.hpp"

#include "widgets/plot/ticks.hpp"

namespace extremum {

class Plot::DataLayer : public QCPLayerable {
public:
    explicit DataLayer(Plot* plot) : QCPLayerable(plot, "main"), plot_(plot) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        painter->setFont(plot_->smallFont());
        if (plot_->awake_()) {
            plot_->paintData(*painter);
        }
    }

private:
    Plot* plot_;
};

Plot::Plot(QWidget* parent) : QCustomPlot(parent), colours_(palette()), sheet_(new QCPLayoutInset) {
    plotLayout()->clear();
    plotLayout()->addElement(0, 0, sheet_);
    // The selection overlay would cost a second buffer, and a third for the layers above it.
    layer("overlay")->setMode(QCPLayer::lmLogical);
    setBackground(colours_.paper);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_NoMousePropagation);
    setMinimumSize(40, 30); // QCustomPlot cannot paint into an empty buffer.
    new DataLayer(this);
}

void Plot::refresh() {
    if (isVisible()) {
        replot(rpQueuedReplot);
    }
}

void Plot::paintInto(QCPPainter& painter, const QRect& area) {
    painter.save();
    painter.translate(area.topLeft());
    exporting_ = true;
    toPainter(&painter, area.width(), area.height());
    exporting_ = false;
    painter.restore();
    refresh();
}

QFont Plot::smallFont() const {
    QFont small = font();
    small.setPixelSize(std::max(10, qRound(QFontInfo(font()).pixelSize() * 0.9)));
    return small;
}

QCPAxisRect* Plot::placePane(int number, const QRect& area, Range x, Range y) {
    while (panes_.size() <= number) {
        auto* added = new QCPAxisRect(this);
        added->setAutoMargins(QCP::msNone);
        added->setMargins({});
        added->setMinimumSize(1, 1);
        sheet_->addElement(added, QRectF());
        for (QCPAxis* axis : added->axes()) {
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
            axis->setSubTicks(false);
            axis->setTickLength(0, 3);
            axis->setTickLabelPadding(2);
            axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        }
        panes_ << added;
    }
    QCPAxisRect* placed = panes_[number];
    const QSizeF whole = viewport().size();
    // The layout truncates to whole pixels, so a quarter is added against rounding down.
    sheet_->setInsetRect(number,
                         {(area.x() + 0.25) / whole.width(), (area.y() + 0.25) / whole.height(),
                          (area.width() + 0.25) / whole.width(), (area.height() + 0.25) / whole.height()});
    placed->setOuterRect(area);
    placed->axis(QCPAxis::atBottom)->setRange(x.from, x.to);
    placed->axis(QCPAxis::atLeft)->setRange(std::min(y.from, y.to), std::max(y.from, y.to));
    placed->axis(QCPAxis::atLeft)->setRangeReversed(y.from > y.to);
    for (QCPAxis* axis : placed->axes()) {
        axis->setBasePen(QPen(colours_.rule, 0));
        axis->setTickPen(QPen(colours_.rule, 0));
        axis->setTickLabelColor(colours_.muted);
        axis->setTickLabelFont(smallFont());
        axis->grid()->setPen(QPen(colours_.grid, 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    return placed;
}

void Plot::keepPanes(int count) {
    while (panes_.size() > count) {
        sheet_->remove(panes_.takeLast());
    }
}

QString Plot::setTicks(QCPAxis* axis, double spacing, double finest) {
    const QRect area = axis->axisRect()->rect();
    const int pixels = axis->orientation() == Qt::Horizontal ? area.width() : area.height();
    const Ticks ticks = ticksFor({axis->range().lower, axis->range().upper}, pixels / spacing, finest);
    qSharedPointerCast<QCPAxisTickerText>(axis->ticker())->setTicks(ticks.places, ticks.labels);
    return ticks.origin;
}

Canvas Plot::canvasOn(QPainter& painter, int number) const {
    const QCPRange x = panes_[number]->axis(QCPAxis::atBottom)->range();
    const QCPAxis* left = panes_[number]->axis(QCPAxis::atLeft);
    const QCPRange y = left->range();
    return {painter,
            panes_[number]->rect(),
            {x.lower, x.upper},
            left->rangeReversed() ? Range{y.upper, y.lower} : Range{y.lower, y.upper},
            colours_};
}

void Plot::paintTitle(QPainter& painter, int number, const QString& title) const {
    painter.setPen(colours_.text);
    painter.drawText(QPoint(4, panes_[number]->rect().top() - 5),
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, viewport().width() - 6));
}

void Plot::updateLayout() {
    if (awake_()) {
        arrange();
    }
    QCustomPlot::updateLayout();
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        colours_ = PlotPalette(palette());
        setBackground(colours_.paper);
        refresh();
    }
    QCustomPlot::changeEvent(event);
}

void Plot::showEvent(QShowEvent* event) {
    QCustomPlot::showEvent(event);
    refresh();
}

} // namespace extremum
