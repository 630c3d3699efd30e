#pragma once

#include "core/text/input_error.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace extremum {

/// Rows of cells as text.
using Cells = std::vector<std::vector<std::string>>;

/// A table as it was typed, saved or pasted, before anything is made of it.
struct Sheet {
    struct Entry {
        std::string text;
        /// Where it stood, from 1.
        std::size_t row = 0;
        std::size_t column = 0;

        /// Takes a decimal point or comma, a fraction, per cents and groups of thousands set apart by spaces.
        [[nodiscard]] std::optional<double> number() const;
        /// Empty, a dash, a cross, ∞, inf or M.
        [[nodiscard]] bool forbidden() const;
        [[nodiscard]] bool isWord() const { return !number() && !forbidden(); }
        /// In lower case, Cyrillic too.
        [[nodiscard]] std::string lowered() const;
    };
    using Row = std::vector<Entry>;

    /// Finds the separator, and drops empty rows and columns. The text is UTF-8. Throws InputError.
    explicit Sheet(std::string_view text);

    /// Turned sideways, with short rows filled up by empty cells.
    void transpose();
    [[nodiscard]] Cells cells() const;

    std::vector<Row> rows;
};

/// With line feeds alone, ordinary spaces and minus signs, and no invisible marks.
[[nodiscard]] std::string plainText(std::string_view text);

/// The beginning of a text to quote in a message, in whole characters.
[[nodiscard]] std::string excerpt(std::string_view text);

/// The refusal of a table with too many rows or columns.
[[nodiscard]] InputError tableTooLarge();

/// Text that a Sheet reads back as these cells.
[[nodiscard]] std::string tabSeparated(const Cells& cells);

} // namespace extremum
