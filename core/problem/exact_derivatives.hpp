#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

class Calculus;

/// Null unless the function is a formula. It is asked of the function itself, so that a program which puts
/// its own in a problem's place never gets the derivatives of the old one.
[[nodiscard]] const Calculus* calculusOf(const Function& function);

/// The gradient for order 1, and the Hessian row by row for order 2. Nothing if the function is no formula,
/// or the derivative's own formula has no value at x.
[[nodiscard]] std::optional<std::vector<double>> exactDerivatives(const Function& function, Point x,
                                                                  int order);

/// Whether its objective and all its constraints are formulas.
[[nodiscard]] bool hasOnlyFormulas(const Problem& problem);

/// Whether all its functions are formulas with no absolute value, choice, root or step in them.
[[nodiscard]] bool isSmooth(const Problem& problem);

/// One of the objective's derivatives as a formula.
struct DerivativeFormula {
    /// The variables by which it is taken, from 0: one, or two in ascending order.
    std::vector<std::size_t> by;
    /// Such as "∂f/∂x" or "f″(x)".
    std::string name;
    /// Empty if it is too long to be of use.
    std::string text;
};

/// Beyond this the second derivatives are too many to read.
inline constexpr std::size_t mostVariablesOfAShownHessian = 6;

/// All those of that order, simplified. There are none if the objective is no formula.
[[nodiscard]] std::vector<DerivativeFormula> derivativeFormulas(const Problem& problem, int order);

} // namespace extremum
