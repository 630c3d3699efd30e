#pragma once

#include "core/engine/experiment.hpp"

namespace extremum {

/// The same methods, with one that fits the problem in the place of each that cannot run on it. Where there
/// are not enough such, the rest go. Nothing changes if none fits at all.
[[nodiscard]] std::vector<MethodSetup> fittedTo(const Problem& problem,
                                                const std::vector<MethodSetup>& setups);

} // namespace extremum
