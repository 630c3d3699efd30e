#pragma once

#include "core/formula/linear.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// What the constraints in one variable alone say of it, however they are spelled.
struct TypedLimits {
    /// The tightest of each kind.
    std::optional<Rational> lower;
    std::optional<Rational> upper;
    bool declaredFree = false;

    /// Nothing typed lets it be negative, so a linear program takes it to be 0 or more.
    [[nodiscard]] bool signAssumed() const { return !declaredFree && !lower && !(upper && *upper <= 0); }
    /// By assumption, or because its lower limit says so.
    [[nodiscard]] bool nonNegative() const { return signAssumed() || (lower && *lower >= 0); }
};

/// One for each variable.
[[nodiscard]] std::vector<TypedLimits> typedLimits(const Problem& problem);

} // namespace extremum
