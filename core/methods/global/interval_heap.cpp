#include "core/methods/global/interval_heap.hpp"

namespace extremum {
namespace {

constexpr std::size_t sortedAtOnce = 12;
// A search that digs ever deeper adds nothing but best entries. These two keep each of them cheap.
constexpr std::size_t mostSorted = 64;
constexpr std::size_t mostFences = 48;

} // namespace

void IntervalHeap::push(const Partition& partition, Partition::NodeId left, double key) {
    if (entries_.size() == entries_.capacity() && head_ > entries_.size() / 32) {
        dropTaken();
    }
    const Entry entry{key, partition.x(left), left, partition.next(left)};
    std::size_t hole = entries_.size();
    entries_.push_back(entry);
    // To pass a fence, it changes places with the first entry behind it.
    for (Fence& fence : fences_) {
        if (!(fence.pivot < entry)) {
            entries_[hole] = entry;
            return;
        }
        entries_[hole] = entries_[fence.end];
        hole = fence.end++;
    }
    if (head_ < sortedEnd_ && entries_[sortedEnd_ - 1] < entry) {
        entries_[hole] = entries_[sortedEnd_];
        for (hole = sortedEnd_++; hole > head_ && entries_[hole - 1] < entry; --hole) {
            entries_[hole] = entries_[hole - 1];
        }
    }
    entries_[hole] = entry;
    if (sortedEnd_ - head_ > mostSorted) {
        addFence(entries_[sortedEnd_ - 1], sortedEnd_);
        sortedEnd_ = head_;
    }
}

void IntervalHeap::clear() {
    entries_.clear();
    fences_.clear();
    head_ = sortedEnd_ = 0;
}

void IntervalHeap::dropTaken() {
    entries_.erase(entries_.begin(), entries_.begin() + static_cast<std::ptrdiff_t>(head_));
    for (Fence& fence : fences_) {
        fence.end -= head_;
    }
    sortedEnd_ -= std::exchange(head_, 0);
}

void IntervalHeap::addFence(Entry pivot, std::size_t end) {
    if (fences_.size() == mostFences) {
        fences_.erase(fences_.begin());
    }
    fences_.push_back({pivot, end});
}

bool IntervalHeap::divide(std::size_t end) {
    const std::span part(entries_.data() + head_, end - head_);
    std::array sample{part[part.size() / 4], part[part.size() / 2], part[3 * part.size() / 4]};
    std::sort(sample.begin(), sample.end());
    const Entry pivot = sample[1];
    std::size_t better = 0;
    // With no branch on the comparison, which no processor could foresee.
    for (Entry& entry : part) {
        const Entry own = entry;
        entry = part[better];
        part[better] = own;
        better += static_cast<std::size_t>(own.key > pivot.key) +
                  static_cast<std::size_t>(own.key == pivot.key) * static_cast<std::size_t>(own.x < pivot.x);
    }
    if (better > 0) {
        addFence(pivot, head_ + better);
    }
    return better > 0;
}

bool IntervalHeap::sortNext(const Partition& partition) {
    while (head_ == sortedEnd_ && head_ < entries_.size()) {
        const std::size_t end = fences_.empty() ? entries_.size() : fences_.back().end;
        if (end - head_ > sortedAtOnce && divide(end)) {
            continue;
        }
        const std::span best(entries_.data() + head_, end - head_);
        for (const Entry& entry : best) {
            partition.prefetch(entry.left);
            partition.prefetch(entry.right);
        }
        std::sort(best.rbegin(), best.rend());
        sortedEnd_ = end;
        if (!fences_.empty()) {
            fences_.pop_back();
        }
    }
    return head_ < sortedEnd_;
}

} // namespace extremum
