#include "widgets/space/subproblem_plot.hpp"

#include "widgets/line/graph_painter.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/text.hpp"

#include <qcustomplot.h>

namespace extremum {
namespace {

/// What a trial at t would find if the search below it were a fine scan.
Outcome valueOf(const Problem& problem, const Subproblem& own, double t) {
    Location x = own.place(t);
    Outcome best = outcomeAt(problem, x);
    constexpr int scanned = 150;
    for (int i = 0; own.minimisedAxis && i <= scanned; ++i) {
        x[*own.minimisedAxis] = problem.bounds[*own.minimisedAxis].at(static_cast<double>(i) / scanned);
        const Outcome outcome = outcomeAt(problem, x);
        best = outcome.betterThan(best) ? outcome : best;
    }
    return best;
}

} // namespace

SubproblemPlot::SubproblemPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                               QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz) {
    setObjectName("subproblems");
    setAccessibleName(tr("The one-variable searches inside"));
    follow(selection, false);
    setFocusPolicy(Qt::NoFocus);
    connect(&timeline, &TimelineState::resultsChanged, this, [this] {
        shown_.clear(); // They point into the old results.
        curves_.clear();
        samplers_.clear();
    });
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

const Curve* SubproblemPlot::curveOf(std::size_t level, int width) {
    const Subproblem& own = shown_[level];
    if (!own.place || quiz_.functionHidden()) {
        return nullptr;
    }
    while (samplers_.size() <= level) {
        samplers_.emplace_back([this] { refresh(); });
    }
    // A plain section is quick enough to keep pace with its trials.
    const bool mayWait = onScreen() && (own.minimisedAxis || level == 0);
    const int count = own.minimisedAxis || level > 0 ? width : 8 * width;
    return samplers_[level]
        .get({own.trace, width}, mayWait,
             [&] {
                 return [problem = timeline_.results().problem, own, range = own.trace->bounds()[0],
                         count](const Progress& progress) {
                     auto curve = std::make_shared<Curve>();
                     for (int i = 0; i <= count && (!progress || progress(i, count)); ++i) {
                         const double t = range.at(static_cast<double>(i) / count);
                         curve->add(problem, t, valueOf(problem, own, t));
                     }
                     return curve;
                 };
             })
        .get();
}

void SubproblemPlot::arrange() {
    shown_ = selection_.explained().subproblems;
    curves_.clear();
    const int line = lineHeight();
    const int count = std::max(static_cast<int>(shown_.size()), 1);
    const QRect sheet =
        viewport().adjusted(QFontMetrics(smallFont()).horizontalAdvance("−0.005") + 6, 0, -line / 2, 0);
    for (int level = 0; level < std::ssize(shown_); ++level) {
        const Subproblem& own = shown_[level];
        const QRect area(sheet.left(), level * sheet.height() / count + line + 3, sheet.width(),
                         std::max(sheet.height() / count - 2 * line - 9, 8));
        curves_.push_back(curveOf(level, std::max(area.width(), 10)));
        Range values = curves_.back() != nullptr ? curves_.back()->usefulValues() : Range::nothing();
        for (TrialId trial = 0; trial < own.trials && curves_.back() == nullptr; ++trial) {
            values.include(own.trace->value(trial));
        }
        values = padded(values, 0.08);
        values.from -= 0.16 * values.length(); // Room for the spectrum.
        const QCPAxisRect* placed = placePane(level, area, own.trace->bounds()[0], values);
        setTicks(placed->axis(QCPAxis::atBottom), line * 4);
        setTicks(placed->axis(QCPAxis::atLeft), line * 2.5);
    }
    keepPanes(static_cast<int>(shown_.size()));
}

void SubproblemPlot::paintLevel(QPainter& painter, int level) const {
    const Subproblem& own = shown_[level];
    const Trace& trace = *own.trace;
    paintTitle(painter, level, localized(own.title));
    const Canvas canvas = canvasOn(painter, level);
    const QRectF& area = canvas.area();
    const SetupId identity = selection_.active()->setup.identity;
    const QColor colour = colours().method(identity);
    if (curves_[level] != nullptr) {
        paintCurve(canvas, *curves_[level], selection_.active()->trace().names());
    }
    const QRectF strip(area.left(), area.bottom() - 0.12 * area.height(), area.width(), 0.12 * area.height());
    painter.fillRect(strip, colours().grid);
    std::vector<QPointF> places;
    std::vector<double> lastInColumn(static_cast<std::size_t>(area.width()) + 1, undefined);
    for (TrialId trial = 0; trial < own.trials; ++trial) {
        const QPointF at = canvas.pixel({trace.x(trial), trace.value(trial)});
        const auto column =
            std::min(static_cast<std::size_t>(std::max(at.x() - area.left(), 0.0)), lastInColumn.size() - 1);
        if (std::isnan(lastInColumn[column])) {
            painter.fillRect(QRectF(std::floor(at.x()), strip.top(), 1, strip.height()), colour);
        }
        const double y = area.contains(at) ? at.y() : -1;
        if (const bool repeats = std::abs(y - std::exchange(lastInColumn[column], y)) < 2;
            y >= 0 && !repeats && places.size() < 5000) {
            places.push_back(at);
        }
    }
    canvas.stamp(places, markerShape(identity, places.size() > 150 ? 1.6 : 2.4), colour);
    if (!std::isnan(own.pending)) {
        canvas.verticalLine(own.pending, QPen(colour, 1.6, Qt::DashLine));
    } else if (const auto latest = static_cast<TrialId>(own.trials - 1); own.trials > 0) {
        for (const Shape& shape : trace.step(trace.stepOf(latest)).geometry) {
            canvas.shape(shape, colour, true, trace.maximizes() ? -1 : 1);
        }
        canvas.mark(canvas.pixel({trace.x(latest), trace.value(latest)}), markerShape(identity, 4.5),
                    colours().paper, colour);
    }
    canvas.label(strip.topRight(), localized(own.variable), colours().muted, Qt::AlignLeft | Qt::AlignTop);
}

std::optional<Readout> SubproblemPlot::readoutAt(QPointF position) const {
    const int level = paneAt(position);
    std::optional<Readout> best;
    double nearest = 9;
    for (TrialId trial = 0; level >= 0 && level < std::ssize(shown_) && trial < shown_[level].trials;
         ++trial) {
        const Vertex point{shown_[level].trace->x(trial), shown_[level].trace->value(trial)};
        if (const double distance = QLineF(pixelIn(level, point), position).length(); distance < nearest) {
            nearest = distance;
            best = {pixelIn(level, point), localized(shown_[level].variable) + " = " +
                                               extremum::shown(point.x) +
                                               ",  f = " + extremum::shown(point.y)};
        }
    }
    return best;
}

void SubproblemPlot::paintData(QPainter& painter) {
    if (shown_.empty()) {
        Canvas(painter, viewport(), {0, 1}, {0, 1}, colours())
            .notice(tr("The searches along single variables will be drawn here"));
    }
    for (int level = 0; level < std::ssize(shown_); ++level) {
        paintLevel(painter, level);
    }
}

} // namespace extremum
