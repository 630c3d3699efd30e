#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// The path from the current point to the model's minimum along the antigradient, and on to its
/// true minimum. The model falls all along it.
struct Dogleg {
    Dogleg(const Vector& gradient, const Matrix& matrix, bool exact)
        : cauchy(-gradient.squaredNorm() / gradient.dot(matrix * gradient) * gradient),
          newton(-ScaledSystem(matrix, exact).solve(gradient)) {}

    [[nodiscard]] Vector within(double radius) const {
        if (newton.norm() <= radius) {
            return newton;
        }
        if (cauchy.norm() >= radius) {
            return radius * cauchy.normalized();
        }
        const Vector leg = newton - cauchy;
        const double along = cauchy.dot(leg);
        return cauchy +
               (std::sqrt(along * along + leg.squaredNorm() * (radius * radius - cauchy.squaredNorm())) -
                along) /
                   leg.squaredNorm() * leg;
    }

    /// The steps to the two minima.
    Vector cauchy;
    Vector newton;
};

/// f(x + p) ≈ f + gᵀp + pᵀB·p/2, where B is the Hessian, made positive definite if it is not.
struct QuadraticModel {
    QuadraticModel(LocalSearch& local, const GradientState& state)
        : g(state.gradient), b(state.restricted(local.hessian(state.at))) {
        const Matrix finite = b.allFinite() ? b : Matrix::Zero(b.rows(), b.cols());
        repaired = !ScaledSystem(finite, local.derivativesAreExact()).safelyPositive();
        if (repaired) {
            b = EigenDecomposition(finite).repaired();
        }
    }

    [[nodiscard]] double gain(const Vector& p) const { return -g.dot(p) - p.dot(b * p) / 2; }

    Vector g;
    Matrix b;
    bool repaired = false;
};

/// The usual rule: shrink under a quarter of the promised gain, and grow over three quarters if the step has
/// reached the edge.
double nextRadius(double radius, double stepLength, double ratio) {
    if (ratio < 0.25) {
        return stepLength / 4;
    }
    return ratio > 0.75 && stepLength > 0.99 * radius ? 2 * radius : radius;
}

StepDetail explainRegion(const GradientState& state, const QuadraticModel& model, const Dogleg& path,
                         double radius) {
    return [state, model, path, radius](Step& step) {
        const Vector& x = state.at.x;
        explainGradient(step, state, 0);
        if (model.repaired) {
            step.warn(Text("The Hessian is not safely positive definite, so the model is repaired."));
        }
        step.say(Text("The step d follows the dogleg path of the quadratic model m, no farther than the "
                      "radius Δ = %1.")
                     .with(radius));
        step.rule(Message::math("m(d) = f + gᵀd + dᵀH d/2 → min,  |d| ≤ Δ"));
        step.work(Message::math("H = %1,  d = %2", displayMatrix(model.b), display(path.within(radius))));
        sketch::ball(step, x, radius, Role::Chosen);
        step.nameShape("Δ");
        sketch::model(step, x, model.g, model.b, Role::Model);
        sketch::segment(step, x, x + path.cauchy, Role::Guide);
        sketch::segment(step, x + path.cauchy, x + path.newton, Role::Guide);
    };
}

StepDetail explainRadius(double gain, double promised, double ratio, double radius) {
    return [=](Step& step) {
        step.quantities.push_back({"radius", radius});
        step.say(Text("The share ρ of the promised gain that has come true sets the next radius, %1.")
                     .with(radius));
        step.rule(Message::math("ρ = (f − f(x + d))/(f − m(d))"));
        step.work(Message::math("= %1/%2 = %3", operand(gain), operand(promised), displayNumber(ratio, 3)));
    };
}

Task<Stop> trustRegion(LocalSearch& local) {
    constexpr double leastRatio = 1e-4; // Almost any gain is worth taking.
    for (double radius = local.number("radius");;) {
        const GradientState state(local);
        if (const std::optional<Stop> stop = stopOnGradient(local, state)) {
            co_return co_await concludeOnGradient(local, *stop);
        }
        const QuadraticModel model(local, state);
        const Dogleg path(model.g, model.b, local.derivativesAreExact());
        for (;;) {
            const Vector p = path.within(radius);
            const Vector x = local.clipped(state.at.x + p);
            if (radius < 2 * roundingUnit(x.norm() + 1e-100)) {
                co_return noProgress(local, state.gradient.norm());
            }
            local.show(explainRegion(state, model, path, radius));
            const EvaluatedPoint next = co_await local.evaluate(x, "step", Text("A step within the region"));

            const double promised = model.gain(x - state.at.x);
            const double ratio = promised > 0 && next.defined() ? (state.at.z - next.z) / promised : 0;
            radius = nextRadius(radius, p.norm(), ratio);
            local.say(explainRadius(state.at.z - next.z, promised, ratio, radius));
            if (ratio > leastRatio) {
                co_await local.accept(next, "descent", Text("The step is taken"));
                break;
            }
            co_await local.accept(state.at, "reject", Text("The step is refused"));
        }
    }
}

} // namespace

Method trustRegionMethod() {
    return localMethod(
        "trust-region", Text("Trust region"), MethodFamily::Newton,
        Text("Minimises the quadratic model within a ball, and grows or shrinks the ball by how well the "
             "model foretold the gain."),
        {positiveParameter("radius", "Δ", Text("First radius"), Text("The first radius."), "1", {0.01, 10}),
         gradientAccuracy()},
        trustRegion);
}

} // namespace extremum
