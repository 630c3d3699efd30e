#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// What an iteration of conjugate gradients hands to the next.
struct ConjugateStep {
    Vector direction;
    /// |g|².
    double gradientSquare = 0;
};

StepDetail explainConjugate(const ConjugateStep& now, const ConjugateStep& previous, double beta,
                            bool cycleIsOver) {
    return [now, before = previous.gradientSquare, beta, cycleIsOver](Step& step) {
        if (cycleIsOver) {
            step.warn(Text("Restart: the cycle of conjugate directions is complete."));
        }
        step.quantities.push_back({"beta", beta});
        if (beta == 0) {
            step.rule(Message::math("d = −g"));
            step.work(Message::math("= %1", display(now.direction)));
        } else {
            step.rule(Message::math("d = −g + β·d_{old},  β = |g|²/|g_{old}|²"));
            step.work(Message::math("β = %1/%2 = %3,  d = %4", now.gradientSquare, before, beta,
                                    display(now.direction)));
        }
    };
}

class ConjugateGradients : public DirectionRule {
public:
    explicit ConjugateGradients(double period) : period_(period) {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        const Vector& gradient = state.gradient;
        const bool cycleIsOver = period_ > 0 && age_ >= period_;
        const double beta = age_ == 0 || cycleIsOver ? 0 : gradient.squaredNorm() / previous_.gradientSquare;
        if (beta == 0) {
            beginCycle(local.dimension());
        }

        const Vector direction = -gradient + beta * previous_.direction;

        ++age_;
        const ConjugateStep before = std::exchange(previous_, {direction, gradient.squaredNorm()});
        return {.d = direction,
                .explanation = local.keep(explainConjugate(previous_, before, beta, cycleIsOver))};
    }

    bool restart() override { return std::exchange(age_, 0) > 1; }

private:
    void beginCycle(Eigen::Index dimension) {
        previous_.direction = Vector::Zero(dimension);
        age_ = 0;
    }

    double period_;
    /// The directions taken in this cycle.
    double age_ = 0;
    ConjugateStep previous_;
};

} // namespace

Method fletcherReevesMethod() {
    const Parameter restart = countParameter(
        "restart", "", Text("Restart period"),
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
