#include "core/methods/local/stop_criterion.hpp"

namespace extremum {

Parameter stopParameter() {
    // In the order of StopCriterion.
    return advanced(
        choiceParameter("stop", "", Text("Stop rule"),
                        Text("What must fall to ε for the search to stop: the length of the gradient, the "
                             "length of the last step, the change in f over that step, or all three."),
                        {{"own", Text("The method's own")},
                         {"gradient", Text("By the gradient")},
                         {"step", Text("By the step")},
                         {"value", Text("By the change in f")},
                         {"all", Text("By all three")}}));
}

StopCriterion stopCriterionOf(const Parameters& parameters) {
    static const std::vector<Parameter::Preset> choices = stopParameter().presets;
    return parameters.has("stop")
               ? static_cast<StopCriterion>(
                     std::ranges::find(choices, parameters.text("stop"), &Parameter::Preset::value) -
                     choices.begin())
               : StopCriterion::Own;
}

std::optional<Stop> stopBy(StopCriterion criterion, const IterationChange& change, double eps) {
    const auto ifSmall = [eps](double measure, Text words) {
        return measure <= eps
                   ? std::optional(Stop{StopReason::Accuracy, words.with(measure, eps), measure, eps})
                   : std::nullopt;
    };
    switch (criterion) {
    case StopCriterion::Gradient:
        return ifSmall(change.gradient, Text("The gradient has length %1 ≤ ε = %2."));
    case StopCriterion::Step: return ifSmall(change.step, Text("The last step has length %1 ≤ ε = %2."));
    case StopCriterion::Value:
        return ifSmall(change.value, Text("The last step has changed the value by %1 ≤ ε = %2."));
    case StopCriterion::All:
        if (change.step <= eps && change.value <= eps && change.gradient <= eps) {
            return Stop{StopReason::Accuracy,
                        Text("The last step has length %1, it has changed the value by %2, and the gradient "
                             "has length %3. None of these exceeds ε = %4.")
                            .with(change.step, change.value, change.gradient, eps),
                        std::max({change.step, change.value, change.gradient}), eps};
        }
        break;
    case StopCriterion::Own: break;
    }
    return std::nullopt;
}

} // namespace extremum
