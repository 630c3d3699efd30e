#pragma once

#include "core/data/sheet.hpp"
#include "core/numeric.hpp"
#include "core/text/input_error.hpp"

namespace extremum {

using Numbers = std::vector<std::vector<double>>;

/// A column that a problem needs, or may have.
struct ColumnName {
    /// As it is written out.
    std::string_view name;
    /// The words that it may be headed by, in lower case and separated by spaces.
    std::string_view words;
    /// A digit that the heading must have too, or 0.
    char digit = 0;
    Range allowed{0, 1e15};
    bool required = true;
    /// It may end before the others do.
    bool ragged = false;
};

/// The columns in the order asked for; one that is not there is empty. They are found by their headings,
/// or else by their order, and may run across. Throws InputError, naming the row and the column.
[[nodiscard]] Numbers readColumns(Sheet sheet, const std::vector<ColumnName>& names);

/// The rows of a matrix without its title and labels. A forbidden cell is infinite.
[[nodiscard]] Numbers readMatrix(Sheet sheet);

/// "Row 2, column 3: …".
[[nodiscard]] InputError faultAt(const Sheet::Entry& entry, const Message& cause);

} // namespace extremum
