#pragma once

#include "core/presentation/shape.hpp"

#include <cstdint>

namespace extremum {

/// Hilbert's curve through the centres of the 2^(density·dimension) cells of the unit cube.
class HilbertCurve {
public:
    /// So that a double can tell all the cells apart.
    static constexpr std::size_t mostBits = 52;

    HilbertCurve(std::size_t dimension, std::size_t density) : dimension_(dimension), density_(density) {}

    [[nodiscard]] std::uint64_t cellCount() const { return std::uint64_t{1} << (dimension_ * density_); }
    /// Cells with neighbouring numbers share a face.
    [[nodiscard]] Location centre(std::uint64_t cell) const;
    /// From 0 to 1, in straight lines between the centres.
    [[nodiscard]] Location at(double t) const;

private:
    std::size_t dimension_;
    std::size_t density_;
};

} // namespace extremum
