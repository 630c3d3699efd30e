#pragma once

#include "core/problem/problem.hpp"
#include "core/table/sheet.hpp"

namespace extremum {

/// A linear program as a grid: headings, then the objective's row ending in "max" or "min", then a row for
/// each constraint with its sign and right side. A problem that is not linear gives a blank one.
[[nodiscard]] Cells linearGrid(const Problem& problem);

/// Whether some row is coefficients, a sign and a number.
[[nodiscard]] bool isLinearGrid(const Sheet& sheet);

/// Such a grid as formulas; the headings, which name the variables, may be left out, and the objective may
/// come last. Throws InputError.
[[nodiscard]] ProblemSpec readLinearGrid(std::string_view text);

} // namespace extremum
