#include "core/methods/local/local_search.hpp"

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
            step.say(
                Text("Random probes are made at the distance h = %1; their number is %2.").with(h, count));
            sketch::ball(step, x, h, Role::Guide);
        });
        EvaluatedPoint best = centre;
        while (probes->size() < count) {
            probes->emplace_back(centre.x + h * local.randomDirection());
            local.say(spokes(probes->size()));
            const EvaluatedPoint candidate =
                co_await local.evaluate(probes->back(), "random", Text("A random direction"));
            best = candidate.betterThan(best) ? candidate : best;
        }
        const bool moved = best.betterThan(centre);
        h *= moved ? 1 : shrinkFactor(local.parameters());
        local.say(spokes(count));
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
