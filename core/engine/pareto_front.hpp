#pragma once

#include "core/engine/step.hpp"

namespace extremum {

/// Whether `a` is at least as small as `b` in every criterion.
[[nodiscard]] inline bool noWorse(Point a, Point b) {
    return std::ranges::equal(a, b, std::less_equal());
}

/// Whether it is also smaller in one.
[[nodiscard]] inline bool dominates(Point a, Point b) {
    return noWorse(a, b) && !std::ranges::equal(a, b);
}

/// Points in the space of the minimised criteria, none of which dominates another, with the history of their
/// coming and going. Of equal points only the first is kept.
class ParetoFront {
public:
    struct Entry {
        TrialId trial;
        /// It belongs to the front after this many steps, and no longer after that many.
        std::size_t joined;
        std::size_t left = SIZE_MAX;
    };

    /// Takes the point in, unless a member is no worse or, with `onlyToReplace`, it dominates no member.
    bool offer(TrialId trial, Point f, std::size_t steps = 0, bool onlyToReplace = false);

    /// All that have ever joined, in that order.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] bool holds(TrialId trial, std::size_t steps = SIZE_MAX) const;
    /// The members after that many steps, in the order of the first criterion.
    [[nodiscard]] std::vector<TrialId> members(std::size_t steps = SIZE_MAX) const;

private:
    [[nodiscard]] Point valuesOf(std::size_t entry) const { return {&values_[entry * criteria_], criteria_}; }

    std::size_t criteria_ = 0;
    std::vector<Entry> entries_;
    std::vector<double> values_;
    /// The entries of the present members, in the order of the first criterion.
    std::vector<std::uint32_t> present_;
};

} // namespace extremum
