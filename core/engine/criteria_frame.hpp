#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

/// The box that a front spans, in the minimised criteria. Lengths are measured in shares of its sides, so
/// that the units of a criterion do not matter.
struct CriteriaFrame {
    /// The least value of each criterion.
    Location ideal;
    /// Always positive.
    Location extent;

    /// Around some points, of which there must be one. `usual` stands in for a side that has no length.
    [[nodiscard]] static CriteriaFrame around(const std::vector<Point>& points, Point usual = {});
    [[nodiscard]] static CriteriaFrame around(const Trace& trace, const std::vector<TrialId>& trials,
                                              Point usual = {});

    [[nodiscard]] double distance(Point a, Point b) const;
    /// Weights that add up to 1 and give the criteria those shares of the say, whatever their sizes.
    [[nodiscard]] Location weightsFor(Location shares) const;

    // The level lines of two criteria, long enough to cross any view of the frame.
    /// Of Σ wᵢfᵢ, through f.
    [[nodiscard]] Chain straightLevel(Point weights, Point f) const;
    /// Of max wᵢ(fᵢ − idealᵢ), through f.
    [[nodiscard]] Chain cornerLevel(Point weights, Point f) const;
};

/// In the same proportion, and adding up to 1.
[[nodiscard]] Location normalisedWeights(Location weights);
[[nodiscard]] double weightedSum(Point weights, Point f);
/// Germeier's convolution, max wᵢ(fᵢ − idealᵢ).
[[nodiscard]] double weightedMaximum(Point weights, Point ideal, Point f);

/// Points of the minimised criteria, with the user's signs.
[[nodiscard]] Chain withUsersSigns(const Trace& trace, Chain chain);

} // namespace extremum
