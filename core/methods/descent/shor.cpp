#include "core/methods/descent/descent.hpp"
#include "core/methods/local/confirmation.hpp"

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
        local.say([from = point.x, x](Step& step) { sketch::arrow(step, from, x, Role::Chosen); });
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

Task<Stop> spaceDilation(LocalSearch& local) {
    const Matrix identity = Matrix::Identity(local.dimension(), local.dimension());
    Matrix transform = identity;
    Vector free = Vector::Ones(local.dimension());
    EvaluatedPoint best = local.current();
    for (double h = local.number("step");;) {
        const GradientState state(local);
        if (const std::optional<Stop> stop = stopOnGradient(local, state)) {
            co_return co_await concludeOnGradient(local, *stop, state.free);
        }
        if (std::exchange(free, state.free) != state.free) {
            transform = state.free.asDiagonal();
            local.say([](Step& step) {
                step.warn(Text("Restart: other variables are now held at their bounds."));
            });
        }
        const Vector direction = -transform * (transform.transpose() * state.gradient).normalized();
        local.show([state, direction, transform, h](Step& step) {
            explainGradient(step, state, h * direction.norm());
            step.rule(Message::math("d = −B·Bᵀg/|Bᵀg|"));
            step.work(Message::math("B = %1,  d = %2", displayMatrix(transform), display(direction)));
            // The ball of radius h in the dilated space.
            if (const EigenDecomposition axes(transform * transform.transpose()); !axes.singular()) {
                const Matrix inverse =
                    axes.vectors * axes.values.cwiseInverse().asDiagonal() * axes.vectors.transpose();
                step.geometry.push_back(
                    {Quadric{sketch::location(state.at.x), sketch::location(inverse.reshaped()), {h * h}},
                     Role::Model, Layer::Space});
            }
        });
        const EvaluatedPoint next = co_await stepPastMinimum(local, direction, h);
        if (next.x ==
            state.at.x) { // The dilated direction runs into a bound, or the step is lost in rounding.
            if (transform == Matrix(free.asDiagonal())) {
                co_return co_await noProgress(local, state.gradient.norm());
            }
            transform = free.asDiagonal();
            local.say([](Step& step) { step.warn(Text("Restart: the last direction led nowhere.")); });
            continue;
        }
        const Vector change =
            (transform.transpose() * (local.gradient(next).cwiseProduct(free) - state.gradient)).normalized();
        if (change.allFinite()) {
            transform += (1 / local.number("alpha") - 1) * transform * change * change.transpose();
            // Keeps B near 1 in size, so that h alone carries the scale.
            const double size = transform.cwiseAbs().maxCoeff();
            transform /= size;
            h *= size;
        }
        local.say([change](Step& step) {
            step.say(Text("Space is then dilated α times along the change of the gradient, ξ = %1.")
                         .with(display(change, 4)));
        });
        best = next.betterThan(best) ? next : best;
        co_await local.accept(next, "dilate", Text("A step, and a dilation of space"));
        if (const std::optional<Stop> stop =
                local.stopIfSmall(std::max((next.x - state.at.x).norm(), h / 1000))) {
            co_return co_await confirmed(local, best, *stop);
        }
    }
}

} // namespace

Method shorMethod() {
    Parameter alpha = positiveParameter("alpha", "α", Text("How many times space is dilated at each step."),
                                        "2", {1.1, 10});
    alpha.allowed.from = 1;
    Parameter accuracy = gradientAccuracy();
    accuracy.help = Text("The search stops when the gradient or the step is no longer than this.");
    return localMethod("shor", Text("Shor's r-algorithm"), MethodFamily::Gradient,
                       Text("Dilates space along the difference of successive gradients, which points across "
                            "a ravine. It copes with kinks."),
                       {alpha, firstStep("1"), accuracy}, spaceDilation);
}

} // namespace extremum
