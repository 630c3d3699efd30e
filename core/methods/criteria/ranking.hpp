#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

/// Where a trial stands in a population with several criteria.
struct RankedTrial {
    TrialId trial = noTrial;
    /// 1 if no other dominates it, 2 if only those of rank 1 do, and so on.
    std::size_t rank = 0;
    /// For each criterion, the distance between its two neighbours in its rank, as a share of the rank's
    /// extent; infinite at an end.
    Location room;
    /// Their sum.
    double crowding = 0;

    [[nodiscard]] bool outranks(const RankedTrial& other) const {
        return rank != other.rank ? rank < other.rank : crowding > other.crowding;
    }
};

/// Non-dominated sorting with crowding distances, the best first. A feasible trial dominates any other, and
/// the others are compared by the index scheme.
[[nodiscard]] std::vector<RankedTrial> rankTrials(const Trace& trace, const std::vector<TrialId>& trials);

} // namespace extremum
