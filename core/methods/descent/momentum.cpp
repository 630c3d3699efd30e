#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// Nesterov's gradient: at the point that the velocity leads to, unless there is none there.
Vector gradientAhead(LocalSearch& local, const GradientState& state, const Vector& velocity) {
    EvaluatedPoint ahead{local.clipped(state.at.x + velocity)};
    ahead.z = local.peek(ahead.x, Evaluator::Purpose::Derivative);
    return ahead.defined() && local.gradient(ahead).allFinite() ? local.gradient(ahead) : state.gradient;
}

class Momentum : public DirectionRule {
public:
    explicit Momentum(const LocalSearch& local)
        : h_(local.number("step")), beta_(local.number("beta")),
          nesterov_(local.parameters().text("variant") == "nesterov") {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const Vector& x = state.at.x;
        // From the move that was really made, which a bound may have cut short.
        const Vector velocity = previous_ ? Vector(beta_ * (x - *previous_)) : Vector::Zero(x.size());
        const Vector gradient = nesterov_ ? gradientAhead(local, state, velocity) : state.gradient;
        previous_ = x;
        return {
            .d = velocity - h_ * gradient, .scaled = true, .explanation = explain(local, velocity, gradient)};
    }

private:
    [[nodiscard]] const KeptDetail* explain(LocalSearch& local, const Vector& ownVelocity,
                                            const Vector& ownGradient) const {
        return local.keep([keptVelocity = KeptVector(local.search(), ownVelocity),
                           keptGradient = KeptVector(local.search(), ownGradient), h = h_,
                           from = local.current().trial, nesterov = nesterov_](const StepInTrace& at) {
            Step& step = at.step;
            const Vector x = asVector(at.trace.point(from));
            const Vector velocity = keptVelocity.in(at.trace);
            const Vector gradient = keptGradient.in(at.trace);
            const Vector direction = velocity - h * gradient;
            step.rule(nesterov ? Message::math("d = β·d_{old} − h·∇f(x + β·d_{old})")
                               : Message::math("d = β·d_{old} − h·g"));
            step.work(Message::math("= %1 − %2·%3 = %4", display(velocity), h, display(gradient),
                                    display(direction)));
            sketch::arrow(step, x, x + velocity, Role::Model, Text("velocity"));
            step.nameShape("d_{old} β");
            sketch::arrow(step, x + velocity, x + direction, Role::Guide);
        });
    }

    double h_;
    double beta_;
    bool nesterov_;
    std::optional<Vector> previous_;
};

} // namespace

Method momentumMethod() {
    const Parameter variant = choiceParameter(
        "variant", "", Text("Where the gradient is taken"), Text("Where the gradient is taken."),
        {{"plain", Text("At the current point")}, {"nesterov", Text("Ahead (Nesterov)")}});
    return localMethod("momentum", Text("Momentum"), MethodFamily::Gradient,
                       Text("Moves like a heavy ball: each step keeps a part of the last one. Swings across "
                            "a ravine then cancel out, while moves along it add up."),
                       {positiveParameter("step", "h", Text("Step multiplier"),
                                          Text("The multiplier of the gradient."), "0.001", {1e-5, 1}),
                        shareParameter("beta", "β", Text("Velocity kept"),
                                       Text("The share of the velocity that is kept."), "0.9"),
                        variant, gradientAccuracy()},
                       [](LocalSearch& local) {
                           return descend(local, std::make_unique<Momentum>(local), StepRule::Whole);
                       });
}

} // namespace extremum
