#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"

namespace extremum {
namespace {

Task<Stop> blindSearch(LocalSearch& local) {
    const auto count = static_cast<std::size_t>(local.number("n"));
    Vector from = local.lower();
    Vector to = local.upper();
    for (Vector size = to - from;;) {
        Box box;
        std::transform(from.begin(), from.end(), to.begin(), std::back_inserter(box),
                       [](double a, double b) { return Range{a, b}; });
        const auto region = [from, to, box](const StepInTrace& at) {
            sketch::box(at.step, from, to, Role::Model);
            if (at.step.action == "random") {
                worked::pointOfBox(at, box);
            }
        };
        for (std::size_t made = 0; made < count; ++made) {
            Vector x(local.dimension());
            for (Eigen::Index i = 0; i < x.size(); ++i) {
                x[i] = local.random().uniform({from[i], to[i]});
            }
            local.show(region);
            const EvaluatedPoint candidate = co_await local.evaluate(x, "random", Text("A random point"));
            if (candidate.betterThan(local.current())) {
                local.say([fresh = candidate.z, old = local.current().z](const StepInTrace& at) {
                    worked::comparison(at, fresh, old);
                });
                co_await local.accept(candidate, "record", Text("A new best point"));
            }
        }
        if (!local.parameters().has("shrink")) {
            const Stop stop{
                StopReason::Budget,
                Text("All %1 random points are tried. Blind search has no stop rule.").with(count)};
            if (local.mayStop(stop)) {
                co_return stop;
            }
            continue;
        }
        size *= shrinkFactor(local.parameters());
        from = local.clipped(local.current().x - size / 2);
        to = local.clipped(local.current().x + size / 2);
        local.show([from, to, size, factor = shrinkFactor(local.parameters())](Step& step) {
            step.say(Text(
                "The next points will be drawn around the best one, from a box whose sides s are shorter."));
            step.rule(Message::math("s ← q·s"));
            step.work(Message::math("= %1·%2 = %3", factor, display(size / factor), display(size)));
            sketch::box(step, from, to, Role::Chosen);
            step.nameShape("s");
        });
        co_await local.accept(local.current(), "shrink", Text("The region shrinks around the best point"));
        if (const std::optional<Stop> stop = local.stopIfSmall(size.maxCoeff())) {
            co_return *stop;
        }
    }
}

} // namespace

Method blindMethod() {
    Parameter shrink = shrinkParameter("");
    shrink.help =
        Text("If set, the region shrinks by this factor around the best point after each n points.");
    Method method = localMethod(
        "blind", Text("Blind search"), MethodFamily::RandomSearch,
        Text("Scatters points at random over the bounds and keeps the best, optionally closing in on it."),
        {countParameter("n", "n", Text("Points in a round"), Text("The number of random points in a round."),
                        "200", 1),
         shrink, stepAccuracy()},
        blindSearch);
    method.needs.finiteBounds = true;
    return method;
}

} // namespace extremum
