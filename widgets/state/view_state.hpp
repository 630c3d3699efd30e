#pragma once

#include "core/analysis/plane.hpp"
#include "core/analysis/results.hpp"
#include "core/engine/setup_id.hpp"
#include "core/engine/step.hpp"
#include "widgets/state/lens.hpp"

namespace extremum {

/// What the user has chosen to look at, apart from the experiment: enough to bring the same picture back.
struct ViewState {
    /// Which sequence the lanes under the graph show.
    enum class Sequence { Places, Values };
    enum class MapMode { Contours, Surface, Basins };

    /// SIZE_MAX for the end.
    std::size_t step = 0;
    /// Empty for what suits the problem.
    std::optional<Grain> grain;
    SetupId active{};
    std::optional<TrialId> selected;
    bool functionHidden = false;
    Sequence sequence = Sequence::Places;
    MapMode mapMode = MapMode::Contours;
    bool equalScales = true;
    /// Empty for the problem's own view.
    std::optional<Plane> plane;
    Lens lens;
    /// Empty for what suits the number of methods.
    std::optional<bool> sideBySide;
};

} // namespace extremum
