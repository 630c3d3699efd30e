#include "core/methods/constrained/penalty_sequence.hpp"
#include "core/methods/constrained/terms.hpp"

namespace extremum {
namespace {

Task<Stop> mixedPenalty(LocalSearch& local) {
    PenaltySequence sequence(local, "r");
    const std::vector<bool> equalities = equalitiesOf(local.search());
    const bool logarithmic = local.parameters().text("kind") == "log";
    const double power = local.number("power");
    // Chosen once: a barrier around a point that has just crept inside would be a wall.
    std::vector<bool> walled(equalities.size());
    for (std::size_t i = 0; i < walled.size(); ++i) {
        walled[i] = !equalities[i] && asPoint(local.current().g)[i] < 0;
    }
    for (double r = local.number("r");; r *= shrinkFactor(local.parameters())) {
        const Penalised mixed{[=](std::size_t i, double g) {
            return walled[i] ? barrierTerm(g, logarithmic, r) : exteriorTerm(g, equalities[i], 1 / r, power);
        }};
        const StepDetail why = [=](Step& step) {
            step.say(Text("The inequalities that hold at the start (%1 of them) get a barrier B. The other "
                          "constraints get an exterior penalty H.")
                         .with(std::ranges::count(walled, true)));
            step.rule(Message::math("F = f + r·B + H/r"));
            step.work(Message::math("r = %1,  p = %2", r, power));
        };
        co_await sequence.solve(mixed, r, why);
        const Point g = asPoint(local.current().g);
        double gap = 0;
        for (std::size_t i = 0; i < walled.size(); ++i) {
            gap -= walled[i] ? mixed.term(i, g[i]).slope * g[i] : 0;
        }
        const double residual = std::max(gap, Violation(local.search(), local.current().g).size);
        if (const std::optional<Stop> stop = sequence.stopAfterStage(
                residual, Text("The violation and the cost of the barrier are at most %1 ≤ ε = %2."))) {
            co_return co_await sequence.conclude(*stop);
        }
    }
}

} // namespace

Method mixedPenaltyMethod() {
    return sequentialMethod(
        "mixed-penalty", Text("Mixed penalty"),
        Text("A barrier for the inequalities that hold at the start, and an exterior penalty for the other "
             "constraints. It can start anywhere."),
        {barrierKind(), barrierWeight(), barrierShrink(), powerParameter()},
        Text("The search stops when the violation and the cost of the barrier are no larger than this."),
        mixedPenalty);
}

} // namespace extremum
