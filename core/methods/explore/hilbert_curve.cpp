#include "core/methods/explore/hilbert_curve.hpp"

#include <bit>

namespace extremum {

/// Hamilton's form: each group of bits picks a corner by Gray's code, seen in a frame that the
/// groups before it have turned and mirrored.
Location HilbertCurve::centre(std::uint64_t cell) const {
    const std::size_t n = dimension_;
    const std::uint64_t all = (std::uint64_t{1} << n) - 1;
    const auto gray = [](std::uint64_t number) { return number ^ (number >> 1U); };
    Location x(n, 0.5);
    std::uint64_t mirror = 0;
    std::size_t turn = 1 % n;
    double shift = 0.25;
    for (std::size_t level = density_; level-- > 0; shift /= 2) {
        const auto turned = [&](std::uint64_t bits) { return ((bits << turn) | (bits >> (n - turn))) & all; };
        const std::uint64_t part = (cell >> (level * n)) & all;
        const std::uint64_t corner = turned(gray(part)) ^ mirror;
        for (std::size_t axis = 0; axis < n; ++axis) {
            x[axis] += (corner >> axis & 1U) != 0 ? shift : -shift;
        }
        mirror ^= part == 0 ? 0 : turned(gray((part - 1) & ~std::uint64_t{1}));
        turn = (turn + (part == 0 ? 0 : std::countr_one(part - 1 + part % 2)) + 1) % n;
    }
    return x;
}

Location HilbertCurve::at(double t) const {
    const double place = std::clamp(t, 0.0, 1.0) * static_cast<double>(cellCount() - 1);
    const std::uint64_t cell = std::min(static_cast<std::uint64_t>(place), cellCount() - 2);
    Location x = centre(cell);
    std::ranges::transform(x, centre(cell + 1), x.begin(),
                           [share = place - static_cast<double>(cell)](double from, double to) {
                               return std::lerp(from, to, share);
                           });
    return x;
}

} // namespace extremum
