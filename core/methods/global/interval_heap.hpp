#pragma once

#include "core/methods/global/radix_buckets.hpp"

namespace extremum {

/// Intervals by a key: the largest first, and the leftmost among equals. An interval that has been
/// split stays inside until it reaches the top, where it is recognised and dropped.
///
/// A binary heap of a million entries waits for memory at every level. So only the best few are kept in
/// order, which also tells which intervals come next, and the rest lie in buckets.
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
        const Slot slot{key, left, partition.next(left)};
        if (rest_.admits(key)) {
            rest_.add(slot);
        } else {
            pushLate(partition, slot);
        }
    }
    /// Drops the entry that `top` has just given.
    void pop();
    void clear();
    /// Intervals that have been split may still count.
    [[nodiscard]] bool empty() const { return head_ == sorted_.size() && late_.empty() && rest_.empty(); }

    /// Null if no interval is left. Valid until the next call.
    [[nodiscard]] const Entry* top(const Partition& partition);

    /// The best `count` intervals for which `holds(entry)`, the best first. They stay in the heap.
    template <class Holds>
    [[nodiscard]] std::vector<Entry> leading(const Partition& partition, std::size_t count, Holds holds) {
        std::vector<Entry> found;
        for (const Entry* next = top(partition); next != nullptr && found.size() < count;
             next = top(partition)) {
            if (holds(*next) && (found.empty() || found.back().left != next->left)) {
                found.push_back(*next);
            }
            pop();
        }
        for (const Entry& entry : found) {
            push(partition, entry.left, entry.key);
        }
        return found;
    }

private:
    using Slot = RadixBuckets::Slot;

    [[nodiscard]] static Entry entryOf(const Slot& slot, const Partition& partition) {
        return {slot.key, partition.x(slot.left), slot.left, slot.right};
    }
    void pushLate(const Partition& partition, const Slot& slot);
    /// Sorts the best few of the rest.
    void sortNext(const Partition& partition);

    /// The best first. Those before the head are taken.
    std::vector<Slot> sorted_;
    std::size_t head_ = 0;
    /// A binary heap of those that came after the sorting, and are too good for the buckets. A short run
    /// needs nothing else.
    std::vector<Entry> late_;
    RadixBuckets rest_;
    Entry top_{};
    bool topIsLate_ = false;
};

} // namespace extremum
