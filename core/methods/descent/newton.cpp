#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

enum class Variant { Plain, WithLineSearch, Modified };

SearchDirection newtonDirection(LocalSearch& local, const GradientState& state, Variant variant) {
    const Matrix hessian = state.restricted(local.hessian(state.at));
    if (!hessian.allFinite()) {
        return {.why = [](Step& /*step*/) {},
                .stop = Stop{StopReason::Stalled,
                             Text("There is no Hessian at %1: the function has no values around it.")
                                 .with(display(state.at.x))},
                .label = Text("Stuck")};
    }
    const EigenDecomposition eigen(hessian);
    const bool sound = eigen.least() > 0 && !eigen.singular();
    const bool repairs = variant == Variant::Modified && !sound;
    const Matrix used = !repairs                                          ? hessian
                        : local.parameters().text("repair") == "spectral" ? eigen.repaired()
                                                                          : choleskyRepaired(hessian);
    const bool solvable = repairs || !eigen.singular();
    SearchDirection direction{
        solvable ? Vector(-(repairs ? EigenDecomposition(used) : eigen).solve(state.gradient)) : Vector(),
        true};
    direction.why = [=, x = state.at.x, g = state.gradient, d = direction.direction](Step& step) {
        step.say(Text("The Hessian is H = %1, with eigenvalues %2.")
                     .with(displayMatrix(hessian), display(eigen.values, 4)));
        if (repairs) {
            step.warn(Text("It is not safely positive definite, so it is repaired to %1.")
                          .with(displayMatrix(used)));
            sketch::model(step, x, g, hessian, Role::Discarded);
        } else if (!sound && solvable) {
            step.warn(Text(
                "It is not positive definite: the step leads to a saddle or a peak of the quadratic model."));
        }
        if (solvable) {
            step.rule(Message::math("d = −H⁻¹·g"));
            step.work(Message::math("= %1", display(d)));
            sketch::model(step, x, g, used, Role::Model);
        }
    };
    if (!solvable) {
        direction.stop = {StopReason::Stalled,
                          Text("The Hessian is singular, so the quadratic model has no single stationary "
                               "point. The modified Newton method can go on from here.")};
        direction.label = Text("Singular Hessian");
    } else if (variant == Variant::WithLineSearch && direction.direction.dot(state.gradient) >= 0) {
        direction.stop = {
            StopReason::Stalled,
            Text("Newton's direction leads uphill, because the Hessian is not positive definite. "
                 "The modified Newton method can go on from here.")};
        direction.label = Text("Uphill");
    }
    return direction;
}

template <Variant Kind>
Task<Stop> newton(LocalSearch& local) {
    return descend(local, memoryless([](LocalSearch& at, const GradientState& state) {
                       return newtonDirection(at, state, Kind);
                   }),
                   Kind == Variant::Plain ? StepRule::Whole : StepRule::LineSearch);
}

} // namespace

Method newtonMethod() {
    return localMethod("newton", Text("Newton"), MethodFamily::Newton,
                       Text("Jumps to the stationary point of the quadratic model. Near a minimum it doubles "
                            "the correct digits at each step, but a saddle draws it just as well."),
                       {gradientAccuracy()}, newton<Variant::Plain>);
}

Method newtonRaphsonMethod() {
    return localMethod("newton-raphson", Text("Newton–Raphson"), MethodFamily::Newton,
                       Text("Newton's direction with a line search, so that the value never gets worse."),
                       withLineSearch({gradientAccuracy()}, "0.5"), newton<Variant::WithLineSearch>);
}

Method newtonModifiedMethod() {
    const Parameter repair =
        choiceParameter("repair", "H", Text("How a Hessian that is not positive definite is repaired."),
                        {{"spectral", Text("By its eigenvalues")}, {"cholesky", Text("Modified Cholesky")}});
    return localMethod("newton-modified", Text("Modified Newton"), MethodFamily::Newton,
                       Text("Repairs the Hessian to a positive definite one first, so that Newton's "
                            "direction always leads downhill."),
                       withLineSearch({repair, gradientAccuracy()}, "0.5"), newton<Variant::Modified>);
}

} // namespace extremum
