#pragma once

#include "core/presentation/shape.hpp"

#include <array>
#include <cstdint>

namespace extremum {

/// Sobol's LPτ sequence in the unit cube, without its first point, the corner. The first 2ᵏ points
/// with that one put exactly one into each 2⁻ᵏ of every axis.
class Sobol {
public:
    explicit Sobol(std::size_t dimension);

    [[nodiscard]] Location next();

private:
    static constexpr int bits = 32;

    std::vector<std::array<std::uint32_t, bits>> directions_;
    std::vector<std::uint32_t> point_;
    std::uint32_t count_ = 0;
};

} // namespace extremum
