#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"

namespace extremum {
namespace {

Task<Stop> bestProbe(LocalSearch& local) {
    const auto count = static_cast<std::size_t>(
        local.parameters().numberOr("m", 8 * static_cast<double>(local.dimension())));
    for (double h = local.number("step");;) {
        if (const std::optional<Stop> stop = local.stopIfSmall(h)) {
            co_return *stop;
        }
        const EvaluatedPoint centre = local.current();
        const auto probes = std::make_shared<std::vector<Vector>>();
        const auto spokes = [&](std::size_t shown) -> StepDetail {
            return [from = centre.x, probes, shown](Step& step) {
                for (const Vector& x : std::span(*probes).first(shown)) {
                    sketch::segment(step, from, x, Role::Discarded);
                }
            };
        };
        local.show([x = centre.x, h, count](Step& step) {
            step.say(Text("The method tries %2 {point|points} at the distance h = %1, each in a random "
                          "direction ξ.")
                         .with(h, count));
            sketch::ball(step, x, h, Role::Guide);
        });
        EvaluatedPoint best = centre;
        while (probes->size() < count) {
            probes->emplace_back(centre.x + h * local.randomDirection());
            local.say(spokes(probes->size()));
            local.say([from = centre.x, x = probes->back(), h](Step& step) {
                explainMoveAlong(step, "x + h·ξ", from, h, (x - from) / h);
            });
            const EvaluatedPoint candidate =
                co_await local.evaluate(probes->back(), "random", Text("A random direction"));
            best = candidate.betterThan(best) ? candidate : best;
        }
        const bool moved = best.betterThan(centre);
        h *= moved ? 1 : shrinkFactor(local.parameters());
        local.say(spokes(count));
        local.say([moved, fresh = best.z, old = centre.z, h,
                   factor = shrinkFactor(local.parameters())](const StepInTrace& at) {
            moved ? worked::comparison(at, fresh, old) : worked::shrinking(at.step, h, factor);
        });
        co_await local.accept(best, moved ? "move" : "shrink",
                              moved ? Text("Move to the best probe")
                                    : Text("Nothing is better: shrink the step"));
    }
}

} // namespace

Method bestProbeMethod() {
    return localMethod(
        "best-probe", Text("Best probe"), MethodFamily::RandomSearch,
        Text("Makes several random probes around the current point and moves to the best. With many probes "
             "it imitates the gradient method."),
        {countParameter("m", "m", Text("Number of probes"),
                        Text("The number of probes; eight for each variable unless set."), "", 1),
         firstStep("0.5"), stepAccuracy(), advanced(shrinkParameter())},
        bestProbe);
}

} // namespace extremum
