#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// d = −h·m/√v: each component of the gradient m is divided by its own typical size.
Vector scaledStep(double h, const Vector& m, const Vector& v) {
    constexpr double guard = 1e-8; // Against division by 0, as in Kingma and Ba's paper.
    return -h * (m.array() / (v.array().sqrt() + guard));
}

SearchDirection scaledByRoot(LocalSearch& local, double h, const Vector& mean, const Vector& squares,
                             const char* rule) {
    const auto explanation = [from = local.current().trial, h, keptMean = KeptVector(local.search(), mean),
                              keptSquares = KeptVector(local.search(), squares),
                              rule](const StepInTrace& at) {
        const Vector x = asVector(at.trace.point(from));
        const Vector m = keptMean.in(at.trace);
        const Vector v = keptSquares.in(at.trace);
        const Vector d = scaledStep(h, m, v);
        at.step.say(Text("Squares, roots and division act on each coordinate separately."));
        at.step.rule(Message::math(rule));
        at.step.work(
            Message::math("d = −%1·%2/%3 = %4", h, display(m, 4), display(v.cwiseSqrt(), 4), display(d)));
        sketch::arrow(at.step, x, x + d, Role::Model, Text("velocity"));
        at.step.nameShape("d");
    };
    return {.d = scaledStep(h, mean, squares), .scaled = true, .explanation = local.keep(explanation)};
}

class Adagrad : public DirectionRule {
public:
    explicit Adagrad(const LocalSearch& local)
        : h_(local.number("step")), v_(Vector::Zero(local.dimension())) {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const Vector& g = state.gradient;
        v_ = v_ + g.cwiseAbs2();
        return scaledByRoot(local, h_, g, v_, "v ← v + g²,  d = −h·g/√v");
    }

private:
    double h_;
    Vector v_;
};

class Rmsprop : public DirectionRule {
public:
    explicit Rmsprop(const LocalSearch& local)
        : h_(local.number("step")), beta_(local.number("beta")), v_(Vector::Zero(local.dimension())) {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const Vector& g = state.gradient;
        v_ = beta_ * v_ + (1 - beta_) * g.cwiseAbs2();
        return scaledByRoot(local, h_, g, v_, "v ← β·v + (1 − β)·g²,  d = −h·g/√v");
    }

private:
    double h_;
    double beta_;
    Vector v_;
};

class Adam : public DirectionRule {
public:
    explicit Adam(const LocalSearch& local)
        : h_(local.number("step")), beta1_(local.number("beta1")), beta2_(local.number("beta2")),
          m_(Vector::Zero(local.dimension())), v_(m_) {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const Vector& g = state.gradient;
        ++k_;
        m_ = beta1_ * m_ + (1 - beta1_) * g;
        v_ = beta2_ * v_ + (1 - beta2_) * g.cwiseAbs2();
        // Both averages start from 0, and this corrects for that.
        const Vector mHat = m_ / (1 - std::pow(beta1_, k_));
        const Vector vHat = v_ / (1 - std::pow(beta2_, k_));
        return scaledByRoot(local, h_, mHat, vHat,
                            "m ← β₁·m + (1 − β₁)·g,  v ← β₂·v + (1 − β₂)·g²,  d = −h·m̂/√v̂");
    }

private:
    double h_;
    double beta1_;
    double beta2_;
    Vector m_;
    Vector v_;
    double k_ = 0;
};

template <class Scaling>
Task<Stop> adaptiveDescent(LocalSearch& local) {
    return descend(local, std::make_unique<Scaling>(local), StepRule::Whole);
}

Parameter rate(std::string_view fallback) {
    return positiveParameter("step", "h", Text("First step"),
                             Text("About the length of the first step along each axis."), fallback,
                             {1e-4, 10});
}

constexpr Text squaresHelp("The share of the mean squared gradient that is kept at each step.");

} // namespace

Method adagradMethod() {
    return localMethod("adagrad", Text("AdaGrad"), MethodFamily::Gradient,
                       Text("Divides each component of the gradient by the root of all its squares so far, "
                            "so the steps only ever shrink."),
                       {rate("1"), gradientAccuracy()}, adaptiveDescent<Adagrad>);
}

Method rmspropMethod() {
    return localMethod("rmsprop", Text("RMSProp"), MethodFamily::Gradient,
                       Text("Divides each component of the gradient by the root of its recent squares. Its "
                            "steps keep their length, so it ends up swinging about the minimum."),
                       {rate("0.01"),
                        shareParameter("beta", "β", Text("Memory of squares"), squaresHelp, "0.9"),
                        gradientAccuracy()},
                       adaptiveDescent<Rmsprop>);
}

Method adamMethod() {
    return localMethod(
        "adam", Text("Adam"), MethodFamily::Gradient,
        Text("Averages the recent gradients, as the momentum method does, and divides each coordinate by its "
             "typical size, as RMSProp does."),
        {rate("0.1"),
         shareParameter("beta1", "β₁", Text("Memory of gradients"),
                        Text("The share of the mean gradient that is kept at each step."), "0.9"),
         shareParameter("beta2", "β₂", Text("Memory of squares"), squaresHelp, "0.999"), gradientAccuracy()},
        adaptiveDescent<Adam>);
}

} // namespace extremum
