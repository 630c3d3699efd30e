#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

enum class Scaling { Adagrad, Rmsprop, Adam };

/// Divides each component of the gradient by its own typical size.
class AdaptiveSteps : public DirectionRule {
public:
    AdaptiveSteps(const LocalSearch& local, Scaling scaling)
        : scaling_(scaling), h_(local.number("step")), meanDecay_(local.parameters().numberOr("beta1", 0)),
          squareDecay_(local.parameters().numberOr("beta2", local.parameters().numberOr("beta", 1))),
          mean_(Vector::Zero(local.dimension())), squares_(mean_) {}

    SearchDirection choose(LocalSearch& /*local*/, const GradientState& state) override {
        ++count_;
        mean_ = meanDecay_ * mean_ + (1 - meanDecay_) * state.gradient;
        squares_ = squareDecay_ * squares_ +
                   (scaling_ == Scaling::Adagrad ? 1 : 1 - squareDecay_) * state.gradient.cwiseAbs2();
        // Both averages start from 0, and Adam corrects for that.
        const Vector m = mean_ / (1 - std::pow(meanDecay_, count_));
        const Vector v = squares_ / (scaling_ == Scaling::Adam ? 1 - std::pow(squareDecay_, count_) : 1);
        constexpr double guard = 1e-8;
        const Vector move = -h_ * (m.array() / (v.array().sqrt() + guard));
        return {move, true, [=, h = h_, scaling = scaling_, x = state.at.x](Step& step) {
                    step.rule(
                        scaling == Scaling::Adagrad ? Message::math("v ← v + g²,  d = −h·g/√v")
                        : scaling == Scaling::Rmsprop
                            ? Message::math("v ← β·v + (1 − β)·g²,  d = −h·g/√v")
                            : Message::math("m ← β₁·m + (1 − β₁)·g,  v ← β₂·v + (1 − β₂)·g²,  d = −h·m̂/√v̂"));
                    step.work(Message::math("d = −%1·%2/%3 = %4", h, display(m, 4), display(v.cwiseSqrt(), 4),
                                            display(move)));
                    sketch::arrow(step, x, x + move, Role::Model, Text("velocity"));
                }};
    }

private:
    Scaling scaling_;
    double h_;
    double meanDecay_;
    double squareDecay_;
    Vector mean_;
    Vector squares_;
    double count_ = 0;
};

template <Scaling Kind>
Task<Stop> adaptiveDescent(LocalSearch& local) {
    return descend(local, std::make_unique<AdaptiveSteps>(local, Kind), StepRule::Whole);
}

Parameter rate(std::string_view fallback) {
    return positiveParameter("step", "h", Text("About the length of the first step along each axis."),
                             fallback, {1e-4, 10});
}

constexpr Text squaresHelp("The share of the mean squared gradient that is kept at each step.");

} // namespace

Method adagradMethod() {
    return localMethod("adagrad", Text("AdaGrad"), MethodFamily::Gradient,
                       Text("Divides each component of the gradient by the root of all its squares so far, "
                            "so the steps only ever shrink."),
                       {rate("1"), gradientAccuracy()}, adaptiveDescent<Scaling::Adagrad>);
}

Method rmspropMethod() {
    return localMethod("rmsprop", Text("RMSProp"), MethodFamily::Gradient,
                       Text("Divides each component of the gradient by the root of its recent squares. Its "
                            "steps keep their length, so it ends up swinging about the minimum."),
                       {rate("0.01"), shareParameter("beta", "β", squaresHelp, "0.9"), gradientAccuracy()},
                       adaptiveDescent<Scaling::Rmsprop>);
}

Method adamMethod() {
    return localMethod(
        "adam", Text("Adam"), MethodFamily::Gradient, Text("Joins momentum to the scaling of RMSProp."),
        {rate("0.1"),
         shareParameter("beta1", "β₁", Text("The share of the mean gradient that is kept at each step."),
                        "0.9"),
         shareParameter("beta2", "β₂", squaresHelp, "0.999"), gradientAccuracy()},
        adaptiveDescent<Scaling::Adam>);
}

} // namespace extremum
