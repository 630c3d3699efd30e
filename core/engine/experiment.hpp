#pragma once

#include "core/engine/search.hpp"
#include "core/engine/setup_id.hpp"

namespace extremum {

struct MethodSetup {
    std::string id;
    Settings settings;
    std::vector<ManualTrial> manualTrials;
    SetupId identity{};

    bool operator==(const MethodSetup&) const = default;
};

/// All that decides what the laboratory shows.
struct Experiment {
    ProblemSpec problem;
    std::vector<MethodSetup> methods;
    std::size_t maxTrials = defaultMaxTrials;
    std::size_t continueTo = 0;

    /// Trials by hand that the bounds have since left outside are kept in the experiment, but not made.
    [[nodiscard]] RunOptions optionsFor(const MethodSetup& setup, const Box& bounds) const;

    bool operator==(const Experiment&) const = default;
};

[[nodiscard]] bool solvesAsLinear(const MethodSetup& setup, const Problem& problem);

/// The variables that a linear method takes to be 0 or more although nothing typed says so. There are none if
/// the problem has bounds or is not linear. A variable is left out if it is declared free, or a constraint in
/// it alone gives it a lower limit, or an upper limit of 0 or less.
[[nodiscard]] std::vector<std::size_t> assumedNonNegative(const Problem& problem);

/// That in words, if there are any.
[[nodiscard]] std::optional<Message> signAssumption(const Problem& problem);

/// Its problem, with what its methods assume among the notes. If a linear method takes it without bounds, the
/// signs that it assumes hold for its rivals too. Throws InputError.
[[nodiscard]] Problem problemOf(const Experiment& experiment);

/// The method's name, followed by the parameters in which it differs from its namesakes in `all`.
[[nodiscard]] Message setupLabel(const MethodSetup& setup, const std::vector<MethodSetup>& all);

} // namespace extremum
