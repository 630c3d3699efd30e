#include "core/engine/criteria_frame.hpp"

#include <numeric>

namespace extremum {
namespace {

/// In sides of the frame.
constexpr double levelReach = 20;

} // namespace

CriteriaFrame CriteriaFrame::around(const std::vector<Point>& points, Point usual) {
    CriteriaFrame frame;
    for (std::size_t i = 0; i < points.front().size(); ++i) {
        Range values = Range::nothing();
        for (const Point f : points) {
            values.include(f[i]);
        }
        const double otherwise = usual.empty() ? std::max(values.magnitude(), 1.0) : usual[i];
        frame.ideal.push_back(values.from);
        frame.extent.push_back(values.length() > 100 * roundingUnit(values.magnitude() + 1e-150)
                                   ? std::min(values.length(), 1e150)
                                   : otherwise);
    }
    return frame;
}

CriteriaFrame CriteriaFrame::around(const Trace& trace, const std::vector<TrialId>& trials, Point usual) {
    std::vector<Point> points(trials.size());
    std::ranges::transform(trials, points.begin(), [&](TrialId trial) { return trace.criteria(trial); });
    return around(points, usual);
}

double CriteriaFrame::distance(Point a, Point b) const {
    double total = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const double share = (a[i] - b[i]) / extent[i];
        total += share * share;
    }
    return std::sqrt(total);
}

Location CriteriaFrame::weightsFor(Location shares) const {
    std::ranges::transform(shares, extent, shares.begin(), std::divides());
    return normalisedWeights(std::move(shares));
}

Chain CriteriaFrame::straightLevel(Point weights, Point f) const {
    const double t = levelReach / std::hypot(weights[1] / extent[0], weights[0] / extent[1]);
    return {{{f[0] - t * weights[1], f[1] + t * weights[0]}, {f[0] + t * weights[1], f[1] - t * weights[0]}}};
}

Chain CriteriaFrame::cornerLevel(Point weights, Point f) const {
    const double level = weightedMaximum(weights, ideal, f);
    const auto corner = [&](std::size_t i) {
        return ideal[i] + std::fmin(level / weights[i], levelReach * extent[i]);
    };
    return {{{ideal[0] - levelReach * extent[0], corner(1)},
             {corner(0), corner(1)},
             {corner(0), ideal[1] - levelReach * extent[1]}}};
}

Location normalisedWeights(Location weights) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::ranges::transform(weights, weights.begin(), [total](double weight) { return weight / total; });
    return weights;
}

double weightedSum(Point weights, Point f) {
    return std::inner_product(weights.begin(), weights.end(), f.begin(), 0.0);
}

double weightedMaximum(Point weights, Point ideal, Point f) {
    double largest = weights[0] * (f[0] - ideal[0]);
    for (std::size_t i = 1; i < f.size(); ++i) {
        largest = std::max(largest, weights[i] * (f[i] - ideal[i]));
    }
    return largest;
}

Chain withUsersSigns(const Trace& trace, Chain chain) {
    for (Location& f : chain.points) {
        f = trace.withUsersSigns(f);
    }
    return chain;
}

} // namespace extremum
