#include "core/engine/registry.hpp"
#include "core/methods/constrained/penalty_sequence.hpp"
#include "core/methods/constrained/terms.hpp"
#include "core/methods/local/failure.hpp"

namespace extremum {
namespace {

bool strictlyInside(const EvaluatedPoint& point) {
    return (point.g.array() < 0).all() && !std::isnan(point.objective);
}

/// Pushes every constraint a margin below 0. A wide margin may be out of reach, so it is narrowed.
Task<EvaluatedPoint> findInnerPoint(LocalSearch& local) {
    const Method& method = methodById(local.parameters().text("inner"));
    EvaluatedPoint point = local.current();
    for (double margin = 0.1; margin > 1e-10 && !strictlyInside(point); margin /= 100) {
        const auto shortfall = std::make_shared<const Penalised>(
            Penalised{[margin](std::size_t /*i*/, double g) {
                          return exteriorTerm(g / margin + 1, false, 1, 2).scaledBy(1 / margin);
                      },
                      Message::math("δ = %1", margin), false});
        local.show([shortfall](Step& step) {
            step.penalties.push_back(shortfall);
            step.say(Text("First a point strictly inside the feasible set is sought."));
            step.rule(Message::math("F = Σ max(0; gᵢ/δ + 1)²"));
            step.work(shortfall->label);
        });
        LocalSearch inner(local, Parameters(method.parameters, local.parameters().settingsOf("inner")), point,
                          shortfall);
        co_await inner.improveBy(method);
        point = inner.answer();
    }
    co_return local.rated(point);
}

Stop startedOutside(const LocalSearch& local) {
    Eigen::Index worst = 0;
    const double g = local.current().g.maxCoeff(&worst);
    return {
        StopReason::Infeasible,
        Text("A barrier needs a start strictly inside the feasible set, but at %5 = %1 constraint %2 (%3) "
             "has the value %4. "
             "Move the start, or set outside=find to search for one first.")
            .with(display(local.current().x), local.search().names().constraintTag(worst),
                  local.search().echoOf(worst), g, local.search().names().point()),
        g, 0, Remedy{"outside", "find", Text("Find a feasible start")}};
}

Task<Stop> interiorPenalty(LocalSearch& local) {
    if (!strictlyInside(local.current())) {
        if (local.parameters().text("outside") == "stop") {
            const Stop outside = startedOutside(local);
            co_return co_await failure(local, Text("Outside"), outside);
        }
        const EvaluatedPoint found = co_await findInnerPoint(local);
        co_await local.accept(found, "inside", Text("The search for a feasible start ends"));
        if (!strictlyInside(found)) {
            local.settleOn(found);
            const Stop stop =
                Violation(local.search(), found.g).size > 0
                    ? trappedAt(local.search(), found)
                    : Stop{
                          StopReason::Stalled,
                          Text(
                              "The feasible set seems to have no inside here, so a barrier cannot be used.")};
            co_return co_await failure(local, Text("Trapped"), stop);
        }
    }
    local.search().setTolerance(undefined); // From here on no trial computes the objective outside.
    PenaltySequence sequence(local, "r");
    const bool logarithmic = local.parameters().text("kind") == "log";
    for (double r = local.number("r");; r *= shrinkFactor(local.parameters())) {
        const Penalised barrier{[=](std::size_t /*i*/, double g) { return barrierTerm(g, logarithmic, r); }};
        const StepDetail why = [=](Step& step) {
            step.say(Text("A barrier that grows without limit at the boundary keeps the points inside. It is "
                          "lowered at each stage."));
            step.rule(logarithmic ? Message::math("F = f − r·Σ ln(−gᵢ)") : Message::math("F = f − r·Σ 1/gᵢ"));
            step.work(Message::math("r = %1", r));
        };
        co_await sequence.solve(barrier, r, why);
        // Σ λ·|g| bounds f − f* on a convex problem.
        const double gap = logarithmic ? r * static_cast<double>(local.current().g.size())
                                       : -r * local.current().g.cwiseInverse().sum();
        if (const std::optional<Stop> stop =
                sequence.stopAfterStage(gap, Text("The barrier now costs about %1 ≤ ε = %2 in the value."))) {
            co_return co_await sequence.conclude(*stop);
        }
    }
}

} // namespace

Method barrierMethod() {
    Method method = sequentialMethod(
        "barrier", Text("Barrier"),
        Text("Adds a barrier that grows without limit at the boundary, and lowers it stage by stage. Every "
             "point is feasible, "
             "so it needs a start inside and takes no equalities."),
        {barrierKind(), barrierWeight(), barrierShrink(),
         choiceParameter("outside", "", Text("If the start is outside"),
                         Text("What to do if the start is not strictly inside the feasible set."),
                         {{"stop", Text("Must be feasible")}, {"find", Text("Find a feasible start")}})},
        Text("The search stops when the barrier costs no more than this in the value."), interiorPenalty);
    method.needs.acceptsEqualities = false;
    method.tolerance = [](const Parameters& /*parameters*/) { return 0.0; };
    return method;
}

} // namespace extremum
