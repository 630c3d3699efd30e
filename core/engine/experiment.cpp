#include "core/engine/experiment.hpp"

#include "core/engine/registry.hpp"

namespace extremum {

bool solvesAsLinear(const MethodSetup& setup, const Problem& problem) {
    return methodById(setup.id).needs.kind == ProblemKind::Linear && !whyNotLinear(problem);
}

Problem problemOf(const Experiment& experiment) {
    Problem problem = makeProblem(experiment.problem);
    if (!problem.boundsGiven && std::ranges::any_of(experiment.methods, [&](const MethodSetup& setup) {
            return solvesAsLinear(setup, problem);
        })) {
        problem.bounds.assign(problem.dimension(), {0, infinity});
        problem.view.assign(problem.dimension(), {0, 10});
        std::ranges::transform(problem.start, problem.start.begin(),
                               [](double x) { return std::max(x, 0.0); });
    }
    return problem;
}

Message setupLabel(const MethodSetup& setup, const std::vector<MethodSetup>& all) {
    const Method& method = methodById(setup.id);
    Message label = method.name;
    for (const Parameter& parameter : method.parameters) {
        const auto valueIn = [&](const MethodSetup& any) {
            const auto typed = any.settings.find(parameter.key);
            return typed == any.settings.end() || typed->second.empty() ? std::string(parameter.fallback)
                                                                        : typed->second;
        };
        const std::string value = valueIn(setup);
        const auto differs = [&](const MethodSetup& other) {
            return other.id == setup.id && valueIn(other) != value;
        };
        if (!value.empty() && std::ranges::any_of(all, differs)) {
            label = Message::math("%1, %2 = %3", label, std::string(parameter.symbol), value);
        }
    }
    for (const auto& setting : setup.settings) { // Those of a method inside it.
        const auto differs = [&](const MethodSetup& other) {
            return other.id == setup.id && std::ranges::count(other.settings, setting) == 0;
        };
        if (setting.first.find('.') != std::string::npos && std::ranges::any_of(all, differs)) {
            label = Message::math("%1, %2 = %3", label, setting.first, setting.second);
        }
    }
    return label;
}

} // namespace extremum
