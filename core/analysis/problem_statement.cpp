#include "core/analysis/problem_statement.hpp"

#include "core/kinds/instance.hpp"
#include "core/problem/names.hpp"

namespace extremum {
namespace {

/// What makes a point a solution, with the size and the limit that were read.
Message ruleOf(const Instance& instance) {
    const std::size_t size = instance.size();
    switch (instance.kind) {
    case ProblemKind::Salesman: return Text("a closed tour visits each city once; cities: %1").with(size);
    case ProblemKind::Knapsack:
        return Text("Σ wᵢ·xᵢ ≤ %1, where each xᵢ is 0 or 1; items: %2")
            .with(displayNumber(instance.limit, 15), size);
    case ProblemKind::Assembly:
        return Text("each station is passed on one of the two lines; stations: %1").with(size);
    case ProblemKind::Partition:
        return Text("the segment from 0 to %1 is cut at whole points; parts: %2")
            .with(size - 1, instance.limit);
    default: return Text("each test is made at most once; tests: %1").with(size);
    }
}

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
        if (problem.kind == ProblemKind::Knapsack) { // Its echo has the constraint too.
            statement.objective = "Σ vᵢ·xᵢ";
        }
        statement.constraints.push_back({.relation = ruleOf(*problem.instance)});
        return statement;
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
