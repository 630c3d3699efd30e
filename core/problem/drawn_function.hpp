#pragma once

#include "core/problem/problem.hpp"

// What a student draws becomes a formula, so that it has exact derivatives and a proved optimum like any
// other.
namespace extremum {

/// A piecewise cubic in x through the points, level beyond the first and the last. It rises or falls steadily
/// between neighbours, so its minima are at the points. Throws InputError.
[[nodiscard]] std::string curveFormula(const std::vector<Vertex>& points);

/// The terms that cut the dips into a function of `variable`. Throws InputError.
[[nodiscard]] std::string dipTerms(const std::vector<Dip>& dips, const std::string& variable);

/// What they take off the function at x: exactly 0 out of their reach.
[[nodiscard]] double depthAt(const std::vector<Dip>& dips, double x);

/// A few points whose curve has about the shape of the problem's function over its view.
[[nodiscard]] std::vector<Vertex> traceCurve(const Problem& problem);

} // namespace extremum
