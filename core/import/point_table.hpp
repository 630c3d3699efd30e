#pragma once

#include "core/import/imported.hpp"
#include "core/table/sheet.hpp"

namespace extremum {

/// Cities under the headings x and y, or latitude and longitude. Nothing without such headings. Throws
/// InputError.
[[nodiscard]] std::optional<Imported> readHeadedPoints(const Sheet& sheet);

/// Rows of x and y, each perhaps after a name or a number. Nothing for a table of another shape.
[[nodiscard]] std::optional<Imported> readBarePoints(const Sheet& sheet);

} // namespace extremum
