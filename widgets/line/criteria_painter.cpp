#include "widgets/line/criteria_painter.hpp"

#include "widgets/line/curve.hpp"
#include "widgets/plot/front_marks.hpp"
#include "widgets/text.hpp"

#include <QDeadlineTimer>

namespace extremum {
namespace {

/// With the user's sign, and only where the constraints hold.
Curve criterionCurve(const Problem& problem, std::size_t number, Range x, int count) {
    const Function& f = number == 0 ? problem.objective : problem.criteria[number - 1].f;
    const QDeadlineTimer deadline(20); // A slow formula gets a rough curve instead of a late frame.
    Curve curve;
    for (int i = 0; i <= count; i += deadline.hasExpired() ? 16 : 1) {
        const double at = x.at(static_cast<double>(i) / count);
        const bool feasible = std::ranges::all_of(
            problem.constraints, [&](const Constraint& own) { return own.g({&at, 1}) <= 0; });
        const double y = feasible ? f({&at, 1}) : undefined;
        curve.samples.push_back({at, std::isfinite(y) ? 1 : 0, y});
    }
    return curve;
}

} // namespace

Range furtherValues(const Problem& problem, Range x) {
    Range all = Range::nothing();
    for (std::size_t number = 1; number < problem.criterionCount(); ++number) {
        if (const Range own = criterionCurve(problem, number, x, 200).usefulValues(); !own.empty()) {
            all.include(own.from);
            all.include(own.to);
        }
    }
    return all;
}

void paintCriteria(const Canvas& canvas, const Problem& problem, const ReferenceFront* front) {
    if (front != nullptr) {
        paintTrueFront(canvas, *front, MarkKind::EfficientSet, [&](const ReferenceFront::Member& member) {
            return QPointF(canvas.pixelX(member.x[0]), canvas.area().bottom() - 2);
        });
    }
    for (std::size_t number = 0; number < problem.criterionCount(); ++number) {
        const QColor colour = criterionColour(canvas.colours(), number);
        std::vector<Vertex> points;
        for (const Curve::Sample& sample :
             criterionCurve(problem, number, canvas.x(), static_cast<int>(canvas.area().width())).samples) {
            points.push_back({sample.x, sample.y});
        }
        if (number > 0) {
            canvas.line(points, QPen(colour, 1.8));
            canvas.name(MarkKind::Criterion, points, 0.1);
        }
        // The name stands near the curve's highest point, away from the trials that gather at its lowest.
        std::erase_if(points, [&](Vertex at) {
            return !Range{canvas.y().from, canvas.y().at(0.9)}.contains(at.y) ||
                   !Range{canvas.x().at(0.07), canvas.x().at(0.93)}.contains(at.x);
        });
        if (!points.empty() && (number > 0 || problem.constraints.empty())) {
            canvas.label(canvas.pixel(std::ranges::max(points, {}, &Vertex::y)) - QPointF(0, 7),
                         fromView(Names::criterion(number)), colour, Qt::AlignTop);
        }
    }
}

void paintFrontOnCurves(const Canvas& canvas, const SelectionState& selection, const MethodResult& result) {
    const Trace& trace = result.trace();
    for (std::size_t number = 0; number < trace.criterionCount(); ++number) {
        const auto pixelOf = [&](TrialId trial) {
            return canvas.pixel({trace.x(trial), trace.withUsersSigns(trace.criteria(trial))[number]});
        };
        paintFrontPoints(canvas, selection.timeline(), result, pixelOf);
        if (const std::optional<TrialId> selected = selection.selected();
            selected && &result == selection.active() && number > 0 && trace.feasible(*selected)) {
            canvas.mark(pixelOf(*selected), markerShape(MarkerForm::Circle, 9), canvas.colours().text,
                        Qt::NoBrush, 1.6);
        }
    }
}

} // namespace extremum
