#pragma once

#include "core/presentation/phase.hpp"
#include "core/text/message.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace extremum {

struct Cell {
    /// What the cell means at this step; views choose the ink from it.
    enum class Mark { None, Chosen, Used, Result, Discarded, Failure };

    Message text;
    Mark mark = Mark::None;
    /// When it lights up, if not when its mark usually does.
    std::optional<Phase> phase;
};

struct CellPlace {
    std::size_t row = 0;
    std::size_t column = 0;

    bool operator==(const CellPlace&) const = default;
};

/// A table as a student would write it. Row 0 and column 0 are its headings. Cells are made on
/// demand, so that a table of millions costs no more to show than a small one.
struct Table {
    /// A stable id, such as "stages".
    std::string_view id;
    Message title;
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::function<Cell(CellPlace)> cell;
    /// The cell that a view should keep in sight.
    std::optional<CellPlace> focus;
    /// False if its rows are about other things than those of the step before, and so cannot grow from them.
    bool continues = true;

    /// Short rows are filled up with empty cells.
    [[nodiscard]] static Table of(std::string_view id, Message title, std::vector<std::vector<Cell>> cells) {
        Table table{id, std::move(title), cells.size(), cells.front().size()};
        table.cell = [cells = std::move(cells)](CellPlace at) {
            return at.column < cells[at.row].size() ? cells[at.row][at.column] : Cell();
        };
        return table;
    }
};

} // namespace extremum
