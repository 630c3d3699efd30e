#pragma once

#include "core/engine/search.hpp"

namespace extremum {

struct MethodSetup {
    std::string id;
    Settings settings;
    std::vector<ManualTrial> manualTrials;
    /// Which colour and marker the method wears; it keeps them when others come and go.
    std::size_t style = 0;

    bool operator==(const MethodSetup&) const = default;
};

/// All that decides what the laboratory shows.
struct Experiment {
    ProblemSpec problem;
    std::vector<MethodSetup> methods;
    std::size_t maxTrials = defaultMaxTrials;
    std::size_t continueTo = 0;

    [[nodiscard]] RunOptions optionsFor(const MethodSetup& setup) const {
        return {maxTrials, continueTo, setup.manualTrials, problem.seed};
    }

    bool operator==(const Experiment&) const = default;
};

[[nodiscard]] bool solvesAsLinear(const MethodSetup& setup, const Problem& problem);

/// Its problem. If a linear method takes that without bounds, the variables are 0 or more for its rivals too.
/// Throws InputError.
[[nodiscard]] Problem problemOf(const Experiment& experiment);

/// The method's name, followed by the parameters in which it differs from its namesakes in `all`.
[[nodiscard]] Message setupLabel(const MethodSetup& setup, const std::vector<MethodSetup>& all);

} // namespace extremum
