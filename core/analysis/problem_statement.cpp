#include "core/analysis/problem_statement.hpp"

#include "core/kinds/discrete_kind.hpp"
#include "core/kinds/instance.hpp"
#include "core/problem/names.hpp"

namespace extremum {
namespace {

/// Neighbours with the same range share an entry, as in "x, y ≥ 0".
std::vector<Message> statedBounds(const Box& box, const std::vector<std::string>& names) {
    std::vector<Message> bounds;
    std::vector<std::size_t> axes;
    for (std::size_t axis = 0; axis < box.size(); ++axis) {
        const Range range = box[axis];
        axes.push_back(axis);
        // "0 ≤ x, y ≤ 2" would read as two one-sided bounds.
        if (std::isinf(range.length()) && axis + 1 < box.size() && box[axis + 1] == range) {
            continue;
        }
        const std::string list = nameList(names, std::exchange(axes, {}));
        const std::string from = displayNumber(range.from, 10);
        const std::string to = displayNumber(range.to, 10);
        if (std::isfinite(range.length())) {
            bounds.push_back(Message::math("%1 ≤ %2 ≤ %3", from, list, to));
        } else if (std::isfinite(range.from)) {
            bounds.push_back(Message::math("%1 ≥ %2", list, from));
        } else if (std::isfinite(range.to)) {
            bounds.push_back(Message::math("%1 ≤ %2", list, to));
        }
    }
    return bounds;
}

} // namespace

Message ProblemStatement::Condition::named() const {
    return name.empty() ? relation : Message::math("%1: %2", name, relation);
}

ProblemStatement statementOf(const Problem& problem) {
    ProblemStatement statement{.objective = problem.echo,
                               .maximize = problem.maximize,
                               .variables = plainNames(problem),
                               .assumptions = problem.notes};
    if (problem.instance) {
        statement.objective = discreteKind(problem.kind).objective();
        statement.constraints.push_back({.relation = discreteKind(problem.kind).rule(*problem.instance)});
        return statement;
    }
    for (const Criterion& criterion : problem.criteria) {
        statement.criteria.push_back(criterion.echo + (criterion.maximize ? " → max" : " → min"));
    }
    const Names names(problem);
    for (const Constraint& constraint : problem.constraints) {
        statement.constraints.push_back(
            {names.constraint(statement.constraints.size()), !constraint.name.empty(),
             constraint.relation.empty() ? constraint.echo : constraint.relation});
    }
    // A typed problem without bounds has at most its signs there, which the constraints or assumptions state.
    if (problem.boundsGiven || !problem.linear) {
        statement.bounds = statedBounds(problem.bounds, statement.variables);
    }
    for (const NamedConstant& constant : problem.constants) {
        statement.constants.push_back(
            Message::math("%1 = %2", constant.name, displayNumber(constant.value, 10)));
    }
    if (!problem.integerVariables.empty()) {
        statement.declarations.push_back(
            Text("%1 integer").with(nameList(statement.variables, problem.integerVariables)));
    }
    if (!problem.freeVariables.empty()) {
        statement.declarations.push_back(
            Text("%1 of either sign").with(nameList(statement.variables, problem.freeVariables)));
    }
    return statement;
}

} // namespace extremum
