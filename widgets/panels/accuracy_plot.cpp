#include "widgets/panels/accuracy_plot.hpp"

#include "core/analysis/stop_timing.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

constexpr std::array measures{&Deviation::x, &Deviation::f};

} // namespace

AccuracyPlot::AccuracyPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                           QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz) {
    setObjectName("accuracyPlot");
    setAccessibleName(tr("Accuracy indicator"));
    setToolTip(tooltip(
        tr("The distance of the best point from the true optimum, in powers of ten. A shaded stretch shows "
           "trials spent after ε was reached; a red bar shows a stop that came too early; a star is an exact "
           "hit.")));
    setFocusPolicy(Qt::NoFocus);
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

AccuracyPlot::Scale AccuracyPlot::scaleOf(Measure measure, int height) const {
    Range decades = Range::nothing();
    const auto include = [&](double value) {
        decades.include(value > 0 && std::isfinite(value) ? std::log10(value) : undefined);
    };
    for (const MethodResult& result : timeline_.results().methods) {
        if (result.accuracy && !quiz_.functionHidden()) {
            include(result.accuracy->eps());
            for (const Deviation& deviation : result.accuracy->history()) {
                include(deviation.*measure);
            }
        }
    }
    decades =
        decades.empty() ? Range{-4, 0} : Range{std::floor(decades.from - 0.2), std::ceil(decades.to + 0.2)};
    return {decades,
            decades.from - decades.length() * 0.8 * lineHeight() / std::max(height, 3 * lineHeight())};
}

void AccuracyPlot::arrange() {
    const int line = lineHeight();
    const int gutter = std::max(QFontMetrics(smallFont()).horizontalAdvance(tr("exact")), 2 * line) + 8;
    const QRect sheet = viewport().adjusted(gutter, 0, -line, -line - 6);
    const std::size_t most = std::max<std::size_t>(timeline_.results().mostTrialsAt(timeline_.step()), 10);
    const Range trials{0, 1.04 * static_cast<double>(most)};
    const int first = firstPane();
    keepPanes(2 - first);
    for (int i = first; i < 2; ++i) {
        const QRect area(sheet.left(), sheet.top() + (i - first) * sheet.height() / 2 + line + 3,
                         sheet.width(), std::max(sheet.height() / (2 - first) - line - 3, 8));
        const Scale& scale = scales_[i] = scaleOf(measures[i], area.height());
        const double floor = scale.exactRow - 0.7 * (scale.decades.from - scale.exactRow);
        const QCPAxisRect* placed = placePane(i - first, area, trials, {floor, scale.decades.to});
        setTicks(placed->axis(QCPAxis::atBottom), line * 4, 1);
        setTicks(placed->axis(QCPAxis::atLeft), line * 1.5, 1);
        placed->axis(QCPAxis::atBottom)->setTickLabels(i == 1);
        QMap<double, QString>& ticks =
            qSharedPointerCast<QCPAxisTickerText>(placed->axis(QCPAxis::atLeft)->ticker())->ticks();
        const double crowded = scale.exactRow + (scale.decades.to - floor) * line * 0.85 / area.height();
        ticks.erase(ticks.cbegin(), std::as_const(ticks).lowerBound(crowded));
        ticks.insert(scale.exactRow, tr("exact"));
    }
}

void AccuracyPlot::paintData(QPainter& painter) {
    const Optimum* optimum = quiz_.visibleOptimum();
    for (int i = firstPane(); i < 2; ++i) {
        const QString title =
            i == 0 ? QString("log₁₀ |%1 − %1*|").arg(fromView(timeline_.names().symbol())) : "log₁₀ |f − f*|";
        painter.setPen(colours().text);
        painter.drawText(pane(i - firstPane())->rect().topLeft() - QPoint(0, 5),
                         optimum != nullptr && optimum->estimated ? tr("%1, against an estimate").arg(title)
                                                                  : title);
        const Canvas canvas = canvasOn(painter, i - firstPane());
        if (optimum == nullptr) {
            canvas.notice(quiz_.functionHidden() ? tr("Hidden with the function")
                                                 : tr("No true optimum to compare with"));
            continue;
        }
        if (i == 1 && optimum->unbounded) {
            canvas.notice(tr("The function seems unbounded"));
            continue;
        }
        for (const MethodResult& result : timeline_.results().methods) {
            if (!result.accuracy) {
                continue;
            }
            if (i == 0) {
                paintStop(canvas, result, scales_[i]);
            }
            paintMethod(canvas, result, measures[i], scales_[i]);
        }
    }
}

void AccuracyPlot::paintMethod(const Canvas& canvas, const MethodResult& result, Measure measure,
                               const Scale& scale) const {
    const QColor colour = colours().method(result.setup.identity);
    const std::size_t trials = result.trialsAt(timeline_.step());
    const bool active = &result == selection_.active();
    if (const double eps = result.accuracy->eps();
        eps > 0 && result.method->improve == nullptr && !result.method->explores) {
        canvas.horizontalLine(std::log10(eps), QPen(colours().muted, 1, Qt::DashLine));
        canvas.label({canvas.area().left(), canvas.pixelY(std::log10(eps))}, "ε", colours().text,
                     Qt::AlignRight | Qt::AlignBottom);
    }
    std::vector<Vertex> stairs;
    std::optional<Vertex> exactHit;
    for (const Deviation& deviation : result.accuracy->history()) {
        if (deviation.trials > trials) {
            break;
        }
        const Vertex corner{static_cast<double>(deviation.trials),
                            deviation.*measure > 0 ? std::log10(deviation.*measure) : scale.exactRow};
        if (!stairs.empty()) {
            stairs.push_back({corner.x, stairs.back().y});
        }
        stairs.push_back(corner);
        exactHit = deviation.*measure > 0 ? std::nullopt : std::optional(exactHit.value_or(corner));
    }
    if (stairs.empty()) {
        return;
    }
    stairs.push_back({static_cast<double>(trials), stairs.back().y});
    canvas.line(stairs, QPen(colour, active ? 1.8 : 1.2));
    canvas.mark(canvas.pixel(stairs.back()), markerShape(result.setup.identity, 3.2), colour, colour);
    if (exactHit) {
        canvas.mark(canvas.pixel(*exactHit), starShape(6.5), colour, colour);
    }
    if (active && selection_.selected()) {
        canvas.verticalLine(*selection_.selected() + 1, QPen(colours().text, 1));
    }
}

void AccuracyPlot::paintStop(const Canvas& canvas, const MethodResult& result, const Scale& scale) const {
    const StopTiming timing = stopTimingOf(result, timeline_.step());
    const double eps = result.accuracy->eps() > 0 ? std::log10(result.accuracy->eps()) : scale.exactRow;
    const auto stop = static_cast<double>(timing.trialsAtStop);
    if (timing.tooEarly) {
        const Vertex error{stop, std::log10(result.accuracy->after(timing.trialsAtStop)->x)};
        canvas.line({stop, eps}, error, QPen(colours().warning, 3));
        canvas.label(canvas.pixel({stop, (eps + error.y) / 2}) - QPointF(4, 0), tr("too early"),
                     colours().warning, Qt::AlignLeft);
    } else if (timing.reachedAt && timing.surplus > 0) {
        const Range spent{static_cast<double>(*timing.reachedAt), stop};
        canvas.fill(spent, {canvas.y().from, eps}, faded(colours().method(result.setup.identity), 0.13));
        if (&result == selection_.active()) {
            canvas.label(canvas.pixel({spent.middle(), eps}) - QPointF(0, 2),
                         tr("%1 more after ε").arg(timing.surplus), colours().method(result.setup.identity),
                         Qt::AlignTop);
        }
    }
}

void AccuracyPlot::mousePressEvent(QMouseEvent* event) {
    const MethodResult* result = selection_.active();
    const double number = std::round(pane(0)->axis(QCPAxis::atBottom)->pixelToCoord(event->position().x()));
    if (result != nullptr && number >= 1 &&
        number <= static_cast<double>(result->trialsAt(timeline_.step()))) {
        selection_.select(result->setup.identity, static_cast<TrialId>(number - 1));
    }
}

} // namespace extremum
