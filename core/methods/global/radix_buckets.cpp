#include "core/methods/global/radix_buckets.hpp"

#include <utility>

namespace extremum {

void RadixBuckets::extend(Bucket& bucket) {
    Block* block = spare_ != nullptr ? std::exchange(spare_, spare_->previous)
                                     : blocks_.emplace_back(std::make_unique<Block>()).get();
    block->previous = std::exchange(bucket.last, block);
}

RadixBuckets::Bucket RadixBuckets::detachBest() {
    Level& level = levels_[std::countr_zero(levelsInUse_)];
    Bucket& bucket = level.buckets[std::countr_zero(level.inUse)];
    level.inUse &= level.inUse - 1;
    if (level.inUse == 0) {
        levelsInUse_ &= levelsInUse_ - 1;
    }
    return std::exchange(bucket, {});
}

template <class Visit>
void RadixBuckets::drain(Bucket bucket, Visit visit) {
    for (std::size_t count = (bucket.size - 1) % blockSize + 1; bucket.last != nullptr; count = blockSize) {
        Block* block = std::exchange(bucket.last, bucket.last->previous);
        for (const Slot& slot : std::span(block->entries).first(count)) {
            visit(slot);
        }
        block->previous = std::exchange(spare_, block);
    }
}

void RadixBuckets::takeLargest(std::vector<Slot>& taken) {
    constexpr std::size_t few = 16;
    for (;;) {
        const bool allEqual = levelsInUse_ % 2 != 0; // A bucket of the lowest level has every digit fixed.
        const Bucket bucket = detachBest();
        // The other buckets differ from this one no later than it does from the old boundary, and so stay
        // right.
        boundary_ = bucket.best;
        if (bucket.size <= few || allEqual) {
            drain(bucket, [&](const Slot& slot) {
                taken.push_back(slot);
                boundary_ = std::max(boundary_, codeOf(slot.key));
            });
            return;
        }
        drain(bucket, [this](const Slot& slot) { add(slot); });
    }
}

void RadixBuckets::liftBoundary() {
    std::vector<Bucket> all;
    while (!empty()) {
        all.push_back(detachBest());
    }
    levels_.resize(levelCount);
    boundary_ = 0;
    for (const Bucket& bucket : all) {
        drain(bucket, [this](const Slot& slot) { add(slot); });
    }
}

void RadixBuckets::clear() {
    while (!empty()) {
        drain(detachBest(), [](const Slot& /*slot*/) {});
    }
    boundary_ = levels_.empty() ? UINT64_MAX : 0;
}

} // namespace extremum
