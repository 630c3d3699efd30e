#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

class Momentum : public DirectionRule {
public:
    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const double h = local.number("step");
        const double beta = local.number("beta");
        // The move that was really made, which a bound may have cut short.
        const Vector carried =
            previous_ ? Vector(beta * (state.at.x - *previous_)) : Vector::Zero(local.dimension());
        previous_ = state.at.x;
        Vector pull = state.gradient;
        const bool looksAhead = local.parameters().text("variant") == "nesterov";
        if (looksAhead) {
            EvaluatedPoint ahead{local.clipped(state.at.x + carried)};
            ahead.z = local.peek(ahead.x, Evaluator::Purpose::Derivative);
            pull = ahead.defined() && local.gradient(ahead).allFinite() ? local.gradient(ahead) : pull;
        }
        const Vector move = carried - h * pull;
        return {move, true, [=, x = state.at.x](Step& step) {
                    step.rule(looksAhead ? Message::math("d = β·d₋₁ − h·∇f(x + β·d₋₁)")
                                         : Message::math("d = β·d₋₁ − h·g"));
                    step.work(Message::math("= %1 − %2·%3 = %4", display(carried), h, display(pull),
                                            display(move)));
                    sketch::arrow(step, x, x + carried, Role::Model, Text("velocity"));
                    sketch::arrow(step, x + carried, x + move, Role::Guide);
                }};
    }

private:
    std::optional<Vector> previous_;
};

} // namespace

Method momentumMethod() {
    const Parameter variant =
        choiceParameter("variant", "v", Text("Where the gradient is taken."),
                        {{"plain", Text("At the current point")}, {"nesterov", Text("Ahead (Nesterov)")}});
    return localMethod(
        "momentum", Text("Momentum"), MethodFamily::Gradient,
        Text("A heavy ball: keeps a part of its velocity, so swings across a ravine cancel and moves along "
             "it add up."),
        {positiveParameter("step", "h", Text("The multiplier of the gradient."), "0.001", {1e-5, 1}),
         shareParameter("beta", "β", Text("The share of the velocity that is kept."), "0.9"), variant,
         gradientAccuracy()},
        [](LocalSearch& local) { return descend(local, std::make_unique<Momentum>(), StepRule::Whole); });
}

} // namespace extremum
