#pragma once

#include "core/methods/global/partition.hpp"

namespace extremum {

/// Intervals by a key: the largest first, and the leftmost among equals. An interval that has been
/// split stays inside until it reaches the top, where it is recognised and dropped.
class IntervalHeap {
public:
    struct Entry {
        double key;
        double x;
        Partition::NodeId left;
        Partition::NodeId right;

        bool operator<(const Entry& other) const { return key != other.key ? key < other.key : x > other.x; }
    };

    void push(const Partition& partition, Partition::NodeId left, double key) {
        entries_.push_back({key, partition[left].x, left, partition[left].next});
        std::push_heap(entries_.begin(), entries_.end());
    }

    void pop() {
        std::pop_heap(entries_.begin(), entries_.end());
        entries_.pop_back();
    }

    void clear() { entries_.clear(); }

    /// Null if no interval is left.
    [[nodiscard]] const Entry* top(const Partition& partition) {
        while (!entries_.empty() && partition[entries_.front().left].next != entries_.front().right) {
            pop();
        }
        return entries_.empty() ? nullptr : &entries_.front();
    }

private:
    std::vector<Entry> entries_;
};

} // namespace extremum
