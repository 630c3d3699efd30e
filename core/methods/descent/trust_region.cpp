#include "core/methods/descent/descent.hpp"
#include "core/methods/local/confirmation.hpp"

namespace extremum {
namespace {

/// The path from the current point to the model's minimum along the antigradient, and on to its
/// true minimum. The model falls all along it.
struct Dogleg {
    Dogleg(const Vector& gradient, const Matrix& matrix)
        : knee(-gradient.squaredNorm() / gradient.dot(matrix * gradient) * gradient),
          foot(-EigenDecomposition(matrix).solve(gradient)) {}

    [[nodiscard]] Vector within(double radius) const {
        if (foot.norm() <= radius) {
            return foot;
        }
        if (knee.norm() >= radius) {
            return radius * knee.normalized();
        }
        const Vector shin = foot - knee;
        const double along = knee.dot(shin);
        return knee +
               (std::sqrt(along * along + shin.squaredNorm() * (radius * radius - knee.squaredNorm())) -
                along) /
                   shin.squaredNorm() * shin;
    }

    Vector knee;
    Vector foot;
};

Task<Stop> trustRegion(LocalSearch& local) {
    for (double radius = local.number("radius");;) {
        const GradientState state(local);
        if (const std::optional<Stop> stop = stopOnGradient(local, state)) {
            co_return co_await concludeOnGradient(local, *stop, state.free);
        }
        const Matrix measured = state.restricted(local.hessian(state.at));
        const EigenDecomposition eigen(measured.allFinite() ? measured
                                                            : Matrix::Zero(measured.rows(), measured.cols()));
        const bool repaired = eigen.least() <= 0 || eigen.singular();
        const Matrix matrix = repaired ? eigen.repaired() : measured;
        const Dogleg path(state.gradient, matrix);
        for (bool accepted = false; !accepted;) {
            const Vector x = local.clipped(state.at.x + path.within(radius));
            const Vector move = x - state.at.x;
            if (radius < 2 * roundingUnit(x.norm() + 1e-100)) {
                co_return co_await noProgress(local, state.gradient.norm());
            }
            local.show([=](Step& step) {
                explainGradient(step, state, 0);
                if (repaired) {
                    step.warn(Text("The Hessian is not safely positive definite, so the model is repaired."));
                }
                step.say(Text("The quadratic model is trusted within the radius %1. The step follows the "
                              "dogleg path to that edge, or to the model's minimum.")
                             .with(radius));
                sketch::ball(step, state.at.x, radius, Role::Chosen);
                sketch::model(step, state.at.x, state.gradient, matrix, Role::Model);
                sketch::segment(step, state.at.x, state.at.x + path.knee, Role::Guide);
                sketch::segment(step, state.at.x + path.knee, state.at.x + path.foot, Role::Guide);
            });
            const EvaluatedPoint candidate =
                co_await local.evaluate(x, "step", Text("A step within the region"));
            const double promised = -state.gradient.dot(move) - move.dot(matrix * move) / 2;
            const double ratio =
                promised > 0 && candidate.defined() ? (state.at.z - candidate.z) / promised : 0;
            // The usual thresholds: shrink under a quarter of the promised gain, grow over three quarters.
            const double used = path.within(radius).norm();
            radius = ratio < 0.25 ? used / 4 : ratio > 0.75 && used > 0.99 * radius ? 2 * radius : radius;
            accepted = ratio > 1e-4;
            local.say([ratio, radius](Step& step) {
                step.quantities.push_back({"radius", radius});
                step.say(Text("The gain is %1 of what the model promised, so the radius becomes %2.")
                             .with(displayNumber(ratio, 3), radius));
            });
            const EvaluatedPoint next = accepted ? candidate : state.at;
            co_await local.accept(next, accepted ? "descent" : "reject",
                                  accepted ? Text("The step is taken") : Text("The step is refused"));
        }
    }
}

} // namespace

Method trustRegionMethod() {
    return localMethod(
        "trust-region", Text("Trust region"), MethodFamily::Newton,
        Text("Minimises the quadratic model within a ball, and grows or shrinks the ball by how well the "
             "model foretold the gain."),
        {positiveParameter("radius", "Δ", Text("The first radius."), "1", {0.01, 10}), gradientAccuracy()},
        trustRegion);
}

} // namespace extremum
