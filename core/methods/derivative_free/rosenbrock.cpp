#include "core/methods/local/local_search.hpp"

namespace extremum {
namespace {

void drawAxes(Step& step, const Vector& origin, const Matrix& axes, double length, Role role) {
    for (Eigen::Index j = 0; j < axes.cols(); ++j) {
        sketch::arrow(step, origin, origin + length * axes.col(j), role, subscripted("V", j + 1));
    }
}

/// The first new axis is the stage's whole move; each later one leaves out one more of the old axes.
Matrix rotated(const Matrix& axes, const Vector& move) {
    const Vector shares = axes.transpose() * move;
    Matrix sums(axes.rows(), axes.cols());
    for (Eigen::Index j = 0; j < axes.cols(); ++j) {
        sums.col(j) = axes.rightCols(axes.cols() - j) * shares.tail(axes.cols() - j);
    }
    return orthonormalised(sums);
}

Task<Stop> rotatingCoordinates(LocalSearch& local) {
    enum class Seen { Nothing, Success, SuccessThenFailure };
    const Eigen::Index n = local.dimension();
    Matrix axes = Matrix::Identity(n, n);
    Vector steps = Vector::Constant(n, local.number("step"));
    for (;;) {
        const EvaluatedPoint stageStart = local.current();
        EvaluatedPoint point = stageStart;
        local.show([x = point.x, axes, length = steps.cwiseAbs().maxCoeff()](Step& step) {
            drawAxes(step, x, axes, length, Role::Guide);
        });
        // An axis along which nothing helps would hold the stage up for ever.
        const double hopeless = std::max(1e-3 * steps.cwiseAbs().maxCoeff(), roundingUnit(point.x.norm()));
        std::vector<Seen> seen(n);
        for (Eigen::Index j = 0; std::ranges::count(seen, Seen::SuccessThenFailure) < n; j = (j + 1) % n) {
            const Vector x = point.x + steps[j] * axes.col(j);
            local.say([from = point.x, x, j, h = steps[j]](Step& step) {
                step.say(Text("A step h = %1 is tried along axis %2. After a success h is multiplied by α, "
                              "and after a failure by β.")
                             .with(h, j + 1));
                explainMoveAlong(step, "x + h·Vⱼ", from, h, (x - from) / h);
                sketch::arrow(step, from, x, Role::Chosen);
                step.nameShape("h Vⱼ");
            });
            const EvaluatedPoint candidate =
                co_await local.evaluate(x, "axis", Text("Exploring along an axis"));
            const bool success = candidate.betterThan(point);
            point = success ? candidate : point;
            steps[j] *= local.number(success ? "alpha" : "beta");
            if (success && seen[j] == Seen::Nothing) {
                seen[j] = Seen::Success;
            } else if (!success && (seen[j] == Seen::Success || std::abs(steps[j]) <= hopeless)) {
                seen[j] = Seen::SuccessThenFailure;
            }
        }
        const Vector move = point.x - stageStart.x;
        axes = move.isZero(0) ? axes : rotated(axes, move);
        steps = steps.cwiseAbs().cwiseMax(hopeless);
        local.show([x = point.x, axes, move, length = move.norm() / 2](Step& step) {
            step.say(Text("Every axis has had a success and then a failure. The axes turn so that the first "
                          "one points along the move s of the whole stage."));
            step.rule(Message::math("V₁ = s/|s|"));
            step.work(length > 0 ? Message::math("= %1·%2 = %3", 1 / move.norm(), display(move),
                                                 display(axes.col(0)))
                                 : Message::math("s = %1", display(move)));
            drawAxes(step, x, axes, length, Role::Model);
        });
        co_await local.accept(point, "rotate", Text("The axes turn"));
        if (const std::optional<Stop> stop = local.stopIfSmall(std::max(move.norm(), steps.maxCoeff()))) {
            co_return *stop;
        }
    }
}

} // namespace

Method rosenbrockMethod() {
    Parameter alpha =
        positiveParameter("alpha", "α", Text("After a success"),
                          Text("A step is multiplied by this after a success."), "3", {1.1, 10});
    alpha.allowed.from = 1;
    const Parameter beta{.key = "beta",
                         .symbol = "β",
                         .name = Text("After a failure"),
                         .help = Text("A step is multiplied by this after a failure, which turns it back."),
                         .fallback = "-0.5",
                         .allowed = {-1, 0},
                         .strict = true};
    return localMethod("rosenbrock", Text("Rosenbrock"), MethodFamily::DerivativeFree,
                       Text("Steps along a set of axes, then turns them so that the first points the way it "
                            "has come. The axes line up with a ravine."),
                       {firstStep("0.1"), alpha, beta, stepAccuracy()}, rotatingCoordinates);
}

} // namespace extremum
