#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// What a trial reveals.
struct Outcome {
    /// The last function computed, from 1; the objective comes after the constraints.
    int index = 0;
    /// Its value. Methods always minimise, so a maximised objective is negated here.
    double z = undefined;
    /// The most by which a constraint fails that the trial went past; 0 within the tolerance.
    double violation = 0;

    [[nodiscard]] bool defined() const { return !std::isnan(z); }
    /// The index, or 0 for an undefined point, which ranks below all others.
    [[nodiscard]] int rank() const { return defined() ? index : 0; }
    [[nodiscard]] bool betterThan(const Outcome& other) const {
        if (rank() != other.rank()) {
            return rank() > other.rank();
        }
        if (violation != other.violation) {
            return violation < other.violation && defined();
        }
        return z < other.z;
    }
};

/// Computes the constraints in order up to the first inequality that fails, and the objective only if
/// none does. Given a `tolerance`, it goes past those that fail. The constraints computed on the way
/// are left in `values`, unless that is empty.
[[nodiscard]] inline Outcome outcomeAt(const Problem& problem, Point x, std::span<double> values = {},
                                       double tolerance = undefined) {
    int index = 1;
    double violation = 0;
    for (const Constraint& constraint : problem.constraints) {
        const double g = constraint.g(x);
        if (!values.empty()) {
            values[index - 1] = g;
        }
        if (!std::isfinite(g) || (g > 0 && !constraint.equality && std::isnan(tolerance))) {
            return {index, std::isfinite(g) ? g : undefined};
        }
        violation = std::max(violation, constraint.equality ? std::abs(g) : g);
        ++index;
    }
    const double f = problem.objective(x);
    const double z = problem.maximize ? -f : f;
    return {index, std::isfinite(z) ? z : undefined, violation <= tolerance ? 0 : violation};
}

/// Completes the outcome at x by the further criteria, and leaves all the criteria in `values`, minimised. A
/// point at which one of them has no value is undefined.
[[nodiscard]] inline Outcome withCriteria(const Problem& problem, Point x, Outcome outcome,
                                          std::span<double> values) {
    std::ranges::fill(values, undefined);
    if (outcome.rank() != static_cast<int>(problem.constraints.size()) + 1) {
        return outcome;
    }
    values[0] = outcome.z;
    for (std::size_t i = 0; i < problem.criteria.size(); ++i) {
        const double f = problem.criteria[i].f(x);
        if (!std::isfinite(f)) {
            std::ranges::fill(values, undefined);
            return {outcome.index};
        }
        values[i + 1] = problem.criteria[i].maximize ? -f : f;
    }
    return outcome;
}

} // namespace extremum
