#pragma once

#include "core/formula/linear.hpp"
#include "core/problem/names.hpp"

namespace extremum {

using Fractions = std::vector<Rational>;

/// A linear program in exact numbers, as the user stated it.
struct LinearProgram {
    enum class Sign { AtMost, AtLeast, Equal };

    struct Row {
        Fractions coefficients;
        Sign sign;
        Rational right;
        /// Its label, or such as "g₂".
        std::string name;
    };

    /// The problem must be linear. A typed x ≥ 0 is taken for a bound, as a textbook takes it, and so is a
    /// limit that stands in its place, such as x ≥ −5 or x ≤ 0.
    explicit LinearProgram(const Problem& problem);

    [[nodiscard]] std::size_t dimension() const { return costs.size(); }
    [[nodiscard]] Rational valueAt(const Fractions& x) const;
    /// What stands before "=" and a point's exact coordinates.
    [[nodiscard]] std::string pointName() const;

    Names names;
    Fractions costs;
    Rational constant;
    bool maximize;
    std::vector<Row> rows;
    std::vector<std::optional<Rational>> lower;
    std::vector<std::optional<Rational>> upper;
};

/// "3x₁ − x₂", or "3·tables + chairs".
[[nodiscard]] std::string displaySum(const Fractions& coefficients, const std::vector<std::string>& names);
[[nodiscard]] std::string displayExact(const Fractions& x);
[[nodiscard]] Location toDoubles(const Fractions& x);

} // namespace extremum
