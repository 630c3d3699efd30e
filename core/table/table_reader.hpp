#pragma once

#include "core/math/numeric.hpp"
#include "core/table/sheet.hpp"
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

struct Columns {
    /// In the order asked for; one that is not there is empty.
    Numbers numbers;
    /// What was assumed in reading them.
    std::vector<Message> notes;
};

/// They are found by their headings, or else by their order, and may run across. Throws InputError, naming
/// the row and the column.
[[nodiscard]] Columns readColumns(Sheet sheet, const std::vector<ColumnName>& names, std::size_t mostRows);

/// Whether every required column is there by its heading.
[[nodiscard]] bool hasHeadings(Sheet sheet, const std::vector<ColumnName>& names);
[[nodiscard]] bool isHeadedBy(const Sheet::Entry& entry, const ColumnName& name);

/// Whether it could stand under a heading as its unit, like "kg" or "$".
[[nodiscard]] bool isUnit(const Sheet::Entry& entry);
[[nodiscard]] bool isTotalRow(const Sheet::Row& row);
[[nodiscard]] bool hasNumber(const Sheet::Row& row);
/// Whether they count up by one from 0 or 1.
[[nodiscard]] bool countsUp(std::span<const Sheet::Entry> entries);
/// Throws InputError unless the cell holds a number in that range.
[[nodiscard]] double numberIn(const Sheet::Entry& entry, Range allowed);

/// The rows of a matrix without its title and labels. A forbidden cell is infinite.
[[nodiscard]] Numbers readMatrix(Sheet sheet);

/// "Row 2, column 3: …".
[[nodiscard]] InputError faultAt(const Sheet::Entry& entry, const Message& cause);

} // namespace extremum
