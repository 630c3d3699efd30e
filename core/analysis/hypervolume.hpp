#pragma once

#include "core/analysis/reference_front.hpp"

namespace extremum {

/// The far corner of the volume, in sides of the frame from the ideal point. Beyond 1, so that the ends of a
/// front count too.
inline constexpr double hypervolumeCorner = 1.1;

/// The volume that the first one, two, … of `points` dominate, in a frame whose sides are 1. It is exact for
/// two criteria, and for more it is counted on a fixed set of evenly spread points.
[[nodiscard]] std::vector<double> hypervolumes(const std::vector<Point>& points, const CriteriaFrame& frame);

/// How a run's front grows, as a share of the reference front's hypervolume.
class FrontProgress {
public:
    struct Sample {
        std::size_t steps;
        std::size_t calls;
        double share;
    };

    FrontProgress(const Trace& trace, const ReferenceFront& reference);

    /// One for each step at which the share grew.
    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    [[nodiscard]] double shareAfter(std::size_t steps) const;
    /// The calls that it took to reach that share, if it did.
    [[nodiscard]] std::optional<std::size_t> callsToReach(double share) const;

private:
    std::vector<Sample> samples_;
};

/// "99.52%".
[[nodiscard]] std::string displayShare(double share);

} // namespace extremum
