#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

// The order of the draws is part of each family: a seed must name the same function for ever.

/// Σ (aᵢ sin 2πix + bᵢ cos 2πix) for i = 0..13, with a and b in [−1, 1].
void drawHill(Problem& problem, std::uint64_t seed, const Parameters& parameters);

/// −Σ 1/(kᵢ(x − aᵢ)² + cᵢ) for i = 1..10, with k in [5, 25], a in [0, 10] and c in [1, 1.2].
void drawShekel(Problem& problem, std::uint64_t seed, const Parameters& parameters);

/// −√((Σ Aᵢⱼs + Bᵢⱼc)² + (Σ Cᵢⱼs − Dᵢⱼc)²) for i, j = 1..7, with s = sin iπx₁·sin jπx₂, c = cos iπx₁·cos jπx₂
/// and A to D in [−1, 1].
void drawGrishagin(Problem& problem, std::uint64_t seed, const Parameters& parameters);

/// Three Hill functions: an objective and two constraints, lowered so that the parameter "share" of
/// [0, 1] is feasible and each rules out the same part of what is left.
void drawConstrainedHill(Problem& problem, std::uint64_t seed, const Parameters& parameters);

/// (x − c)ᵀA(x − c)/2 in "n" variables, with c in [−2, 2]ⁿ. The eigenvalues of A run geometrically
/// from 1 to "condition", along random axes.
void drawQuadratic(Problem& problem, std::uint64_t seed, const Parameters& parameters);

} // namespace extremum
