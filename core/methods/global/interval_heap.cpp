#include "core/methods/global/interval_heap.hpp"

namespace extremum {
namespace {

constexpr std::size_t sortedAtOnce = 12;
// A search that digs ever deeper adds nothing but best entries. These two keep each of them cheap.
constexpr std::size_t mostSorted = 64;
constexpr std::size_t mostFences = 48;

} // namespace

void IntervalHeap::push(const Partition& partition, Partition::NodeId left, double key) {
    if (head_ > slots_.size() / 4 + mostSorted) {
        dropTaken();
    } else if (slots_.size() == slots_.capacity()) {
        slots_.reserve(8 * slots_.size()); // Room that is never written to takes no memory.
    }
    const Slot entry{key, left, partition.next(left)};
    std::size_t hole = slots_.size();
    slots_.emplace_back();
    // To pass a fence, it changes places with the first entry behind it.
    for (Fence& fence : fences_) {
        if (!entry.beats(fence.pivot, partition)) {
            slots_[hole] = entry;
            return;
        }
        slots_[hole] = slots_[fence.end];
        hole = fence.end++;
    }
    if (head_ < sortedEnd_ && entry.beats(slots_[sortedEnd_ - 1], partition)) {
        slots_[hole] = slots_[sortedEnd_];
        for (hole = sortedEnd_++; hole > head_ && entry.beats(slots_[hole - 1], partition); --hole) {
            slots_[hole] = slots_[hole - 1];
        }
    }
    slots_[hole] = entry;
    if (sortedEnd_ - head_ > mostSorted) {
        addFence(slots_[sortedEnd_ - 1], sortedEnd_);
        sortedEnd_ = head_;
    }
}

void IntervalHeap::clear() {
    slots_.clear();
    fences_.clear();
    head_ = sortedEnd_ = 0;
}

void IntervalHeap::dropTaken() {
    slots_.erase(slots_.begin(), slots_.begin() + static_cast<std::ptrdiff_t>(head_));
    for (Fence& fence : fences_) {
        fence.end -= head_;
    }
    sortedEnd_ -= std::exchange(head_, 0);
}

void IntervalHeap::addFence(Slot pivot, std::size_t end) {
    if (fences_.size() == mostFences) {
        fences_.erase(fences_.begin());
    }
    fences_.push_back({pivot, end});
}

bool IntervalHeap::divide(const Partition& partition, std::size_t end) {
    const std::span part(slots_.data() + head_, end - head_);
    std::array sample{part[part.size() / 4], part[part.size() / 2], part[3 * part.size() / 4]};
    std::ranges::sort(sample, [&](const Slot& a, const Slot& b) { return a.beats(b, partition); });
    const Slot pivot = sample[1];
    std::size_t better = 0;
    // With no branch on which is the better, since no processor could foresee that.
    for (Slot& entry : part) {
        const bool wins = entry.beats(pivot, partition);
        const Slot other = part[better];
        part[better] = entry;
        entry = other;
        better += static_cast<std::size_t>(wins);
    }
    if (better > 0) {
        addFence(pivot, head_ + better);
    }
    return better > 0;
}

bool IntervalHeap::sortNext(const Partition& partition) {
    while (head_ == sortedEnd_ && head_ < slots_.size()) {
        const std::size_t end = fences_.empty() ? slots_.size() : fences_.back().end;
        if (end - head_ > sortedAtOnce && divide(partition, end)) {
            continue;
        }
        const std::span best(slots_.data() + head_, end - head_);
        for (const Slot& entry : best) {
            partition.prefetch(entry.left);
            partition.prefetch(entry.right);
        }
        std::ranges::sort(best, [&](const Slot& a, const Slot& b) { return a.beats(b, partition); });
        sortedEnd_ = end;
        if (!fences_.empty()) {
            fences_.pop_back();
        }
    }
    return head_ < sortedEnd_;
}

} // namespace extremum
