#include "widgets/criteria/hypervolume_plot.hpp"

#include "widgets/plot/ticks.hpp"
#include "widgets/text.hpp"

namespace extremum {

HypervolumePlot::HypervolumePlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                                 QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz) {
    setObjectName("hypervolumePlot");
    setAccessibleName(tr("Hypervolume by calls, % of the true front's"));
    setFocusPolicy(Qt::NoFocus);
    follow(selection, false);
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

std::vector<Vertex> HypervolumePlot::stairsOf(const MethodResult& result) const {
    const std::size_t steps = result.stepsAt(timeline_.step());
    std::vector<Vertex> stairs;
    if (!result.frontProgress || quiz_.visibleFront() == nullptr || result.trace().callsAfter(steps) == 0) {
        return stairs;
    }
    const auto add = [&](std::size_t calls, double share) {
        const double x = std::log10(static_cast<double>(calls));
        stairs.insert(stairs.end(), {{x, stairs.empty() ? 0 : stairs.back().y}, {x, 100 * share}});
    };
    add(1, 0);
    for (const FrontProgress::Sample& sample : result.frontProgress->samples()) {
        if (sample.steps <= steps && 100 * sample.share > stairs.back().y + 0.1) {
            add(sample.calls, sample.share);
        }
    }
    add(result.trace().callsAfter(steps), result.frontProgress->shareAfter(steps));
    return stairs;
}

void HypervolumePlot::arrange() {
    const int line = lineHeight();
    QRect area = viewport().adjusted(gutterFor({}, 0, "100"), line + 3, -line, -line - 6);
    area.setSize(area.size().expandedTo({8, 8}));
    // Methods differ in their calls a hundredfold, so the axis is logarithmic.
    const double most =
        std::log10(roomFor(static_cast<double>(timeline_.results().mostTrialsAt(timeline_.step()))));
    const QCPAxisRect* placed = placePane(0, area, glided(0, {0, most + 0.1}), {-3, 106});
    setTicks(placed->axis(QCPAxis::atBottom), line * 2.5, 1);
    setTicks(placed->axis(QCPAxis::atLeft), line * 1.8, 1);
    QMap<double, QString>& ticks =
        qSharedPointerCast<QCPAxisTickerText>(placed->axis(QCPAxis::atBottom)->ticker())->ticks();
    for (auto tick = ticks.begin(); tick != ticks.end(); ++tick) {
        *tick = powerOfTen(qRound(tick.key()));
    }
}

std::optional<Readout> HypervolumePlot::readoutAt(QPointF position) const {
    std::optional<Readout> best;
    double nearest = 20;
    for (const MethodResult& result : timeline_.results().methods) {
        for (const Vertex& corner : paneAt(position) == 0 ? stairsOf(result) : std::vector<Vertex>()) {
            if (const double distance = QLineF(pixelIn(0, corner), position).length(); distance < nearest) {
                nearest = distance;
                best = {pixelIn(0, corner),
                        localized(result.label) + "\n" +
                            counted(tr("%2 after %1 {call|calls}"), qRound(std::pow(10.0, corner.x)))
                                .arg(fromView(displayShare(corner.y / 100)))};
            }
        }
    }
    return best;
}

void HypervolumePlot::paintData(QPainter& painter) {
    paintTitle(painter, 0, accessibleName());
    const Canvas canvas = canvasOn(painter, 0);
    if (quiz_.functionHidden()) {
        canvas.notice(tr("Hidden with the function"));
    }
    canvas.horizontalLine(100, QPen(colours().good, 1, Qt::DashLine));
    for (const MethodResult& result : timeline_.results().methods) {
        const QColor colour = colours().method(result.setup.identity);
        if (const std::vector<Vertex> stairs = stairsOf(result); !stairs.empty()) {
            canvas.line(stairs, QPen(colour, &result == selection_.active() ? 1.7 : 1));
            canvas.mark(canvas.pixel(stairs.back()), markerShape(result.setup.identity, 3), colour, colour);
        }
    }
}

} // namespace extremum
