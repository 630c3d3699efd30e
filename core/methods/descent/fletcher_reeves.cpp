#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

class ConjugateGradients : public DirectionRule {
public:
    explicit ConjugateGradients(double period) : period_(period) {}

    SearchDirection choose(LocalSearch& /*local*/, const GradientState& state) override {
        const double square = state.gradient.squaredNorm();
        const bool due = period_ > 0 && age_ >= period_;
        const double beta = age_ == 0 || due ? 0 : square / lastSquare_;
        const Vector kept = beta == 0 ? Vector::Zero(state.gradient.size()) : Vector(beta * last_);
        last_ = kept - state.gradient;
        age_ = beta == 0 ? 1 : age_ + 1;
        const double before = std::exchange(lastSquare_, square);
        return {last_, false, [beta, due, square, before, d = last_](Step& step) {
                    if (due) {
                        step.warn(Text("Restart: the cycle of conjugate directions is complete."));
                    }
                    step.quantities.push_back({"beta", beta});
                    step.rule(beta == 0 ? Message::math("d = −g")
                                        : Message::math("d = −g + β·d₋₁,  β = |g|²/|g₋₁|²"));
                    step.work(beta == 0 ? Message::math("= %1", display(d))
                                        : Message::math("β = %1/%2 = %3,  d = %4", square, before, beta,
                                                        display(d)));
                }};
    }

    bool restart() override { return std::exchange(age_, 0) > 1; }

private:
    double period_;
    double age_ = 0;
    double lastSquare_ = 0;
    Vector last_;
};

} // namespace

Method fletcherReevesMethod() {
    const Parameter restart = countParameter(
        "restart", "↺",
        Text("Iterations between restarts; the number of variables unless set, and 0 for none."), "", 0);
    return localMethod("fletcher-reeves", Text("Fletcher–Reeves"), MethodFamily::Gradient,
                       Text("Conjugate gradients: adds a part of the last direction to the antigradient. On "
                            "a quadratic it ends in N steps, with no matrix to keep."),
                       withLineSearch({restart, gradientAccuracy()}, "0.0001"), [](LocalSearch& local) {
                           const double period =
                               local.parameters().numberOr("restart", static_cast<double>(local.dimension()));
                           return descend(local, std::make_unique<ConjugateGradients>(period),
                                          StepRule::LineSearch);
                       });
}

} // namespace extremum
