#pragma once

#include "core/methods/global/partition.hpp"

namespace extremum {

/// Intervals by a key: the largest first, and the leftmost among equals. An interval that has been
/// split stays inside until it reaches the top, where it is recognised and dropped.
///
/// It is a quickheap: a quicksort that is carried only as far as the next few entries need. That goes through
/// memory in order, where a binary heap waits for it at every level, and it tells which intervals come next.
class IntervalHeap {
public:
    struct Entry {
        double key;
        double x;
        Partition::NodeId left;
        Partition::NodeId right;

        bool operator<(const Entry& other) const { return key != other.key ? key < other.key : x > other.x; }
    };

    void push(const Partition& partition, Partition::NodeId left, double key);
    /// Drops the entry that `top` has just given.
    void pop() { ++head_; }
    void clear();

    /// Null if no interval is left. Valid until the next call.
    [[nodiscard]] const Entry* top(const Partition& partition) {
        for (; head_ < sortedEnd_ || sortNext(partition); pop()) {
            if (const Slot& slot = slots_[head_]; partition.next(slot.left) == slot.right) {
                top_ = {slot.key, partition.x(slot.left), slot.left, slot.right};
                return &top_;
            }
        }
        return nullptr;
    }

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
    /// An entry as it is stored. Its place is looked up only when keys are equal.
    struct Slot {
        double key;
        Partition::NodeId left;
        Partition::NodeId right;

        [[nodiscard]] bool beats(const Slot& other, const Partition& partition) const {
            if (key == other.key) [[unlikely]] {
                return partition.x(left) < partition.x(other.left);
            }
            return key > other.key;
        }
    };

    /// No entry before `end` is worse than the pivot, and none after it is better.
    struct Fence {
        Slot pivot;
        std::size_t end;
    };

    /// Sorts the best few of those left. False if there are none.
    bool sortNext(const Partition& partition);
    /// Parts the entries from the head up to `end` by a new fence. False if they are all alike.
    bool divide(const Partition& partition, std::size_t end);
    void addFence(Slot pivot, std::size_t end);
    void dropTaken();

    /// Those before the head are taken, and those from there to `sortedEnd_` are the best, in order.
    std::vector<Slot> slots_;
    std::size_t head_ = 0;
    std::size_t sortedEnd_ = 0;
    /// The farthest first.
    std::vector<Fence> fences_;
    Entry top_{};
};

} // namespace extremum
