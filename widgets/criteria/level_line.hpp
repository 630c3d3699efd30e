#pragma once

#include "widgets/state/selection_state.hpp"

namespace extremum {

/// The user's own level line, pushed towards better values until it only touches the active method's front.
struct LevelLine {
    /// Of the two criteria that are plotted; they add up to 1.
    Location weights;
    TrialId touched;
    /// In those two criteria, with the user's signs.
    std::vector<Vertex> points;

    /// Empty if the slider has not been moved, or there is no front yet.
    [[nodiscard]] static std::optional<LevelLine> of(const SelectionState& selection);
};

} // namespace extremum
