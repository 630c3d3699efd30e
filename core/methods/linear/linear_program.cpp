#include "core/methods/linear/linear_program.hpp"

namespace extremum {
namespace {

Fractions spread(const Linear& form, std::size_t dimension, int side) {
    Fractions coefficients(dimension);
    for (const auto& [variable, coefficient] : form.coefficients) {
        coefficients[variable] = side * coefficient;
    }
    return coefficients;
}

} // namespace

LinearProgram::LinearProgram(const Problem& problem)
    : costs(spread(*problem.linear, problem.dimension(), 1)), constant(problem.linear->constant),
      maximize(problem.maximize) {
    const auto exact = [](double bound) {
        return std::isinf(bound) ? std::nullopt : std::optional(simplestRational(bound));
    };
    for (const Range& range : problem.bounds) {
        lower.push_back(exact(problem.boundsGiven ? range.from : 0));
        upper.push_back(exact(range.to));
    }
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
        const Constraint& constraint = problem.constraints[i];
        const Linear& g = *constraint.linear;
        if (!constraint.equality && g.constant == 0 && g.coefficients.size() == 1 &&
            g.coefficients.begin()->second < 0) {
            std::optional<Rational>& least = lower[g.coefficients.begin()->first];
            least = least && *least > 0 ? *least : Rational(0);
            continue;
        }
        const int side = constraint.reversed ? -1 : 1;
        rows.push_back({spread(g, dimension(), side),
                        constraint.equality   ? Sign::Equal
                        : constraint.reversed ? Sign::AtLeast
                                              : Sign::AtMost,
                        -side * g.constant, subscripted("g", i + 1)});
    }
}

Rational LinearProgram::valueAt(const Fractions& x) const {
    Rational value = constant;
    for (std::size_t j = 0; j < x.size(); ++j) {
        value += costs[j] * x[j];
    }
    return value;
}

std::string displaySum(const Fractions& coefficients, const std::vector<std::string>& names) {
    std::string sum;
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
        if (const Rational size = abs(coefficients[j]); size != 0) {
            sum += sum.empty() ? (coefficients[j] < 0 ? "−" : "") : coefficients[j] < 0 ? " − " : " + ";
            sum += (size == 1 ? "" : displayExact(size) + (size.get_den() == 1 ? "" : "·")) + names[j];
        }
    }
    return sum.empty() ? "0" : sum;
}

std::string displayExact(const Fractions& x) {
    constexpr std::size_t mostShown = 12;
    std::string text;
    for (std::size_t j = 0; j < std::min(x.size(), mostShown); ++j) {
        text += (j == 0 ? "" : "; ") + displayExact(x[j]);
    }
    return "(" + text + (x.size() > mostShown ? "; …)" : ")");
}

Location toDoubles(const Fractions& x) {
    Location point(x.size());
    std::ranges::transform(x, point.begin(), toDouble);
    return point;
}

std::vector<std::string> variableNames(std::size_t count) {
    std::vector<std::string> names(count);
    for (std::size_t j = 0; j < count; ++j) {
        names[j] = subscripted("x", j + 1);
    }
    return names;
}

} // namespace extremum
