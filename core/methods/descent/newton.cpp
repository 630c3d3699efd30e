#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

enum class Variant { Plain, WithLineSearch, Modified };

SearchDirection newtonHeading(LocalSearch& local, const GradientState& slope, Variant variant) {
    const Matrix hessian = slope.restricted(local.hessian(slope.at));
    if (!hessian.allFinite()) {
        return {.why = [](Step& /*step*/) {},
                .stop = Stop{StopReason::Stalled,
                             Text("There is no Hessian at %1: the function has no values around it.")
                                 .with(display(slope.at.x))},
                .label = Text("Stuck")};
    }
    const EigenDecomposition spectrum(hessian);
    const bool sound = spectrum.least() > 0 && !spectrum.singular();
    const bool repairs = variant == Variant::Modified && !sound;
    const Matrix used = !repairs                                          ? hessian
                        : local.parameters().text("repair") == "spectral" ? spectrum.repaired()
                                                                          : choleskyRepaired(hessian);
    const bool solvable = repairs || !spectrum.singular();
    SearchDirection heading{
        solvable ? Vector(-(repairs ? EigenDecomposition(used) : spectrum).solve(slope.gradient)) : Vector(),
        true};
    heading.why = [=, x = slope.at.x, g = slope.gradient, d = heading.direction](Step& step) {
        step.say(Text("The Hessian is H = %1, with eigenvalues %2.")
                     .with(displayMatrix(hessian), display(spectrum.values, 4)));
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
        heading.stop = {StopReason::Stalled,
                        Text("The Hessian is singular, so the quadratic model has no single stationary "
                             "point. The modified Newton method can go on from here.")};
        heading.label = Text("Singular Hessian");
    } else if (variant == Variant::WithLineSearch && heading.direction.dot(slope.gradient) >= 0) {
        heading.stop = {StopReason::Stalled,
                        Text("Newton's direction leads uphill, because the Hessian is not positive definite. "
                             "The modified Newton method can go on from here.")};
        heading.label = Text("Uphill");
    }
    return heading;
}

template <Variant Kind>
Task<Stop> newton(LocalSearch& local) {
    return descend(local, compassOf([](LocalSearch& at, const GradientState& slope) {
                       return newtonHeading(at, slope, Kind);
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
