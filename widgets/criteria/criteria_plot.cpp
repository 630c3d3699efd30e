#include "widgets/criteria/criteria_plot.hpp"

#include "core/presentation/blend.hpp"
#include "widgets/criteria/level_line.hpp"
#include "widgets/line/graph_painter.hpp"
#include "widgets/plot/front_marks.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/space/space_painter.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

constexpr double usualReach = 0.3;

} // namespace

CriteriaPlot::CriteriaPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                           QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz), reach_(usualReach) {
    setObjectName("criteriaPlot");
    setAccessibleName(tr("The space of the criteria"));
    setFocusPolicy(Qt::NoFocus);
    follow(selection, true);
    connect(&timeline, &TimelineState::groundReplaced, this, [this] { reach_ = usualReach; });
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

double CriteriaPlot::signOf(std::size_t criterion) const {
    const Problem& problem = timeline_.results().problem;
    return (criterion == 0 || problem.criteria.empty() ? problem.maximize
                                                       : problem.criteria[criterion - 1].maximize)
               ? -1
               : 1;
}

Range CriteriaPlot::rangeOf(std::size_t criterion) const {
    Range values = Range::nothing();
    if (const ReferenceFront* front = quiz_.visibleFront()) {
        for (const double share : {0.0, 1 + reach_}) {
            values.include(signOf(criterion) *
                           (front->frame.ideal[criterion] + share * front->frame.extent[criterion]));
        }
        return padded(values, 0.06);
    }
    for (const MethodResult& result : timeline_.results().methods) {
        const std::size_t trials = quiz_.conceals(result) || !timeline_.results().hasCriteria()
                                       ? 0
                                       : result.trialsAt(timeline_.step());
        for (TrialId trial = 0; trial < trials; ++trial) {
            values.include(signOf(criterion) * result.trace().criteria(trial)[criterion]);
        }
    }
    return padded(values, 0.08);
}

void CriteriaPlot::arrange() {
    const int line = lineHeight();
    const std::array axes = selection_.criteriaChoice().axes;
    plane_ = {axes, glided(0, rangeOf(axes[0])), glided(1, rangeOf(axes[1]))};
    QRect area = viewport().adjusted(gutterFor(plane_.y, viewport().height() / 2, "−0.05"),
                                     selection_.isOfOneMethod() ? line / 3 : line + 3, -line / 2, -line - 6);
    area.setSize(area.size().expandedTo({8, 8}));
    const QCPAxisRect* placed = placePane(0, area, plane_.x, plane_.y);
    origins_ = {setTicks(placed->axis(QCPAxis::atBottom), line * 4.8),
                setTicks(placed->axis(QCPAxis::atLeft), line * 3.5)};
    shapes_ = selection_.drawn().criteria;
    earlierShapes_ =
        selection_.transition() != nullptr ? selection_.transition()->before().criteria : Drawing();
}

QPointF CriteriaPlot::pixelOf(const Trace& trace, TrialId trial) const {
    return pixelIn(0, plane_.project(trace.withUsersSigns(trace.criteria(trial))));
}

void CriteriaPlot::paintBackdrop(QPainter& painter) {
    if (!timeline_.results().hasCriteria()) {
        return;
    }
    if (!selection_.isOfOneMethod()) {
        paintTitle(painter, 0, accessibleName());
    }
    const Canvas canvas = canvasOn(painter, 0);
    if (const ReferenceFront* front = quiz_.visibleFront()) {
        paintTrueFront(canvas, *front, MarkKind::TrueFront, [&](const ReferenceFront::Member& member) {
            const Vertex at = plane_.project(member.f);
            return canvas.pixel({signOf(plane_.axes[0]) * at.x, signOf(plane_.axes[1]) * at.y});
        });
    }
    const auto name = [this](int side) {
        return fromView(Names::criterion(plane_.axes[side])) +
               (origins_[side].isEmpty() ? "" : " = " + origins_[side] + " + …") +
               (signOf(plane_.axes[side]) < 0 ? " → max" : " → min");
    };
    canvas.label(canvas.area().bottomRight(), name(0), colours().text, Qt::AlignLeft | Qt::AlignTop);
    canvas.label(canvas.area().topLeft(), name(1), colours().text, Qt::AlignRight | Qt::AlignBottom);
}

/// The staircase whose area is the hypervolume. Of more criteria it would show only a shadow.
void CriteriaPlot::paintDominated(const Canvas& canvas, const MethodResult& result) const {
    const Trace& trace = result.trace();
    const ReferenceFront* reference = quiz_.visibleFront();
    if (reference == nullptr || trace.criterionCount() != 2) {
        return;
    }
    const CriteriaFrame& frame = reference->frame;
    const Vertex corner{frame.ideal[0] + hypervolumeCorner * frame.extent[0],
                        frame.ideal[1] + hypervolumeCorner * frame.extent[1]};
    std::vector<Vertex> outline;
    const auto add = [&](double first, double second) {
        outline.push_back(plane_.project(trace.withUsersSigns(std::array{first, second})));
    };
    const std::size_t step =
        timeline_.drawnStep() - (timeline_.sharesOf(result)[Phase::Record] < 0.5 ? 1 : 0);
    Vertex last{-infinity, corner.y};
    for (const TrialId trial : trace.front().members(result.stepsAt(step))) {
        const Point f = trace.criteria(trial);
        const bool visible = f[0] - last.x > frame.extent[0] / 500 || last.y - f[1] > frame.extent[1] / 500;
        if (visible && f[0] < corner.x && f[1] < corner.y) {
            add(f[0], last.y);
            add(f[0], f[1]);
            last = {f[0], f[1]};
        }
    }
    if (!outline.empty()) {
        add(corner.x, last.y);
        add(corner.x, corner.y);
        canvas.fill(outline, faded(colours().method(result.setup.identity), 0.08));
        canvas.name(MarkKind::Hypervolume,
                    partWay(canvas.pixel(outline.back()), canvas.pixel(outline[outline.size() / 2]), 0.15));
    }
}

void CriteriaPlot::paintShapes(const Canvas& canvas, const MethodResult& result) const {
    for (const Shape& shape : blend(earlierShapes_, shapes_, selection_.shares())) {
        SpacePainter(canvas, plane_).shape(shape, colours().method(result.setup.identity), true);
        if (const auto& chain = std::get<Chain>(shape.form);
            chain.ending == Chain::Ending::Open && chain.points.size() > 1) {
            canvas.name(MarkKind::LevelLine, partWay(canvas.pixel(plane_.project(chain.points[1])),
                                                     canvas.pixel(plane_.project(chain.points[0])),
                                                     chain.points.size() == 2 ? 0.505 : 0.003));
        }
    }
}

void CriteriaPlot::paintLevelLine(const Canvas& canvas) const {
    if (const std::optional<LevelLine> line = LevelLine::of(selection_)) {
        canvas.line(line->points, QPen(colours().text, 1.5, Qt::DashLine));
        canvas.mark(pixelOf(selection_.active()->trace(), line->touched), markerShape(MarkerForm::Circle, 5),
                    colours().paper, colours().text);
        canvas.label(canvas.area().topRight(), "w = " + fromView(displayPoint(line->weights, 3)),
                     colours().text, Qt::AlignLeft | Qt::AlignBottom);
    }
}

void CriteriaPlot::paintData(QPainter& painter) {
    const MethodResult* active = selection_.active();
    if (active == nullptr || !timeline_.results().hasCriteria()) {
        return;
    }
    const Canvas canvas = canvasOn(painter, 0);
    const SpacePainter space(canvas, plane_, SpacePainter::Space::Criteria);
    paintDominated(canvas, *active);
    for (const MethodResult& result : selection_.shown()) {
        if (&result != active && !quiz_.conceals(result)) {
            space.run(timeline_, selection_, result);
        }
    }
    space.run(timeline_, selection_, *active);
    paintShapes(canvas, *active);
    paintLevelLine(canvas);
}

std::optional<std::pair<const MethodResult*, TrialId>> CriteriaPlot::trialNear(QPointF position) const {
    double nearest = 7;
    std::optional<std::pair<const MethodResult*, TrialId>> found;
    const auto consider = [&](const MethodResult& result, TrialId trial) {
        const double distance = QLineF(pixelOf(result.trace(), trial), position).length() -
                                (&result == selection_.active() ? 1 : 0);
        if (distance < nearest && result.trace().feasible(trial)) {
            nearest = distance;
            found = {&result, trial};
        }
    };
    if (selection_.active() == nullptr || !timeline_.results().hasCriteria()) {
        return found;
    }
    for (const MethodResult& result : selection_.shown()) {
        for (const TrialId trial :
             result.trace().front().members(quiz_.conceals(result) ? 0 : result.stepsAt(timeline_.step()))) {
            consider(result, trial);
        }
    }
    const std::size_t others = found ? 0 : selection_.active()->trialsAt(timeline_.step());
    for (TrialId trial = 0; trial < others; ++trial) {
        consider(*selection_.active(), trial);
    }
    return found;
}

std::optional<Readout> CriteriaPlot::readoutAt(QPointF position) const {
    const auto found = paneAt(position) == 0 ? trialNear(position) : std::nullopt;
    return found ? std::optional(Readout{pixelOf(found->first->trace(), found->second),
                                         trialReadout(*found->first, found->second)})
                 : std::nullopt;
}

void CriteriaPlot::mousePressEvent(QMouseEvent* event) {
    if (const auto found = trialNear(event->position()); found && event->button() == Qt::LeftButton) {
        selection_.select(found->first->setup.identity, found->second);
    }
}

void CriteriaPlot::wheelEvent(QWheelEvent* event) {
    reach_ = std::clamp((1 + reach_) * std::pow(0.8, event->angleDelta().y() / 120.0) - 1, 0.0, 1e6);
    refresh();
}

} // namespace extremum
