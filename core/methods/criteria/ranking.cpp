#include "core/methods/criteria/ranking.hpp"

namespace extremum {
namespace {

bool dominatesTrial(const Trace& trace, TrialId a, TrialId b) {
    return trace.feasible(a) && trace.feasible(b) ? dominates(trace.criteria(a), trace.criteria(b))
                                                  : trace.outcome(a).betterThan(trace.outcome(b));
}

void measureCrowding(const Trace& trace, std::span<RankedTrial> layer) {
    for (std::size_t i = 0; i < trace.criterionCount(); ++i) {
        const auto value = [&](const RankedTrial& own) { return trace.criteria(own.trial)[i]; };
        std::ranges::stable_sort(layer, {}, value);
        const double extent = value(layer.back()) - value(layer.front());
        for (std::size_t place = 0; place < layer.size(); ++place) {
            double room = infinity;
            if (place > 0 && place + 1 < layer.size()) {
                room =
                    std::isnormal(extent) ? (value(layer[place + 1]) - value(layer[place - 1])) / extent : 0;
            }
            layer[place].room.push_back(room);
            layer[place].crowding += room;
        }
    }
}

} // namespace

std::vector<RankedTrial> rankTrials(const Trace& trace, const std::vector<TrialId>& trials) {
    std::vector<RankedTrial> all(trials.size());
    std::ranges::transform(trials, all.begin(), [](TrialId trial) { return RankedTrial{trial}; });
    // In this order a trial comes after all that dominate it, so one pass finds the ranks.
    std::ranges::stable_sort(
        all,
        [&](TrialId a, TrialId b) {
            return trace.feasible(a) && trace.feasible(b)
                       ? std::ranges::lexicographical_compare(trace.criteria(a), trace.criteria(b))
                       : trace.outcome(a).betterThan(trace.outcome(b));
        },
        &RankedTrial::trial);
    for (auto own = all.begin(); own != all.end(); ++own) {
        own->rank = 1;
        for (const RankedTrial& other : std::span(all.begin(), own)) {
            own->rank = other.rank >= own->rank && dominatesTrial(trace, other.trial, own->trial)
                            ? other.rank + 1
                            : own->rank;
        }
    }
    std::ranges::stable_sort(all, {}, &RankedTrial::rank);
    for (auto first = all.begin(); first != all.end();) {
        const auto last = std::ranges::upper_bound(all, first->rank, {}, &RankedTrial::rank);
        if (trace.feasible(first->trial)) {
            measureCrowding(trace, {first, last});
        }
        first = last;
    }
    std::ranges::stable_sort(all, &RankedTrial::outranks);
    return all;
}

} // namespace extremum
