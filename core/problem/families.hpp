#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

// The order of the draws is part of each family: a seed must name the same function for ever.

/// Σ (aᵢ sin 2πix + bᵢ cos 2πix) for i = 0..13, with a and b in [−1, 1].
void drawHill(Problem& problem, std::uint64_t seed);

/// −Σ 1/(kᵢ(x − aᵢ)² + cᵢ) for i = 1..10, with k in [5, 25], a in [0, 10] and c in [1, 1.2].
void drawShekel(Problem& problem, std::uint64_t seed);

} // namespace extremum
