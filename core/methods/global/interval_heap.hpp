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
        entries_.emplace_back();
        raise(entries_.size() - 1, {key, partition[left].x, left, partition[left].next});
    }

    void pop() {
        const Entry last = entries_.back();
        entries_.pop_back();
        std::size_t hole = 0;
        for (std::size_t first = 1; first < entries_.size(); first = branching * hole + 1) {
            const Entry* all = entries_.data();
            const Entry* best =
                std::max_element(all + first, all + std::min(first + branching, entries_.size()));
            entries_[hole] = *best;
            hole = best - all;
        }
        if (!entries_.empty()) {
            raise(hole, last);
        }
    }

    void clear() { entries_.clear(); }

    /// Null if no interval is left.
    [[nodiscard]] const Entry* top(const Partition& partition) {
        while (!entries_.empty() && partition[entries_.front().left].next != entries_.front().right) {
            pop();
        }
        return entries_.empty() ? nullptr : &entries_.front();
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
    /// A large heap waits on memory at every level, so it has half the levels of the standard one.
    static constexpr std::size_t branching = 4;

    void raise(std::size_t hole, const Entry& entry) {
        for (; hole > 0 && entries_[(hole - 1) / branching] < entry; hole = (hole - 1) / branching) {
            entries_[hole] = entries_[(hole - 1) / branching];
        }
        entries_[hole] = entry;
    }

    std::vector<Entry> entries_;
};

} // namespace extremum
