#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

/// How far the best point is from the true optimum, from some trial until the next record.
struct Deviation {
    /// The number of trials made when it became the best.
    std::size_t trials;
    double x;
    /// Undefined when the function is unbounded.
    double f;
};

/// A run measured against the true optimum, which it never saw.
class Accuracy {
public:
    Accuracy(const Trace& trace, const Optimum& optimum, double eps);

    /// Deviations of exactly 0 are exact hits: as close as the numbers can tell.
    [[nodiscard]] const std::vector<Deviation>& history() const { return history_; }

    /// Null before the first feasible trial.
    [[nodiscard]] const Deviation* after(std::size_t trials) const;

    /// The trial since which the best point has stayed within eps, as seen after `trials`.
    [[nodiscard]] std::optional<std::size_t> reachedAt(std::size_t trials) const;

    /// Whether the run has found a clearly better value than an estimated optimum, which is then wrong.
    [[nodiscard]] bool beatsEstimate(std::size_t trials) const { return beatenAt_ && *beatenAt_ <= trials; }

    [[nodiscard]] double eps() const { return eps_; }

private:
    std::vector<Deviation> history_;
    std::optional<std::size_t> beatenAt_;
    double eps_;
};

} // namespace extremum
