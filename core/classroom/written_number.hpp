#pragma once

#include "core/math/numeric.hpp"
#include "core/presentation/table.hpp"
#include "core/table/sheet.hpp"

namespace extremum {

/// A number as it was written. `unit` is what its last digit stands for.
struct Written {
    Sheet::Entry entry;
    double value = undefined;
    double unit = 0;
};
using WrittenRows = std::vector<std::vector<Written>>;

/// The rows that have numbers. Among others such as 0.318 and 12.5, a bare 2 is taken for 2.00, and a
/// fraction is exact.
[[nodiscard]] WrittenRows numbersIn(const Sheet& sheet);

/// How many digits it has after the decimal mark, less its exponent.
[[nodiscard]] int decimalsOf(const std::string& text);

/// The number that a cell shows; undefined if it shows none.
[[nodiscard]] double numberIn(const Cell& cell);

} // namespace extremum
