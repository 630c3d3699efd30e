#pragma once

#include "core/engine/stop.hpp"
#include "core/formula/parameters.hpp"

#include <cstdint>

namespace extremum {

/// What the user has chosen to end a local method by.
enum class StopCriterion : std::uint8_t { Own, Gradient, Step, Value, All };

/// What an iteration has come to, by each criterion.
struct IterationChange {
    double step = infinity;
    double value = infinity;
    /// At its end.
    double gradient = infinity;
};

/// "stop".
[[nodiscard]] Parameter stopParameter();
[[nodiscard]] StopCriterion stopCriterionOf(const Parameters& parameters);

/// The stop, if the criterion is met. The method's own never is.
[[nodiscard]] std::optional<Stop> stopBy(StopCriterion criterion, const IterationChange& change, double eps);

} // namespace extremum
