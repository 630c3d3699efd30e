#include "core/engine/method.hpp"

#include "core/engine/registry.hpp"
#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"
#include "core/problem/names.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

Message whyNotForIntegers(const Problem& problem) {
    const Method& able = methodById(kindOf(ProblemKind::Linear).exactMethod(problem));
    const std::string whole = nameList(Names(problem).variables(), problem.integerVariables);
    return (whyNotLinear(problem)
                ? Text("This method cannot keep %1 whole. Only “%2” (%3) can, and it needs a linear program.")
                : Text("This method cannot keep %1 whole. Use “%2” (%3), or remove the declaration "
                       "“integer”."))
        .with(whole, able.name, std::string(able.id));
}

} // namespace

Text familyLabel(MethodFamily family) {
    switch (family) {
    case MethodFamily::OneVariableGlobal: return Text("One variable, global");
    case MethodFamily::Unimodal: return Text("One variable, one minimum");
    case MethodFamily::DerivativeFree: return Text("Local, by values alone");
    case MethodFamily::RandomSearch: return Text("Local, random");
    case MethodFamily::Gradient: return Text("Local, by gradients");
    case MethodFamily::Newton: return Text("Local, by second derivatives");
    case MethodFamily::Constrained: return Text("With constraints");
    case MethodFamily::MultivariateGlobal: return Text("Several variables, global");
    case MethodFamily::Linear: return Text("Linear programming");
    case MethodFamily::Discrete: return Text("Discrete");
    case MethodFamily::ByHand: return Text("By hand");
    case MethodFamily::SeveralCriteria: return Text("Several criteria");
    case MethodFamily::None: break;
    }
    return Text("");
}

std::optional<Message> misfit(const Method& method, const Problem& problem) {
    const Needs& needs = method.needs;
    if (problem.criterionCount() > needs.mostCriteria) {
        return Text("This method takes one criterion, and the problem has %1. Use a method for several "
                    "criteria, such as minimax or nsga2.")
            .with(problem.criterionCount());
    }
    if (!problem.integerVariables.empty() && !needs.acceptsIntegers && !isDiscrete(needs.kind)) {
        return whyNotForIntegers(problem);
    }
    if (problem.criterionCount() < needs.leastCriteria && !problem.instance) {
        return Text(
            "This method needs at least two criteria. Add one under the problem, or with --criterion.");
    }
    if (std::optional<Message> reason = kindOf(needs.kind).whyNot(problem)) {
        return reason;
    }
    if (problem.dimension() > needs.mostVariables) {
        return Text("The problem has %1 {variable|variables}, and this method takes at most %2.")
            .with(problem.dimension(), needs.mostVariables);
    }
    if (problem.dimension() < needs.leastVariables) {
        return Text("This method needs at least %1 variables.").with(needs.leastVariables);
    }
    if (needs.finiteBounds &&
        std::ranges::any_of(problem.bounds, [](Range range) { return std::isinf(range.length()); })) {
        return problem.dimension() == 1 ? Text("This method needs finite bounds a and b.")
                                        : Text("This method needs finite bounds for every variable.");
    }
    for (const Constraint& constraint : problem.constraints) {
        if (!needs.acceptsInequalities) {
            return Text("This method does not handle constraints.");
        }
        if (constraint.equality && !needs.acceptsEqualities) {
            return Text("This method takes inequalities only, and %1 is an equality.").with(constraint.echo);
        }
    }
    return std::nullopt;
}

Parameters checkedParameters(const Method& method, const Problem& problem, const Settings& settings) {
    if (const std::optional<Message> reason = misfit(method, problem)) {
        throw InputError(*reason, "method");
    }
    Parameters parameters(method.parameters, settings);
    if (const std::string key(kindOf(problem.kind).limitKey());
        parameters.has(key) && parameters.number(key) != problem.instance->limit) {
        throw InputError(
            Text("%1 belongs to the problem, where it is %2.").with(key, problem.instance->limit), key);
    }
    if (method.check != nullptr) {
        method.check(parameters, problem);
    }
    if (parameters.has("then")) {
        static_cast<void>(namedMethod(parameters, "then", problem));
    }
    return parameters;
}

CheckedMethod namedMethod(const Parameters& parameters, std::string_view key, const Problem& problem) {
    const Method& method = methodById(parameters.text(key));
    try {
        return {&method, checkedParameters(method, problem, parameters.settingsOf(key))};
    } catch (const InputError& error) {
        throw error.inField(std::string(key) + (error.field() == "method" ? "" : "." + error.field()));
    }
}

std::vector<CheckedMethod> checkedSequence(const Method& method, const Problem& problem,
                                           const Settings& settings) {
    std::vector<CheckedMethod> sequence{{&method, checkedParameters(method, problem, settings)}};
    while (sequence.back().parameters.has("then")) {
        sequence.push_back(namedMethod(sequence.back().parameters, "then", problem));
    }
    return sequence;
}

} // namespace extremum
