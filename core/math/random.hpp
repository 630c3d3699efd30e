#pragma once

#include "core/math/numeric.hpp"

#include <cstdint>
#include <numbers>
#include <random>

namespace extremum {

/// Seeded draws that are the same with every standard library: the engine is fixed by the
/// standard, but the distributions are not, so the conversions are ours.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// In [0, 1).
    double unit() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

    double uniform(Range range) { return range.from + unit() * range.length(); }

    /// Standard normal, by Box and Muller.
    double normal() {
        const double radius = std::sqrt(-2 * std::log(1 - unit()));
        return radius * std::cos(2 * std::numbers::pi * unit());
    }

    /// From 0 to count − 1.
    std::uint64_t below(std::uint64_t count) { return engine_() % count; }

private:
    std::mt19937_64 engine_;
};

} // namespace extremum
