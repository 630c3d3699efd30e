#include "core/methods/constrained/penalty_sequence.hpp"
#include "core/methods/constrained/terms.hpp"

namespace extremum {
namespace {

Task<Stop> exteriorPenalty(LocalSearch& local) {
    PenaltySequence sequence(local, "γ");
    const double power = local.number("power");
    for (double gamma = local.number("gamma");; gamma *= local.number("growth")) {
        const Penalised penalty{[=, equalities = equalitiesOf(local.search())](std::size_t i, double g) {
            return exteriorTerm(g, equalities[i], gamma, power);
        }};
        const StepDetail why = [=](Step& step) {
            step.say(Text("A point outside the feasible set pays a penalty, whose weight γ grows from stage "
                          "to stage."));
            step.rule(Message::math("F = f + γ·(Σ max(0; gᵢ)^p + Σ |hᵢ|^p)"));
            step.work(Message::math("γ = %1,  p = %2", gamma, power));
        };
        co_await sequence.solve(penalty, gamma, why);
        const double violation = Violation(local.search(), local.current().g).size;
        if (const std::optional<Stop> stop =
                sequence.stopAfterStage(violation, Text("The constraints fail by at most %1 ≤ ε = %2."))) {
            co_return co_await sequence.conclude(*stop);
        }
    }
}

} // namespace

Method penaltyMethod() {
    return sequentialMethod(
        "penalty", Text("Exterior penalty"),
        Text("Adds a penalty for leaving the feasible set and minimises the sum, again and "
             "again with a heavier penalty. "
             "The minima approach from outside, along an ever narrower ravine."),
        {gammaParameter(), growthParameter(), powerParameter()},
        Text("The search stops when no constraint fails by more than this."), exteriorPenalty);
}

} // namespace extremum
