#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace extremum {

/// The parts in which a step is played, in order. Most steps have only some.
enum class Phase : std::uint8_t {
    /// What is known is weighed: intervals are rated, a model is fitted.
    Assess,
    Choose,
    /// The trials are made.
    Act,
    /// They are written into the record of the run.
    Record,
    /// What the method keeps is changed to suit.
    Update,
};

inline constexpr std::array allPhases{Phase::Assess, Phase::Choose, Phase::Act, Phase::Record, Phase::Update};

/// How far each phase has got at one instant, from 0 to 1. At first all are over, as in a still picture.
struct PhaseShares {
    std::array<double, allPhases.size()> shares{1, 1, 1, 1, 1};
    /// How far the marks of the step before have faded.
    double faded = 1;

    [[nodiscard]] double operator[](Phase phase) const { return shares[static_cast<std::size_t>(phase)]; }
    [[nodiscard]] bool over() const { return std::ranges::min(shares) == 1; }
    [[nodiscard]] bool begun() const { return faded > 0; }
};

} // namespace extremum
