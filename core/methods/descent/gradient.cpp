#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

std::unique_ptr<DirectionRule> antigradient(LocalSearch& local, double h = 1) {
    const KeptDetail* explanation = local.keep([h](const StepInTrace& at) {
        const Message d = display(-h * asVector(at.gradient));
        at.step.rule(h == 1 ? Message::math("d = −g") : Message::math("d = −h·g"));
        at.step.work(h == 1 ? Message::math("= %1", d)
                            : Message::math("= −%1·%2 = %3", h, Message::point(at.gradient), d));
    });
    return memoryless([h, explanation](LocalSearch& /*local*/, const GradientState& state) {
        return SearchDirection{.d = -h * state.gradient, .explanation = explanation};
    });
}

Task<Stop> gradientDescent(LocalSearch& local) {
    const std::string& rule = local.parameters().text("rule");
    if (rule == "constant" ||
        (rule == "auto" && local.parameters().has("step") && !local.parameters().has("split"))) {
        return descend(local, antigradient(local, local.parameters().numberOr("step", 0.001)),
                       StepRule::Whole);
    }
    return descend(local, antigradient(local), StepRule::Splitting);
}

} // namespace

Method gradientMethod() {
    const Parameter rule =
        choiceParameter("rule", "", Text("Step rule"),
                        Text("Whether the step stays as it is, or is halved until the value improves."),
                        {{"auto", Text("Constant if h is set")},
                         {"constant", Text("Constant step")},
                         {"split", Text("Split step")}});
    const Parameter step = positiveParameter("step", "h", Text("Step multiplier"),
                                             Text("The multiplier of the gradient. Unless set, it is 0.001 "
                                                  "for a constant step and 1 for a split one."),
                                             "", {1e-4, 2});
    Parameter split = shareParameter("split", "λ", Text("Splitting factor"),
                                     Text("What a split step is multiplied by when it fails; 0.5 unless set. "
                                          "Setting it makes the step a split one."),
                                     "");
    split.slider = {0.05, 0.95};
    return localMethod("gradient", Text("Gradient method"), MethodFamily::Gradient,
                       Text("Steps against the gradient. If a constant step is too long, the points run "
                            "away, and if it is too short, progress is very slow."),
                       {step, rule, gradientAccuracy(), advanced(split)}, gradientDescent);
}

Method steepestMethod() {
    return localMethod("steepest", Text("Steepest descent"), MethodFamily::Gradient,
                       Text("Goes against the gradient as far as the function falls. Successive steps are at "
                            "right angles, so it zigzags in a ravine."),
                       withLineSearch({gradientAccuracy()}, "0.0001"), [](LocalSearch& local) {
                           return descend(local, antigradient(local), StepRule::LineSearch);
                       });
}

} // namespace extremum
