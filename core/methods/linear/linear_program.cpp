#include "core/methods/linear/linear_program.hpp"

#include "core/problem/signs.hpp"

namespace extremum {
namespace {

constexpr std::size_t mostShown = 12;

/// Whether the name may follow its coefficient with no sign between, as x₁ may.
bool isSymbol(const std::string& name) {

    // Subscripts, primes and raised signs are the only marks in a name that begin with this byte.
    return name[0] >= 'a' && name[0] <= 'z' && (name.size() == 1 || name[1] == "₀"[0]);
}

Fractions spread(const Linear& form, std::size_t dimension, int side) {
    Fractions coefficients(dimension);
    for (const auto& [variable, coefficient] : form.coefficients) {
        coefficients[variable] = side * coefficient;
    }
    return coefficients;
}

} // namespace

LinearProgram::LinearProgram(const Problem& problem)
    : names(problem), costs(spread(*problem.linear, problem.dimension(), 1)),
      constant(problem.linear->constant), maximize(problem.maximize) {
    const auto exact = [](double bound) {
        return std::isinf(bound) ? std::nullopt : std::optional(simplestRational(bound));
    };
    const std::vector<TypedLimits> limits = typedLimits(problem);
    const auto isSigned = [&](std::size_t j) { return !problem.boundsGiven && !limits[j].nonNegative(); };
    for (std::size_t j = 0; j < dimension(); ++j) {
        lower.push_back(isSigned(j) ? limits[j].lower
                                    : exact(problem.boundsGiven ? problem.bounds[j].from : 0));
        upper.push_back(isSigned(j) && !limits[j].lower ? limits[j].upper : exact(problem.bounds[j].to));
    }
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
        const Constraint& constraint = problem.constraints[i];
        const Linear& g = *constraint.linear;
        if (!constraint.equality && g.coefficients.size() == 1) {
            const auto& [j, coefficient] = *g.coefficients.begin();
            if (g.constant == 0 && coefficient < 0) {
                lower[j] = std::max(lower[j].value_or(0), Rational(0));
                continue;
            }
            if (const std::optional<Rational>& bound = (coefficient < 0 ? lower : upper)[j];
                isSigned(j) && bound && coefficient * *bound + g.constant == 0) {
                continue;
            }
        }
        const int side = constraint.reversed ? -1 : 1;
        const Sign inequality = constraint.reversed ? Sign::AtLeast : Sign::AtMost;
        rows.push_back({spread(g, dimension(), side), constraint.equality ? Sign::Equal : inequality,
                        -side * g.constant, names.constraint(i)});
    }
}

Rational LinearProgram::valueAt(const Fractions& x) const {
    Rational value = constant;
    for (std::size_t j = 0; j < x.size(); ++j) {
        value += costs[j] * x[j];
    }
    return value;
}

std::string LinearProgram::pointName() const {
    return names.point(mostShown);
}

std::string displaySum(const Fractions& coefficients, const std::vector<std::string>& names) {
    std::string sum;
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
        if (const Rational size = abs(coefficients[j]); size != 0) {
            if (!sum.empty()) {
                sum += coefficients[j] < 0 ? " − " : " + ";
            } else if (coefficients[j] < 0) {
                sum += "−";
            }
            if (size != 1) {
                sum += displayExact(size) + (size.get_den() == 1 && isSymbol(names[j]) ? "" : "·");
            }
            sum += names[j];
        }
    }
    return sum.empty() ? "0" : sum;
}

std::string displayExact(const Fractions& x) {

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

} // namespace extremum
