#pragma once

#include "core/table/sheet.hpp"

/// Ways to find a matrix among other things in a table. Each gives nothing where it does not apply.
namespace extremum {

/// The columns whose headings are the labels of the rows, in the rows' order. The labels may stand in any
/// column, and the headings above or below.
[[nodiscard]] std::optional<Sheet> matrixByLabels(const Sheet& sheet);

/// The table without its rows and columns that hold no number, such as labels, units and remarks.
[[nodiscard]] std::optional<Sheet> matrixWithoutText(Sheet sheet);

} // namespace extremum
