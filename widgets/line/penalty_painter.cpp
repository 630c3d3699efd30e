#include "widgets/line/penalty_painter.hpp"

#include "core/problem/outcome.hpp"
#include "core/problem/penalised.hpp"
#include "widgets/text.hpp"

#include <QDeadlineTimer>

namespace extremum {
namespace {

void paintScalarised(const Canvas& canvas, const Problem& problem, const Penalised& combined,
                     const QColor& colour) {
    const Function function = combined.over(problem);
    const auto count = static_cast<int>(canvas.area().width());
    const QDeadlineTimer deadline(20);
    std::vector<Vertex> curve;
    for (int i = 0; i <= count; i += deadline.hasExpired() ? 16 : 1) {
        const double x = canvas.x().at(static_cast<double>(i) / count);
        curve.push_back({x, function({&x, 1})});
    }
    canvas.line(curve, QPen(colour, 1.4, Qt::DashLine));
    canvas.name(MarkKind::Penalised, curve);
    canvas.label({canvas.area().center().x(), canvas.area().top() + 2}, "F:  " + localized(combined.label),
                 colour, Qt::AlignBottom);
}

} // namespace

void paintPenalties(const Canvas& canvas, const Problem& problem, const Step& step, const QColor& colour) {
    if (step.penalties.empty()) {
        return;
    }
    if (const Penalised& latest = *step.penalties.back(); latest.scalarised) {
        paintScalarised(canvas, problem, latest, colour);
        return;
    }
    // Later curves run together, so of a long family the first few and the present one are drawn.
    std::vector shown(step.penalties.begin(),
                      step.penalties.begin() + std::min<std::ptrdiff_t>(std::ssize(step.penalties), 8));
    shown.back() = step.penalties.back();
    std::vector<std::vector<Vertex>> curves(shown.size() + 1);
    std::vector<double> g(problem.constraints.size());
    const double sign = problem.maximize ? -1 : 1;
    const auto count = static_cast<int>(canvas.area().width());
    const QDeadlineTimer deadline(20); // A slow formula gets a rough curve instead of a late frame.
    for (int i = 0; i <= count; i += deadline.hasExpired() ? 16 : 1) {
        const double x = canvas.x().at(static_cast<double>(i) / count);
        const double z = outcomeAt(problem, {&x, 1}, g, 0).z;
        curves.back().push_back({x, sign * z});
        for (std::size_t stage = 0; stage < shown.size(); ++stage) {
            curves[stage].push_back({x, sign * shown[stage]->value(z, g)});
        }
    }
    canvas.line(curves.back(), QPen(canvas.colours().text, 1, Qt::DashLine));
    for (std::size_t stage = 0; stage < shown.size(); ++stage) {
        const bool present = stage + 1 == shown.size();
        canvas.line(curves[stage], present ? QPen(colour, 2) : QPen(faded(colour, 0.45), 1));
    }
    canvas.name(MarkKind::Penalised, curves[shown.size() - 1]);
    canvas.label(canvas.area().topLeft() + QPointF(4, 2), "F:  " + localized(shown.back()->label), colour,
                 Qt::AlignRight | Qt::AlignBottom);
}

void paintEqualities(const Canvas& canvas, const Problem& problem) {
    const auto count = static_cast<int>(canvas.area().width());
    for (std::size_t number = 0; number < problem.constraints.size(); ++number) {
        double last = undefined;
        for (int i = 0; problem.constraints[number].equality && i <= count; ++i) {
            const double x = canvas.x().at(static_cast<double>(i) / count);
            if (const double g = problem.constraints[number].g({&x, 1});
                std::exchange(last, g) * g < 0 || g == 0) {
                canvas.verticalLine(x, QPen(canvas.colours().good, 2));
                canvas.label({canvas.pixelX(x) + 2, canvas.area().top() + 18},
                             fromView(Names(problem).constraint(number)) + " = 0", canvas.colours().good,
                             Qt::AlignRight | Qt::AlignBottom);
            }
        }
    }
}

} // namespace extremum
