#pragma once

#include "core/problem/catalogue.hpp"

namespace extremum {

[[nodiscard]] std::vector<CatalogueEntry> linearProblems();
[[nodiscard]] std::vector<CatalogueEntry> discreteProblems();

/// From the spec's table, or the entry's, or the entry's generator. Throws InputError.
[[nodiscard]] Problem makeDiscrete(const CatalogueEntry& entry, const ProblemSpec& spec);

} // namespace extremum
