#pragma once

#include "core/formula/parameters.hpp"
#include "core/problem/penalised.hpp"

namespace extremum {

/// γ·|h|^p for an equality, and γ·max(0, g)^p for an inequality.
[[nodiscard]] Penalised::Term exteriorTerm(double g, bool equality, double gamma, double power);
/// −r·ln(−g) or −r/g; undefined unless g < 0.
[[nodiscard]] Penalised::Term barrierTerm(double g, bool logarithmic, double r);

[[nodiscard]] Parameter gammaParameter();
[[nodiscard]] Parameter growthParameter();
[[nodiscard]] Parameter powerParameter();
[[nodiscard]] Parameter barrierKind();
[[nodiscard]] Parameter barrierWeight();
[[nodiscard]] Parameter barrierShrink();

} // namespace extremum
