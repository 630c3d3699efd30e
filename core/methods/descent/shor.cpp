#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// Equal steps along `direction` until the function rises. An exact line search would stop on a
/// kink, where no direction need lead down; stepping over it gives the gradient of the far side.
Task<EvaluatedPoint> stepPastMinimum(LocalSearch& local, Vector direction, double& h) {
    EvaluatedPoint point = local.current();
    for (int made = 1;; ++made) {
        const Vector x = local.clipped(point.x + h * direction);
        if (x == point.x) {
            co_return point;
        }
        local.say([from = point.x, x, h](Step& step) {
            explainMoveAlong(step, "x + h·d", from, h, (x - from) / h);
            sketch::arrow(step, from, x, Role::Chosen);
            step.nameShape("d h");
        });
        const EvaluatedPoint next = co_await local.evaluate(x, "step", Text("A step along the direction"));
        if (!next.defined()) {
            h /= 2;
            continue;
        }
        const bool rises = !next.betterThan(point) || !(local.gradient(next).dot(next.x - point.x) < 0);
        point = next;
        if (rises) {
            h *= made == 1 ? 0.9 : 1;
            co_return point;
        }
        h *= made >= 3 ? 1.5 : 1;
    }
}

StepDetail explainDilatedDirection(const GradientState& state, const Matrix& b, const Vector& direction,
                                   double h) {
    return [state, b, direction, h](Step& step) {
        explainGradient(step, state, h * direction.norm());
        step.rule(Message::math("d = −B·Bᵀg/|Bᵀg|"));
        step.work(Message::math("B = %1,  d = %2", displayMatrix(b), display(direction)));
        // The ball of radius h in the dilated space.
        if (const EigenDecomposition axes(b * b.transpose()); !axes.singular()) {
            const Matrix inverse =
                axes.vectors * axes.values.cwiseInverse().asDiagonal() * axes.vectors.transpose();
            step.geometry.push_back(
                {Quadric{sketch::location(state.at.x), sketch::location(inverse.reshaped()), {h * h}},
                 Role::Model, Layer::Space});
        }
    };
}

StepDetail explainDilation(const Vector& xi, double alpha) {
    return [xi, alpha](Step& step) {
        step.say(Text("The space is then stretched α times along ξ = %1, the direction in which the gradient "
                      "has changed. The matrix B keeps all such stretches.")
                     .with(display(xi, 4)));
        step.rule(Message::math("B ← B·(I + (1/α − 1)·ξ·ξᵀ)"));
        step.work(Message::math("= B·%1", displayMatrix(Matrix::Identity(xi.size(), xi.size()) +
                                                        (1 / alpha - 1) * xi * xi.transpose())));
    };
}

/// Keeps B near 1 in size, so that h alone carries the scale.
void moveScaleToStep(Matrix& b, double& h) {
    const double size = b.cwiseAbs().maxCoeff();
    b /= size;
    h *= size;
}

Task<Stop> spaceDilation(LocalSearch& local) {
    const double alpha = local.number("alpha");
    double h = local.number("step");
    Matrix b = Matrix::Identity(local.dimension(), local.dimension());
    FreeVariables free(local.dimension());
    EvaluatedPoint best = local.current();
    for (;;) {
        const GradientState state(local);
        if (const std::optional<Stop> stop = stopOnGradient(local, state)) {
            co_return co_await concludeOnGradient(local, *stop);
        }
        const Matrix undilated = state.free.asDiagonal();
        if (free.update(state)) {
            b = undilated;
            announce(local, restartAtBounds);
        }

        const Vector direction = -b * (b.transpose() * state.gradient).normalized();
        local.show(explainDilatedDirection(state, b, direction, h));
        const EvaluatedPoint next = co_await stepPastMinimum(local, direction, h);
        // The direction may run into a bound, or the step be lost in rounding.
        if (next.x == state.at.x) {
            if (b == undilated) {
                co_return noProgress(local, state.gradient.norm());
            }
            b = undilated;
            announce(local, restartAtDeadEnd);
            continue;
        }

        const Vector r = local.gradient(next).cwiseProduct(state.free) - state.gradient;
        const Vector xi = (b.transpose() * r).normalized();
        if (xi.allFinite()) {
            b += (1 / alpha - 1) * b * xi * xi.transpose();
            moveScaleToStep(b, h);
        }
        local.say(explainDilation(xi, alpha));

        best = next.betterThan(best) ? next : best;
        co_await local.accept(next, "dilate", Text("A step, and a dilation of space"));
        if (const std::optional<Stop> stop =
                local.stopIfSmall(std::max((next.x - state.at.x).norm(), h / 1000))) {
            co_return *stop;
        }
    }
}

} // namespace

Method shorMethod() {
    Parameter alpha =
        positiveParameter("alpha", "α", Text("Dilation"),
                          Text("How many times space is dilated at each step."), "2", {1.1, 10});
    alpha.allowed.from = 1;
    Parameter accuracy = gradientAccuracy();
    accuracy.help = Text("The search stops when the gradient or the step is no longer than this.");
    return localMethod("shor", Text("Shor's r-algorithm"), MethodFamily::Gradient,
                       Text("Dilates space along the difference of successive gradients, which points across "
                            "a ravine. It copes with kinks."),
                       {alpha, firstStep("1"), accuracy}, spaceDilation);
}

} // namespace extremum
