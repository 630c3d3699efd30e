#pragma once

#include "core/presentation/phase.hpp"
#include "core/presentation/shape.hpp"
#include "core/presentation/table.hpp"

// How the primitives move from one step to the next. Nothing here knows of any method.
namespace extremum {

/// Of a line that runs from left to right; undefined beyond it and in its gaps.
[[nodiscard]] double heightAt(const std::vector<Vertex>& line, double x);

[[nodiscard]] Phase phaseOf(const Shape& shape);
[[nodiscard]] Phase phaseOf(const Cell& cell);

/// Whether the drawing has that very shape.
[[nodiscard]] bool holds(const Drawing& drawing, const Shape& shape);

/// The picture on its way from one step's to the next's: exactly `from` before it begins, and `to` when all
/// its phases are over. A model changes its form, an arrow grows, and anything else fades in or out.
[[nodiscard]] Drawing blend(const Drawing& from, const Drawing& to, const PhaseShares& shares);
[[nodiscard]] Illustration blend(const Illustration& from, const Illustration& to, const PhaseShares& shares);

/// With heights from 0 to 1. The contest is among the tallest, so the lowest tenth may not flatten them.
[[nodiscard]] Bars scaled(Bars bars);

/// A cell on its way from one step's table to the next's.
struct BlendedCell {
    Message text;
    double textOpacity = 1;
    /// Each mark with how strongly it shows.
    Cell::Mark oldMark = Cell::Mark::None;
    double oldStrength = 0;
    Cell::Mark mark = Cell::Mark::None;
    double strength = 1;
};

/// `from` is null if the step before had no such table.
[[nodiscard]] BlendedCell blend(const Table* from, const Table& to, CellPlace place,
                                const PhaseShares& shares);

/// The table among `tables` that `table` goes on from; null if none.
[[nodiscard]] const Table* forerunner(const std::vector<Table>& tables, const Table& table);

} // namespace extremum
