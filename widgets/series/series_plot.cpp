#include "widgets/series/series_plot.hpp"

#include "widgets/text.hpp"

namespace extremum {

SeriesPlot::SeriesPlot(QWidget* parent) : Plot(parent) {
    setObjectName("seriesPlot");
    setAccessibleName(tr("Operating characteristics"));
    setFocusPolicy(Qt::NoFocus);
    setMinimumHeight(200);
}

void SeriesPlot::setReport(std::shared_ptr<const SeriesReport> report) {
    report_ = std::move(report);
    varied_ = Range::nothing();
    for (const Variant& variant : report_->series.variants()) {
        varied_.include(variant.value);
    }
    logarithmic_ = varied_.from > 0 && varied_.to >= 50 * varied_.from;
    highlight(0);
}

void SeriesPlot::highlight(std::size_t variant) {
    highlighted_ = variant;
    refresh();
}

void SeriesPlot::arrange() {
    const int line = lineHeight();
    const int gutter = 4 * line;
    const QRect sheet = viewport().adjusted(gutter, 2 * line, -line, -3 * line);
    const bool hasVaried = varied_.length() > 0;
    if (hasVaried && report_->hasSpeedUp()) {
        arrangeParallel(sheet);
        return;
    }
    const QRect left = hasVaried ? sheet.adjusted(0, 0, -sheet.width() * 9 / 20, 0) : sheet;

    // A few very long runs must not squeeze all the others against the axis.
    std::size_t longest = 10;
    for (const VariantStatistics& statistics :
         report_ ? std::span(report_->statistics) : std::span<const VariantStatistics>()) {
        if (const std::vector<std::size_t>& hits = statistics.hits; !hits.empty()) {
            longest = std::max(longest, std::min(hits.back(), 2 * hits[hits.size() * 9 / 10]));
        }
    }
    const QCPAxisRect* placed = placePane(0, left, {0, static_cast<double>(longest) * 1.05}, {0, 103});
    setTicks(placed->axis(QCPAxis::atBottom), 5 * line, 1);
    setTicks(placed->axis(QCPAxis::atLeft), 3 * line);
    if (hasVaried) {
        arrangeVaried(sheet.adjusted(left.width() + gutter + line, 0, 0, 0));
    }
    keepPanes(hasVaried ? 2 : 1);
}

void SeriesPlot::arrangeVaried(const QRect& area) {
    Range trials{0, 1};
    for (const VariantStatistics& statistics : report_->statistics) {
        trials.include(1.2 * statistics.toStop.mean);
        trials.include(1.2 * statistics.toStop.median);
    }
    const Range across{placeOf(varied_.from), placeOf(varied_.to)};
    const QCPAxisRect* placed = placePane(1, area, {across.at(-0.06), across.at(1.06)}, trials);
    setTicks(placed->axis(QCPAxis::atLeft), 3 * lineHeight(), 1);
    setTicks(placed->axis(QCPAxis::atBottom), 5 * lineHeight(), logarithmic_ ? 1 : 0);
    QMap<double, QString>& ticks =
        qSharedPointerCast<QCPAxisTickerText>(placed->axis(QCPAxis::atBottom)->ticker())->ticks();
    for (auto tick = ticks.begin(); logarithmic_ && tick != ticks.end(); ++tick) {
        *tick = shown(std::pow(10.0, tick.key()));
    }
}

void SeriesPlot::arrangeParallel(const QRect& sheet) {
    const int line = lineHeight();
    const int width = (sheet.width() - 5 * line) / 2;
    const Range across{0, 1.05 * varied_.to};
    logarithmic_ = false;
    for (const int number : {0, 1}) {
        const QRect area(sheet.left() + number * (width + 5 * line), sheet.top(), width, sheet.height());
        const QCPAxisRect* placed = placePane(number, area, across, number == 0 ? across : Range{-2, 100});
        setTicks(placed->axis(QCPAxis::atBottom), 3 * line, 1);
        setTicks(placed->axis(QCPAxis::atLeft), 3 * line, 1);
    }
    keepPanes(2);
}

void SeriesPlot::paintParallel(QPainter& painter) const {
    title(painter, 0, tr("Speed-up, and the ideal p times (dashed)"), tr("trials at once, p"));
    title(painter, 1, tr("Redundant trials, % of all"), tr("trials at once, p"));
    canvasOn(painter, 0)
        .line({0, 0}, {2 * varied_.to, 2 * varied_.to}, QPen(colours().muted, 1, Qt::DashLine));
    paintFigure(canvasOn(painter, 0), &VariantStatistics::speedUp, Qt::SolidLine);
    paintFigure(
        canvasOn(painter, 1), [](const VariantStatistics& own) { return 100 * own.redundancy; },
        Qt::SolidLine);
}

void SeriesPlot::title(QPainter& painter, int number, const QString& above, const QString& below) const {
    const QRect area = pane(number)->rect();
    painter.setPen(colours().text);
    painter.drawText(area.topLeft() - QPoint(0, 7), above);
    painter.setPen(colours().muted);
    painter.drawText(QRect(area.left(), area.bottom() + lineHeight() + 7, area.width(), lineHeight()),
                     Qt::AlignCenter, below);
}

void SeriesPlot::paintData(QPainter& painter) {
    if (varied_.length() > 0 && report_->hasSpeedUp()) {
        paintParallel(painter);
        return;
    }
    title(painter, 0, tr("Operating characteristics: % solved"), tr("trials"));
    if (!report_) {
        canvasOn(painter, 0)
            .notice(
                tr("A series runs the methods on the left over many cases, and shows what share of them each "
                   "solves within a given number of trials. Press Run."));
        return;
    }
    for (std::size_t variant = 0; variant < report_->statistics.size(); ++variant) {
        if (variant != highlighted_) {
            paintCharacteristic(canvasOn(painter, 0), variant);
        }
    }
    paintCharacteristic(canvasOn(painter, 0), highlighted_);
    if (varied_.length() > 0) {
        title(painter, 1, tr("Trials to stop: mean, and median (dashed)"),
              fromView(report_->series.spec().variedKey));
        paintVaried(canvasOn(painter, 1));
    }
}

void SeriesPlot::paintCharacteristic(const Canvas& canvas, std::size_t variant) const {
    const std::vector<std::size_t>& hits = report_->statistics[variant].hits;
    const Variant& own = report_->series.variants()[variant];
    std::vector<Vertex> stairs{{0, 0}};
    for (std::size_t solved = 1; solved <= hits.size(); ++solved) {
        if (solved == hits.size() || hits[solved] != hits[solved - 1]) {
            const auto trials = static_cast<double>(hits[solved - 1]);
            stairs.push_back({trials, stairs.back().y});
            stairs.push_back(
                {trials, 100.0 * static_cast<double>(solved) / static_cast<double>(report_->finished)});
        }
    }
    const Vertex halfway = stairs[stairs.size() / 3];
    stairs.push_back({std::max(canvas.x().to, stairs.back().x), stairs.back().y});
    // The values of one method share its colour, from pale to full.
    const double strength = std::isnan(own.value) || !(varied_.length() > 0)
                                ? 1
                                : 0.3 + 0.7 * (placeOf(own.value) - placeOf(varied_.from)) /
                                            (placeOf(varied_.to) - placeOf(varied_.from));
    const bool picked = variant == highlighted_;
    const QColor colour = faded(colours().method(own.setup.identity), picked ? 1 : strength);
    canvas.line(stairs, QPen(colour, picked ? 2.6 : 1.4));
    canvas.mark(canvas.pixel(halfway), markerShape(own.setup.identity, 4), colours().paper, colour);
    if (picked) {
        canvas.label(canvas.pixel(halfway) + QPointF(8, 2), localized(own.label), colour,
                     Qt::AlignRight | Qt::AlignBottom);
    }
}

void SeriesPlot::paintFigure(const Canvas& canvas,
                             const std::function<double(const VariantStatistics&)>& figure,
                             Qt::PenStyle style) const {
    const Series& series = report_->series;
    for (const MethodSetup& setup : series.spec().experiment.methods) {
        const QColor colour = colours().method(setup.identity);
        std::vector<Vertex> points;
        for (std::size_t variant = 0; variant < series.variants().size(); ++variant) {
            const Variant& own = series.variants()[variant];
            const double value = figure(report_->statistics[variant]);
            if (own.setup.identity != setup.identity || std::isunordered(own.value, value)) {
                continue;
            }
            points.push_back({placeOf(own.value), value});
            if (style == Qt::SolidLine) {
                canvas.mark(canvas.pixel(points.back()),
                            markerShape(setup.identity, variant == highlighted_ ? 5 : 3), colour, colour);
            }
        }
        std::ranges::sort(points, {}, &Vertex::x);
        canvas.line(points, QPen(colour, style == Qt::SolidLine ? 1.6 : 1, style));
    }
}

void SeriesPlot::paintVaried(const Canvas& canvas) const {
    const Series& series = report_->series;
    paintFigure(canvas, [](const VariantStatistics& own) { return own.toStop.mean; }, Qt::SolidLine);
    paintFigure(canvas, [](const VariantStatistics& own) { return own.toStop.median; }, Qt::DashLine);
    for (std::size_t variant = 0; variant < series.spec().published.size(); ++variant) {
        if (const double value = series.variants()[variant].value; !std::isnan(value)) {
            const QPointF at = canvas.pixel({placeOf(value), series.spec().published[variant]});
            canvas.mark(at, markerShape(MarkerForm::Diamond, 5), colours().text, Qt::NoBrush);
            canvas.label(canvas.area().topRight(), tr("◇ the paper's mean"), colours().text,
                         Qt::AlignLeft | Qt::AlignBottom);
        }
    }
}

} // namespace extremum
