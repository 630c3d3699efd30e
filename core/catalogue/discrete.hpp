#pragma once

#include "core/problem/catalogue.hpp"

namespace extremum {

[[nodiscard]] std::vector<CatalogueEntry> linearProblems();
[[nodiscard]] std::vector<CatalogueEntry> discreteProblems();

/// The family of that kind, which also stands for a table of the user's own.
[[nodiscard]] const CatalogueEntry& familyOf(ProblemKind kind);

/// From the spec's table, or the entry's, or the entry's generator. Throws InputError.
[[nodiscard]] Problem makeDiscrete(const CatalogueEntry& entry, const ProblemSpec& spec);

/// "capacity" or "parts".
[[nodiscard]] Parameter limitParameter(ProblemKind kind);

} // namespace extremum
