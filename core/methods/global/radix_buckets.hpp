#pragma once

#include "core/methods/global/partition.hpp"

#include <bit>
#include <memory>

namespace extremum {

/// A radix heap of intervals. It holds only keys below a boundary, which falls as the largest are taken, and
/// puts each in a bucket by the first digit in which it differs from the boundary. So an entry is moved a few
/// times in all, and memory is read in order.
class RadixBuckets {
public:
    struct Slot {
        double key;
        Partition::NodeId left;
        Partition::NodeId right;
    };

    [[nodiscard]] bool empty() const { return levelsInUse_ == 0; }
    /// Whether the key is below the boundary. None is, until the boundary is first lifted.
    [[nodiscard]] bool admits(double key) const { return codeOf(key) > boundary_; }

    /// The key must be admitted.
    void add(const Slot& slot) {
        const Code code = codeOf(slot.key);
        const auto level = static_cast<unsigned>(std::bit_width((code ^ boundary_) | 1U) - 1) / digitBits;
        const auto digit = (code >> (level * digitBits)) % digitCount;
        levelsInUse_ |= 1U << level;
        levels_[level].inUse |= std::uint64_t{1} << digit;
        Bucket& bucket = levels_[level].buckets[digit];
        if (bucket.size % blockSize == 0) {
            extend(bucket);
        }
        bucket.best = std::min(bucket.best, code);
        bucket.last->entries[bucket.size++ % blockSize] = slot;
    }

    /// Appends the largest few to `taken` in no order, and lowers the boundary to them. There must be some.
    void takeLargest(std::vector<Slot>& taken);
    /// Makes every key admitted. That takes time in proportion to the entries.
    void liftBoundary();
    void clear();

private:
    /// A key as a whole number, which is the smaller for the larger key.
    using Code = std::uint64_t;
    static constexpr unsigned digitBits = 6;
    static constexpr unsigned digitCount = 1U << digitBits;
    static constexpr unsigned levelCount = 11;
    static constexpr std::size_t blockSize = 32;

    /// Buckets fill and empty all the time. Passing blocks between them keeps no memory idle, as vectors
    /// would.
    struct Block {
        Block* previous;
        std::array<Slot, blockSize> entries;
    };

    struct Bucket {
        Block* last = nullptr;
        std::size_t size = 0;
        Code best = UINT64_MAX;
    };

    /// The entries that first differ from the boundary in one digit, by their value of that digit.
    struct Level {
        std::array<Bucket, digitCount> buckets;
        /// A bit for each bucket that is not empty.
        std::uint64_t inUse = 0;
    };

    [[nodiscard]] static Code codeOf(double key) {
        const auto bits = std::bit_cast<Code>(key + 0.0); // The sum turns −0 into 0, which is its equal.
        return bits >> 63U != 0 ? bits : bits ^ (UINT64_MAX >> 1U);
    }
    void extend(Bucket& bucket);
    [[nodiscard]] Bucket detachBest();
    /// Calls `visit(slot)` for the entries of a detached bucket, and frees its blocks.
    template <class Visit>
    void drain(Bucket bucket, Visit visit);

    Code boundary_ = UINT64_MAX;
    /// The lowest digit first.
    std::vector<Level> levels_;
    /// A bit for each level that is not empty.
    unsigned levelsInUse_ = 0;
    std::vector<std::unique_ptr<Block>> blocks_;
    Block* spare_ = nullptr;
};

} // namespace extremum
