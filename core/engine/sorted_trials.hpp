#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

/// The trials of a finished trace in the order of one of their numbers. Built once, it answers
/// for any step: the trials made by then are those whose id is small enough. Only views of one
/// variable need it, so in several it is empty.
class SortedTrials {
public:
    /// All trials, by x.
    [[nodiscard]] static SortedTrials byPlace(const Trace& trace);
    /// The feasible trials, by their value with the user's sign.
    [[nodiscard]] static SortedTrials byValue(const Trace& trace);

    [[nodiscard]] std::size_t size() const { return ids_.size(); }
    [[nodiscard]] double key(std::size_t position) const { return keys_[position]; }
    [[nodiscard]] TrialId id(std::size_t position) const { return ids_[position]; }
    /// Only in the order by place, which is walked too often to look each outcome up.
    [[nodiscard]] Outcome outcome(std::size_t position) const {
        return {indices_[position], values_[position]};
    }

    /// The first position whose key is not below `key`, and the first whose key is above it.
    [[nodiscard]] std::size_t firstFrom(double key) const;
    [[nodiscard]] std::size_t firstAfter(double key) const;

    /// How many of the first `trials` have their key in `range`.
    [[nodiscard]] std::size_t count(Range range, std::size_t trials) const;

    /// The same for each of `bins` equal parts of the range, and for one index if that is not 0.
    [[nodiscard]] std::vector<std::size_t> histogram(Range range, std::size_t bins, std::size_t trials,
                                                     int index = 0) const;

    /// The one of the first `trials` whose key is nearest, or noTrial.
    [[nodiscard]] TrialId nearest(double key, std::size_t trials) const;

    /// Positions from `first` up to `last`.
    struct Stretch {
        std::size_t first;
        std::size_t last;
    };

    /// The positions to draw for a view of `range`: those in view, and two of the first `trials`
    /// beyond each side. Of a pixel column that holds hundreds, only some dozens at its two edges
    /// and at `focus` (or else its middle) are kept, so drawing costs the same for any run.
    [[nodiscard]] std::vector<Stretch> stretchesToDraw(Range range, int columns, std::size_t trials,
                                                       double focus) const;

private:
    explicit SortedTrials(std::vector<std::pair<double, TrialId>> entries);

    [[nodiscard]] std::size_t countBetween(std::size_t first, std::size_t last, std::size_t trials,
                                           int index) const;

    std::vector<double> keys_;
    std::vector<TrialId> ids_;
    std::vector<double> values_;
    std::vector<std::uint8_t> indices_;
};

} // namespace extremum
