#include "core/methods/global/interval_heap.hpp"

namespace extremum {

void IntervalHeap::pushLate(const Partition& partition, const Slot& slot) {
    late_.push_back(entryOf(slot, partition));
    std::ranges::push_heap(late_, std::less());
    // Lifting the boundary goes through all the intervals, so it waits until these are a fair share of them.
    constexpr std::size_t smallHeap = 256;
    if (late_.size() <= smallHeap + partition.size() / 32) {
        return;
    }
    rest_.liftBoundary();
    for (const Entry& entry : late_) {
        rest_.add({entry.key, entry.left, entry.right});
    }
    late_.clear();
    for (; head_ < sorted_.size(); ++head_) {
        rest_.add(sorted_[head_]);
    }
}

void IntervalHeap::pop() {
    if (topIsLate_) {
        std::ranges::pop_heap(late_, std::less());
        late_.pop_back();
    } else {
        ++head_;
    }
}

void IntervalHeap::clear() {
    sorted_.clear();
    head_ = 0;
    late_.clear();
    rest_.clear();
}

const IntervalHeap::Entry* IntervalHeap::top(const Partition& partition) {
    const auto isSplit = [&](const auto& entry) { return partition.next(entry.left) != entry.right; };
    for (; !empty(); pop()) {
        if (head_ == sorted_.size() && late_.empty()) {
            sortNext(partition);
        }
        topIsLate_ =
            !late_.empty() && (head_ == sorted_.size() || entryOf(sorted_[head_], partition) < late_.front());
        if (topIsLate_ ? !isSplit(late_.front()) : !isSplit(sorted_[head_])) {
            top_ = topIsLate_ ? late_.front() : entryOf(sorted_[head_], partition);
            return &top_;
        }
    }
    return nullptr;
}

void IntervalHeap::sortNext(const Partition& partition) {
    constexpr std::size_t sortedAtOnce = 64;
    sorted_.clear();
    head_ = 0;
    while (sorted_.size() < sortedAtOnce && !rest_.empty()) {
        const std::size_t before = sorted_.size();
        rest_.takeLargest(sorted_);
        const std::span added = std::span(sorted_).subspan(before);
        for (const Slot& slot : added) {
            partition.prefetch(slot.left);
            partition.prefetch(slot.right);
        }
        std::ranges::sort(added, [&](const Slot& a, const Slot& b) {
            return a.key != b.key ? a.key > b.key : partition.x(a.left) < partition.x(b.left);
        });
    }
}

} // namespace extremum
