#include "core/engine/experiment.hpp"

#include "core/engine/registry.hpp"
#include "core/problem/signs.hpp"

namespace extremum {
namespace {

/// Makes bounds of the signs of a linear program that has none.
void applySigns(Problem& problem) {
    constexpr double shownLength = 10;
    const std::vector<TypedLimits> limits = typedLimits(problem);
    for (std::size_t axis = 0; axis < limits.size(); ++axis) {
        const TypedLimits& own = limits[axis];
        if (own.nonNegative()) {
            problem.bounds[axis] = {0, infinity};
            problem.view[axis] = {0, shownLength};
            if (!problem.start.empty()) {
                problem.start[axis] = std::max(problem.start[axis], 0.0);
            }
        } else if (own.lower || own.upper) {
            // The limit stays a constraint, and is brought into sight.
            const double limit = std::clamp(toDouble(own.lower ? *own.lower : *own.upper), -1e150, 1e150);
            problem.view[axis].include(limit - (own.lower ? 1 : shownLength / 2));
        }
    }
    if (const std::optional<Message> note = signAssumption(problem)) {
        problem.notes.push_back(*note);
    }
}

/// Which variables an integer method keeps whole, unless the declarations say it all.
std::optional<Message> integerAssumption(const MethodSetup& setup, const Problem& problem) {
    const Method& method = methodById(setup.id);
    if (!method.needs.acceptsIntegers || misfit(method, problem)) {
        return std::nullopt;
    }
    if (const auto listed = setup.settings.find("integers");
        listed != setup.settings.end() && !listed->second.empty()) {
        return Text("By its setting, “%1” keeps the variables with these numbers whole: %2.")
            .with(method.name, listed->second);
    }
    if (!problem.integerVariables.empty()) {
        return std::nullopt;
    }
    return Text("No variable is declared integer, so “%1” assumes that all are. To choose, add a constraint "
                "such as “%2 integer”.")
        .with(method.name, plainNames(problem).front());
}

} // namespace

RunOptions Experiment::optionsFor(const MethodSetup& setup, const Box& bounds) const {
    RunOptions options{maxTrials, continueTo, setup.manualTrials, problem.seed};
    std::erase_if(options.manualTrials, [&](const ManualTrial& trial) {
        return !std::ranges::equal(bounds, trial.x, &Range::contains);
    });
    return options;
}

bool solvesAsLinear(const MethodSetup& setup, const Problem& problem) {
    return methodById(setup.id).needs.kind == ProblemKind::Linear && !whyNotLinear(problem);
}

std::vector<std::size_t> assumedNonNegative(const Problem& problem) {
    std::vector<std::size_t> axes;
    if (problem.boundsGiven || whyNotLinear(problem)) {
        return axes;
    }
    const std::vector<TypedLimits> limits = typedLimits(problem);
    for (std::size_t axis = 0; axis < limits.size(); ++axis) {
        if (limits[axis].signAssumed()) {
            axes.push_back(axis);
        }
    }
    return axes;
}

std::optional<Message> signAssumption(const Problem& problem) {
    const std::vector<std::size_t> axes = assumedNonNegative(problem);
    if (axes.empty()) {
        return std::nullopt;
    }
    return Text("%1 ≥ 0 is assumed, as is usual in a linear program. To let a variable be negative, add a "
                "constraint such as “%2 free”.")
        .with(nameList(plainNames(problem), axes), plainNames(problem)[axes.front()]);
}

Problem problemOf(const Experiment& experiment) {
    Problem problem = makeProblem(experiment.problem);
    const auto isLinear = [&](const MethodSetup& setup) { return solvesAsLinear(setup, problem); };
    if (!problem.boundsGiven && std::ranges::any_of(experiment.methods, isLinear)) {
        applySigns(problem);
    }
    for (const MethodSetup& setup : experiment.methods) {
        const std::optional<Message> note = integerAssumption(setup, problem);
        if (note && std::ranges::count(problem.notes, note->render(),
                                       [](const Message& known) { return known.render(); }) == 0) {
            problem.notes.push_back(*note);
        }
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
            const auto preset = std::ranges::find(parameter.presets, value, &Parameter::Preset::value);
            if (parameter.isChoice() && preset != parameter.presets.end()) {
                label = Message::math("%1, %2", label, preset->name);
            } else {
                label = Message::math("%1, %2 = %3", label,
                                      parameter.symbol.empty() ? Message(parameter.name)
                                                               : std::string(parameter.symbol),
                                      value);
            }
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
