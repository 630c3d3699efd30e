#include "widgets/line/search_plot.hpp"

#include "widgets/line/graph_painter.hpp"
#include "widgets/line/penalty_painter.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/text.hpp"

namespace extremum {

SearchPlot::SearchPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                       LineViewport& viewport, ViewRequests& requests, Scope scope, QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz), viewport_(viewport),
      requests_(requests), scope_(scope) {
    setAccessibleName(scope == Scope::Whole ? tr("Graph and trials") : tr("Lens"));
    connect(&timeline, &TimelineState::resultsChanged, this, [this] {
        lanes_.clear(); // They point into the old results.
        picturesMeasured_ = false;
    });
    onChange({&timeline, &selection, &quiz, &viewport}, this, [this] {
        setCursor(quiz_.placing() ? Qt::CrossCursor : Qt::ArrowCursor);
        refresh();
    });
    connect(&sampler_, &CurveSampler::ready, this, &Plot::refresh);
}

Range SearchPlot::shownX() const {
    return scope_ == Scope::Whole ? timeline_.results().problem.view[0] : viewport_.lensRange();
}

QPointF SearchPlot::pixelOf(Vertex point) const {
    return {pane(0)->axis(QCPAxis::atBottom)->coordToPixel(point.x),
            pane(0)->axis(QCPAxis::atLeft)->coordToPixel(point.y) + 1};
}

void SearchPlot::measurePictures() {
    pictureValues_ = Range::nothing();

    const double sign = timeline_.results().problem.maximize ? -1 : 1;
    for (const MethodResult& result :
         scope_ == Scope::Whole ? std::span(timeline_.results().methods) : std::span<const MethodResult>()) {
        for (const std::size_t step : std::initializer_list<std::size_t>{3, 4, 5, 7, 10, 15, SIZE_MAX}) {
            for (const Shape& shape : result.drawingAt(step, shownX(), 1)) {
                const auto* line = std::get_if<Polyline>(&shape.form);
                const auto* marker = std::get_if<Marker>(&shape.form);
                if (!shape.label.empty() && shape.layer == Layer::Graph &&
                    (line != nullptr || marker != nullptr)) {
                    pictureValues_.include(sign * (line != nullptr ? line->points.back().y : marker->at.y));
                }
            }
        }
    }
}

Range SearchPlot::functionValues() const {
    Range values = quiz_.functionHidden() ? trialValues(timeline_, quiz_, shownX(), viewport().width())
                                          : curve_->usefulValues();
    if (const Optimum* optimum = quiz_.visibleOptimum();
        optimum != nullptr && !optimum->unbounded && scope_ == Scope::Whole) {
        values.include(optimum->value);
    }
    const bool flat = values.length() == 0 && (scope_ == Scope::Whole || quiz_.functionHidden());
    return flat ? Range{values.from - 1, values.to + 1} : values;
}

/// Leaves room for the pictures, the same at every step so that the graph holds still.
Range SearchPlot::graphValues(Range values) const {
    if (values.empty()) {
        return padded(values, 0);
    }
    const Range most = padded(values, 0.55);
    if (scope_ == Scope::Lens || quiz_.functionHidden()) {
        values.include(most.at(timeline_.results().problem.maximize ? 0.88 : 0.12));
    } else if (!pictureValues_.empty()) {
        values.include(std::max(pictureValues_.from, most.from));
        values.include(std::min(pictureValues_.to, most.to));
    }
    return padded(values, 0.1);
}

void SearchPlot::arrange() {
    const Results& results = timeline_.results();
    if (!std::exchange(picturesMeasured_, true)) {
        measurePictures();
    }
    const int line = lineHeight();
    const int laneCount = static_cast<int>(results.methods.size());
    const bool showsValues = viewport_.sequence() == ViewState::Sequence::Values;
    const int gutter =
        QFontMetrics(smallFont()).horizontalAdvance(scope_ == Scope::Whole ? "−0.0005" : "+5e−130") + 6;
    const int axisHeight = line + 6;
    const QRect sheet = viewport().adjusted(gutter, line + 3, -line, showsValues ? -axisHeight : -6);
    const double laneShare = laneCount == 1 ? 0.42 : std::min(0.4 + 0.05 * laneCount, 0.64);
    const int laneHeight = laneCount == 0 ? 0 : static_cast<int>(sheet.height() * laneShare / laneCount);
    const QRect graph = sheet.adjusted(0, 0, 0, -laneHeight * laneCount - axisHeight);

    curve_ = &sampler_.curve(results, shownX(), 3 * std::max(graph.width(), 10), onScreen());
    const Range values = functionValues();
    const QCPAxisRect* top = placePane(0, graph, shownX(), graphValues(values));
    const double tickSpacing = line * 4.8;
    xOrigin_ = setTicks(top->axis(QCPAxis::atBottom), tickSpacing);
    yOrigin_ = setTicks(top->axis(QCPAxis::atLeft), line * 2.8);

    lanes_.clear();
    valueOrigin_.clear();
    for (int i = 0; i < laneCount; ++i) {
        const QRect area(sheet.left(), graph.bottom() + axisHeight + i * laneHeight + 4, sheet.width(),
                         laneHeight - 4);
        const Lane& lane =
            lanes_.emplace_back(timeline_, selection_, quiz_, viewport_.sequence(), results.methods[i], area,
                                showsValues ? padded(values, 0.03) : shownX(), line);
        const QCPAxisRect* placed = placePane(i + 1, lane.sequenceArea(), lane.across(), lane.down());
        const QString origin = setTicks(placed->axis(QCPAxis::atBottom), tickSpacing);
        valueOrigin_ = showsValues ? origin : QString();
        setTicks(placed->axis(QCPAxis::atLeft), line * 1.8, 1);
        placed->axis(QCPAxis::atBottom)->setTickLabels(showsValues && i + 1 == laneCount);
        placed->axis(QCPAxis::atLeft)->setTickLabels(lane.sequenceArea().height() > 2.4 * line);
        placed->axis(QCPAxis::atLeft)->grid()->setVisible(false);
    }
    keepPanes(laneCount + 1);
}

QString SearchPlot::caption(const Lane& lane) const {
    const MethodResult& result = lane.result();
    const std::size_t trials = result.trialsAt(timeline_.step());
    if (scope_ == Scope::Whole) {
        return localized(result.label);
    }
    if (trials == 0 || quiz_.conceals(result)) {
        return {};
    }
    const std::size_t inside = result.run->byPlace.count(shownX(), trials);
    const double density = static_cast<double>(inside) / static_cast<double>(trials) *
                           timeline_.results().problem.view[0].length() / shownX().length();
    return tr("%1 of %2, density ×%3").arg(inside).arg(trials).arg(shown(density, density < 1000 ? 3 : 2));
}

void SearchPlot::paintData(QPainter& painter) {

    std::vector<Drawing> drawings;
    drawings.reserve(lanes_.size());
    for (const Lane& lane : lanes_) {
        const bool concealed = quiz_.conceals(lane.result());
        drawings.push_back(
            concealed ? Drawing() : lane.result().drawingAt(timeline_.step(), shownX(), graphArea().width()));
        lane.paint(painter, colours(), drawings.back(), caption(lane));
    }
    paintGraph(canvasOn(painter, 0), drawings);

    const Canvas header(painter, QRectF(0, 0, graphArea().right() + lineHeight(), graphArea().top()), {0, 1},
                        {0, 1}, colours());
    const QString variable = timeline_.nameOf(0);
    const QRectF name =
        header.label({2, 1}, yOrigin_.isEmpty() ? "f(" + variable + ")" : "f = " + yOrigin_ + " + …",
                     colours().muted, Qt::AlignRight | Qt::AlignBottom);
    if (const Optimum* optimum = quiz_.visibleOptimum(); optimum != nullptr && scope_ == Scope::Whole) {
        const QString where = shown(optimum->places[0][0].from) +
                              (optimum->places.size() > 1 || optimum->places[0][0].length() > 0 ? "; …" : "");
        const QString text = optimum->unbounded ? tr("f seems unbounded near %2 = %1").arg(where, variable)
                                                : optimumCaption(*optimum, variable, where);
        Canvas(painter, header.area().adjusted(name.right(), 0, 0, 0), {0, 1}, {0, 1}, colours())
            .label({header.area().right(), 1}, text, colours().good, Qt::AlignLeft | Qt::AlignBottom);
    }
    if (!valueOrigin_.isEmpty()) {
        const Canvas last = canvasOn(painter, static_cast<int>(lanes_.size()));
        last.label(last.area().bottomRight(), "z = " + valueOrigin_ + " + …", colours().muted,
                   Qt::AlignLeft | Qt::AlignTop);
    }
}

void SearchPlot::paintGraph(const Canvas& canvas, const std::vector<Drawing>& drawings) const {
    const Results& results = timeline_.results();
    if (!quiz_.functionHidden()) {
        const std::vector<Constraint>& constraints = results.problem.constraints;
        paintCurve(canvas, *curve_, timeline_.names(),
                   !std::ranges::all_of(constraints, &Constraint::equality));
        paintEqualities(canvas, results.problem);
        if (selection_.active() != nullptr && selection_.active()->tables > 0) {
            paintPenalties(canvas, results.problem, selection_.explained(),
                           colours().method(selection_.active()->setup.identity));
        }
    }
    // The active method goes last, on top of the others.
    for (const bool active : {false, true}) {
        for (std::size_t i = 0; i < lanes_.size(); ++i) {
            const MethodResult& result = lanes_[i].result();
            if ((&result == selection_.active()) != active || quiz_.conceals(result)) {
                continue;
            }
            // Three or more pictures on one graph hide each other.
            for (const Shape& shape : drawings[i]) {
                if (shape.layer == Layer::Graph && (active || lanes_.size() <= 2)) {
                    canvas.shape(shape, colours().method(result.setup.identity), active,
                                 results.problem.maximize ? -1 : 1);
                }
            }
            paintTrials(canvas, timeline_, selection_, result);
        }
    }
    if (const Optimum* optimum = quiz_.visibleOptimum()) {
        paintOptimum(canvas, *optimum, results.problem.maximize);
    }
    paintGuides(canvas);
}

void SearchPlot::paintGuides(const Canvas& canvas) const {
    const QRectF& area = canvas.area();
    if (scope_ == Scope::Whole && viewport_.lens().visible) {
        const Range lens = viewport_.lensRange();
        const double left = canvas.pixelX(lens.from);
        const double width = canvas.pixelX(lens.to) - left;
        canvas.painter().setPen(QPen(colours().muted, 1, Qt::DashLine));
        canvas.painter().setBrush(Qt::NoBrush);
        canvas.painter().drawRoundedRect(QRectF(left - 2, area.top() + 0.5, width + 4, area.height() - 1), 3,
                                         3);
    }
    canvas.label(area.bottomRight(),
                 timeline_.nameOf(0) + (xOrigin_.isEmpty() ? "" : " = " + xOrigin_ + " + …"), colours().muted,
                 Qt::AlignLeft | Qt::AlignTop);
    if (const Location& guess = quiz_.reply().guess; !guess.empty() && canvas.x().contains(guess[0])) {
        const QColor colour = quiz_.reply().approves ? colours().good : colours().warning;
        canvas.verticalLine(guess[0], QPen(colour, 1.6, Qt::DashLine));
        canvas.label({canvas.pixelX(guess[0]), area.top() + 18}, tr("you"), colour, Qt::AlignBottom);
    }
    if (hover_ && quiz_.placing()) {
        const double x = xAt(*hover_);
        canvas.verticalLine(x, QPen(colours().text, 1, Qt::DotLine));
        canvas.label({hover_->x(), area.top()}, timeline_.nameOf(0) + " = " + shown(x, 15), colours().text,
                     Qt::AlignBottom);
    } else if (scope_ == Scope::Whole && timeline_.step() == 0 && onScreen() &&
               selection_.active() != nullptr) {
        canvas.label({area.center().x(), area.top() + 2},
                     quiz_.placing() ? tr("Click to place a trial") : tr("Press Space to run"),
                     colours().text, Qt::AlignBottom);
    }
}

} // namespace extremum
