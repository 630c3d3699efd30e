#include "core/problem/signs.hpp"

namespace extremum {

std::vector<TypedLimits> typedLimits(const Problem& problem) {
    std::vector<TypedLimits> all(problem.dimension());
    for (const std::size_t axis : problem.freeVariables) {
        all.at(axis).declaredFree = true;
    }
    for (const Constraint& constraint : problem.constraints) {
        const Linear* g = constraint.linear.get();
        if (g == nullptr || !g->offender.empty() || g->coefficients.size() != 1) {
            continue;
        }
        const auto& [axis, coefficient] = *g->coefficients.begin();
        const Rational limit = -g->constant / coefficient;
        TypedLimits& own = all.at(axis);
        if (constraint.equality || coefficient < 0) {
            own.lower = std::max(own.lower.value_or(limit), limit);
        }
        if (constraint.equality || coefficient > 0) {
            own.upper = std::min(own.upper.value_or(limit), limit);
        }
    }
    return all;
}

} // namespace extremum
