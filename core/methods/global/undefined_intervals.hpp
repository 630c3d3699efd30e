#pragma once

#include "core/methods/global/interval_heap.hpp"

namespace extremum {

/// Intervals with no value at either end. They cannot be rated, but may hide an island of values.
class UndefinedIntervals {
public:
    void add(const Partition& partition, Partition::NodeId left) {
        byLength_.push(partition, left, partition.interval(left).length());
    }
    void clear() { byLength_.clear(); }

    /// The interval to split: `rated`, the method's own choice, unless an undefined one is due. Those are
    /// kept no longer than four mean spacings, which costs under half of the trials, and are combed
    /// once more before a stop.
    [[nodiscard]] Partition::NodeId orRated(const Partition& partition, Partition::NodeId rated, double eps) {
        if (byLength_.empty()) {
            return rated;
        }
        const IntervalHeap::Entry* longest = byLength_.top(partition);
        // An end of the range may get its value later, from a trial by hand.
        for (; longest != nullptr && partition[longest->left].rank + partition[longest->right].rank > 0;
             longest = byLength_.top(partition)) {
            byLength_.pop();
        }
        if (longest == nullptr || rated == Partition::noNode) {
            return longest == nullptr ? rated : longest->left;
        }
        constexpr double finalComb = 1.0 / 64;
        const double spacings = 4.0 / static_cast<double>(partition.size());
        const bool aboutToStop = partition.interval(rated).length() <= eps;
        const double whole = partition[Partition::rightEnd].x - partition[Partition::leftEnd].x;
        const double share = aboutToStop ? std::min(spacings, finalComb) : spacings;
        return longest->key > std::max(eps, whole * share) ? longest->left : rated;
    }

private:
    IntervalHeap byLength_;
};

} // namespace extremum
