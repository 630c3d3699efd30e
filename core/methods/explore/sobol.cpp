#include "core/methods/explore/sobol.hpp"

#include "core/math/random.hpp"

#include <bit>

namespace extremum {
namespace {

/// Over the field of two elements: whether the powers of x run through all that is not 0.
bool isPrimitive(std::uint32_t polynomial) {
    const std::uint32_t top = std::bit_floor(polynomial);
    std::uint32_t power = 1;
    std::uint32_t order = 0;
    do {
        power <<= 1U;
        power ^= (power & top) != 0 ? polynomial : 0;
        ++order;
    } while (power != 1);
    return order == top - 1;
}

} // namespace

Sobol::Sobol(std::size_t dimension) : directions_(dimension), point_(dimension) {
    // Any odd first numbers give an LPτ sequence; fixed random ones spare the pairs of axes a common pattern.
    Random random(1);
    std::uint32_t polynomial = 1;
    for (auto& v : directions_) {
        const int degree = &v == directions_.data() ? bits : static_cast<int>(std::bit_width(polynomial)) - 1;
        for (int k = 0; k < bits; ++k) {
            if (k < degree) {
                const auto odd =
                    static_cast<std::uint32_t>(degree == bits ? 1 : 2 * random.below(1U << k) + 1);
                v[k] = odd << (bits - 1 - k);
                continue;
            }
            v[k] = v[k - degree] ^ (v[k - degree] >> degree);
            for (int back = 1; back < degree; ++back) {
                v[k] ^= (polynomial >> (degree - back) & 1U) != 0 ? v[k - back] : 0;
            }
        }
        do {
            polynomial += 2;
        } while (!isPrimitive(polynomial));
    }
}

Location Sobol::next() {
    const int changed = std::countr_one(count_++);
    Location unit(point_.size());
    for (std::size_t i = 0; i < unit.size(); ++i) {
        point_[i] ^= directions_[i][changed];
        unit[i] = std::ldexp(point_[i], -bits);
    }
    return unit;
}

} // namespace extremum
