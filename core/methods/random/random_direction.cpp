#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"

namespace extremum {
namespace {

Task<EvaluatedPoint> stepTo(LocalSearch& local, Vector from, Vector move, Text title) {
    local.say([from, move](Step& step) {
        step.say(Text("A step of length h = %1 is tried, in a random direction ξ.").with(move.norm()));
        explainMoveAlong(step, "x + h·ξ", from, move.norm(), move.normalized());
        sketch::arrow(step, from, from + move, Role::Chosen);
        step.nameShape("h ξ");
    });
    const Vector x = from + move;
    co_return co_await local.evaluate(x, "random", title);
}

Task<Stop> randomDirections(LocalSearch& local) {
    const std::string& variant = local.parameters().text("variant");
    const double patience = local.parameters().numberOr("m", 10 * static_cast<double>(local.dimension()));
    double h = local.number("step");
    // The point that steps start from. After a forecast its value is a guess, so it is never accepted.
    EvaluatedPoint base = local.current();
    bool guessed = false;
    for (double failures = 0;; ++failures) {
        if (failures >= patience) {
            failures = 0;
            base = local.current();
            guessed = false;
            h *= shrinkFactor(local.parameters());
            local.say([h, factor = shrinkFactor(local.parameters())](Step& step) {
                worked::shrinking(step, h, factor);
            });
            co_await local.accept(base, "shrink", Text("Nothing is better: shrink the step"));
            if (const std::optional<Stop> stop = local.stopIfSmall(h)) {
                co_return *stop;
            }
        }
        local.show([x = base.x, h](Step& step) { sketch::ball(step, x, h, Role::Guide); });
        const Vector move = h * local.randomDirection();
        EvaluatedPoint candidate = co_await stepTo(local, base.x, move, Text("A random direction"));
        if (!candidate.betterThan(local.current()) && variant == "reverse") {
            const Vector back = -move;
            candidate = co_await stepTo(local, base.x, back, Text("The reverse step"));
        }
        if (candidate.betterThan(local.current())) {
            base = candidate;
            guessed = false;
            failures = -1;
            local.say([fresh = candidate.z, old = local.current().z](const StepInTrace& at) {
                worked::comparison(at, fresh, old);
            });
            co_await local.accept(candidate, "move", Text("A new best point"));
        } else if (variant == "forecast" && !guessed && candidate.defined()) {
            base = {local.clipped(base.x - move), 2 * base.z - candidate.z};
            guessed = true;
            local.say([base, tried = candidate.z](Step& step) {
                step.say(Text("If the function were linear, the reverse step would give z = %1. The next "
                              "step starts there without a trial.")
                             .with(base.z));
                step.rule(Message::math("z = 2·f(x) − f(x + h·ξ)"));
                step.work(
                    Message::math("= 2·%1 − %2 = %3", operand((base.z + tried) / 2), operand(tried), base.z));
                sketch::point(step, base.x, Role::Guide, std::string("?"));
            });
            co_await local.note("forecast", Text("A linear forecast"));
        } else { // A forecast is trusted for one step only, or its errors would pile up.
            base = local.current();
            guessed = false;
        }
    }
}

} // namespace

Method randomDirectionMethod() {
    const Parameter variant =
        choiceParameter("variant", "", Text("After a failure"), Text("What follows a failed step."),
                        {{"plain", Text("Another direction")},
                         {"reverse", Text("The reverse step")},
                         {"forecast", Text("A linear forecast")}});
    return localMethod(
        "random-direction", Text("Random directions"), MethodFamily::RandomSearch,
        Text("Steps in a random direction and stays there if it is better. After many failures in a row the "
             "step shrinks."),
        {variant, firstStep("0.5"), stepAccuracy(), advanced(shrinkParameter()),
         advanced(countParameter(
             "m", "m", Text("Failures allowed"),
             Text("Failures in a row before the step shrinks; ten for each variable unless set."), "", 1))},
        randomDirections);
}

} // namespace extremum
