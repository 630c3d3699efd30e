#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"

namespace extremum {
namespace {

Task<Stop> squarePattern(LocalSearch& local) {
    for (double h = local.number("step");;) {
        if (const std::optional<Stop> stop = local.stopIfSmall(h)) {
            co_return *stop;
        }
        const EvaluatedPoint centre = local.current();
        local.show([x = centre.x, h](Step& step) {
            step.say(
                Text("The corners of a square pattern are tried, h = %1 from its centre along every axis.")
                    .with(h));
            sketch::box(step, x.array() - h, x.array() + h, Role::Model);
        });
        EvaluatedPoint best = centre;
        for (std::uint32_t corner = 0; corner < 1U << local.dimension(); ++corner) {
            Vector x = centre.x;
            for (Eigen::Index axis = 0; axis < x.size(); ++axis) {
                x[axis] += (corner >> axis & 1U) != 0 ? h : -h;
            }
            local.say([from = centre.x, x, h](Step& step) {
                explainMoveAlong(step, "x + h·(±e₁ ± e₂ ± …)", from, h, (x - from).cwiseSign());
            });
            const EvaluatedPoint candidate =
                co_await local.evaluate(x, "corner", Text("A corner of the pattern"));
            best = candidate.betterThan(best) ? candidate : best;
        }
        const bool moved = best.betterThan(centre);
        h *= moved ? 1 : shrinkFactor(local.parameters());
        local.say([moved, fresh = best.z, old = centre.z, h,
                   factor = shrinkFactor(local.parameters())](const StepInTrace& at) {
            moved ? worked::comparison(at, fresh, old) : worked::shrinking(at.step, h, factor);
        });
        co_await local.accept(best, moved ? "move" : "shrink",
                              moved ? Text("Move to the best corner")
                                    : Text("Nothing is better: shrink the step"));
    }
}

} // namespace

Method squarePatternMethod() {
    Method method = localMethod(
        "square-pattern", Text("Square pattern"), MethodFamily::DerivativeFree,
        Text("Tries the corners of a square around the current point and moves to the best, or shrinks the "
             "square. In N variables that is 2^N trials a step."),
        {firstStep("1"), shrinkParameter(), stepAccuracy()}, squarePattern);
    method.needs.mostVariables = 12;
    return method;
}

} // namespace extremum
