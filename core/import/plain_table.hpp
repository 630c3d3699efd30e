#pragma once

#include "core/import/imported.hpp"
#include "core/table/sheet.hpp"

namespace extremum {

/// Whether it is rows of numbers, rather than formulas or prose.
[[nodiscard]] bool isPlainTable(const Sheet& sheet);

/// As the data of that kind of problem. `sheet` is that of `text`. Throws InputError.
[[nodiscard]] Imported readTableAs(ProblemKind kind, const Sheet& sheet, std::string_view text);

/// As what its headings or its shape show it to be; failing that, the result lists what it could be. Throws
/// InputError.
[[nodiscard]] Imported readTableByContent(const Sheet& sheet, std::string_view text);

} // namespace extremum
