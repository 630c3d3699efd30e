#include "core/analysis/hypervolume.hpp"

#include "core/math/limits.hpp"
#include "core/methods/explore/sobol.hpp"

#include <map>

namespace extremum {
namespace {

/// The region that points with two criteria dominate, by the corners of its staircase.
class Staircase {
public:
    /// The area gained.
    double add(double x, double y) {
        double gained = 0;
        auto next = corners_.upper_bound(x);
        double height = std::prev(next)->second;
        if (x >= hypervolumeCorner || y >= height) {
            return 0;
        }
        for (double from = x;; next = corners_.erase(next)) {
            gained += (next->first - from) * (height - y);
            if (next->second < y) {
                break;
            }
            from = next->first;
            height = next->second;
        }
        corners_[x] = y;
        return gained;
    }

private:
    std::map<double, double> corners_{{-infinity, hypervolumeCorner}, {hypervolumeCorner, -infinity}};
};

/// The same for more criteria, by the points of a cover that are not dominated yet.
class UndominatedCover {
public:
    explicit UndominatedCover(std::size_t criteria) : cell_(std::pow(hypervolumeCorner, criteria) / count) {
        Sobol sobol(criteria);
        for (std::array<double, limits::criteria>& point : points_) {
            std::ranges::transform(sobol.next(), point.begin(),
                                   [](double at) { return hypervolumeCorner * at; });
        }
    }

    double add(Point f) {
        return cell_ * static_cast<double>(std::erase_if(points_, [f](const auto& point) {
                   return noWorse(f, Point(point).first(f.size()));
               }));
    }

private:
    static constexpr int count = 16'383;

    double cell_;
    std::vector<std::array<double, limits::criteria>> points_ = decltype(points_)(count);
};

} // namespace

std::vector<double> hypervolumes(const std::vector<Point>& points, const CriteriaFrame& frame) {
    const std::size_t criteria = frame.ideal.size();
    Staircase staircase;
    std::optional<UndominatedCover> cover;
    if (criteria > 2) {
        cover.emplace(criteria);
    }
    std::vector<double> volumes;
    volumes.reserve(points.size());
    Location shares(criteria);
    for (const Point f : points) {
        for (std::size_t i = 0; i < criteria; ++i) {
            shares[i] = std::max((f[i] - frame.ideal[i]) / frame.extent[i], 0.0);
        }
        volumes.push_back((volumes.empty() ? 0 : volumes.back()) +
                          (cover ? cover->add(shares) : staircase.add(shares[0], shares[1])));
    }
    return volumes;
}

FrontProgress::FrontProgress(const Trace& trace, const ReferenceFront& reference) {
    if (reference.members.empty()) {
        return;
    }
    std::vector<Point> points(reference.members.size());
    std::ranges::transform(reference.members, points.begin(),
                           [](const ReferenceFront::Member& member) { return Point(member.f); });
    const double whole = hypervolumes(points, reference.frame).back();
    const std::vector<ParetoFront::Entry>& entries = trace.front().entries();
    points.resize(entries.size());
    std::ranges::transform(entries, points.begin(),
                           [&](const ParetoFront::Entry& entry) { return trace.criteria(entry.trial); });
    const std::vector<double> volumes = hypervolumes(points, reference.frame);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (const double share = std::min(volumes[i] / whole, 1.0); share > shareAfter(SIZE_MAX)) {
            const std::size_t steps = std::min(entries[i].joined, trace.stepCount());
            samples_.push_back({steps, trace.callsAfter(steps), share});
        }
    }
}

double FrontProgress::shareAfter(std::size_t steps) const {
    const auto later = std::ranges::upper_bound(samples_, steps, {}, &Sample::steps);
    return later == samples_.begin() ? 0 : (later - 1)->share;
}

std::optional<std::size_t> FrontProgress::callsToReach(double share) const {
    const auto found = std::ranges::lower_bound(samples_, share, {}, &Sample::share);
    return found == samples_.end() ? std::nullopt : std::optional(found->calls);
}

std::string displayShare(double share) {
    // Rounded down, so that only a whole front reads as 100%.
    return displayNumber(std::floor(1e4 * share + 1e-6) / 100) + "%";
}

} // namespace extremum
