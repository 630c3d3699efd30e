#include "core/optimality/branch_and_bound.hpp"

#include "core/optimality/box_bounds.hpp"
#include "core/optimality/local_descent.hpp"
#include "core/problem/outcome.hpp"

#include <queue>

namespace extremum {
namespace {

/// Of the value, or of the function's spread if that is larger.
constexpr double relativeTolerance = 1e-9;
/// A box narrower than this share of the bounds is judged by its centre. Only a pole, or a point such as 0
/// for x·ln x, needs one.
constexpr double finestShare = 1e-13;
/// Without bounds, boxes that lie this far out are taken to go on for ever.
constexpr double farthestOut = 1e12;
constexpr std::size_t mostRegions = 2000;

double feasibleValue(const Problem& problem, Point x) {
    const Outcome outcome = outcomeAt(problem, x, {}, 0);
    return outcome.violation == 0 && std::cmp_greater(outcome.index, problem.constraints.size()) ? outcome.z
                                                                                                 : undefined;
}

/// Towards a true minimum the values settle; towards a pole each closer look gains as much again.
bool fallsWithoutLimit(const Problem& problem, const Location& place, const Box& extent) {
    for (std::size_t axis = 0; axis < place.size(); ++axis) {
        for (const double side : {-1.0, 1.0}) {
            const double unit =
                std::max(1e2 * finestShare * extent[axis].length(), 1e3 * roundingUnit(place[axis]));
            const auto valueAt = [&](double distance) {
                Location x = place;
                x[axis] += side * distance;
                return problem.bounds[axis].contains(x[axis]) ? feasibleValue(problem, x) : undefined;
            };
            const double middle = valueAt(1e2 * unit);
            const double outerGain = valueAt(1e4 * unit) - middle;
            if (outerGain > 1e-6 * std::abs(middle) && middle - valueAt(unit) > 0.9 * outerGain) {
                return true;
            }
        }
    }
    return false;
}

/// The shortest decimal in or beside the range, since a pole is usually at a round number.
double roundestNear(Range range) {
    const Range wider{range.from - 2 * range.length(), range.to + 2 * range.length()};
    for (int digits = 0; digits < 12; ++digits) {
        const double scale = std::pow(10.0, digits);
        if (const double round = std::round(range.middle() * scale) / scale; wider.contains(round)) {
            return round + 0.0;
        }
    }
    return range.middle();
}

struct PendingBox {
    Range values;
    Box box;
    std::size_t axis = 0;
    std::size_t depth = 0;

    /// The lowest comes first; of equals the deepest, so that a pole is reached at once.
    bool operator<(const PendingBox& other) const {
        return values.from != other.values.from ? values.from > other.values.from : depth < other.depth;
    }
};

class IntervalSearch {
public:
    IntervalSearch(const Problem& problem, Incumbent known)
        : problem_(problem), bounder_(problem), result_{.best = std::move(known)} {}

    GlobalSearch run(std::size_t budget, bool onlyPoles, const Progress& progress) {
        if (!bounder_.usable() || (onlyPoles && bounder_.objectiveOn(problem_.bounds).from > -infinity)) {
            return result_;
        }
        onlyPoles_ = onlyPoles;
        add(problem_.bounds, 0);
        updateTolerance();
        while (!pending_.empty() && !result_.pole &&
               pending_.top().values.from <= result_.best.z + result_.tolerance) {
            const std::size_t work = bounder_.work() + descentWork_;
            if (work > budget || (progress && !progress(work, budget)) ||
                (onlyPoles && pending_.top().values.from > -infinity)) {
                return result_;
            }
            PendingBox next = pending_.top();
            pending_.pop();
            if (!settle(next)) {
                return result_;
            }
        }
        result_.proved = !result_.pole && std::isfinite(result_.best.z) && sharp_ && gatherRegions();
        return result_;
    }

private:
    [[nodiscard]] double shareOf(const Box& box, std::size_t axis) const {
        const bool bounded = std::isfinite(problem_.bounds[axis].length());
        const double whole = bounded ? problem_.bounds[axis].length()
                                     : std::max(problem_.view[axis].length(), box[axis].distanceTo(0));
        return box[axis].length() <= 16 * roundingUnit(box[axis].distanceTo(0)) ? 0
                                                                                : box[axis].length() / whole;
    }

    [[nodiscard]] std::size_t widestAxis(const Box& box) const {
        std::size_t widest = 0;
        for (std::size_t axis = 1; axis < box.size(); ++axis) {
            widest = shareOf(box, axis) > shareOf(box, widest) ? axis : widest;
        }
        return widest;
    }

    /// False if the search has to be given up.
    bool settle(PendingBox& next) {
        // Optimisers closer together than this are reported as one.
        const double resolution = problem_.dimension() == 1 ? 1e-6 : 1e-3;
        const double share = shareOf(next.box, widestAxis(next.box));
        const bool cannotImprove = next.values.from >= result_.best.z - result_.tolerance;
        if (cannotImprove && (share <= resolution || next.values.to <= result_.best.z + result_.tolerance)) {
            finished_.push_back(std::move(next));
            return true;
        }
        if (share <= finestShare) {
            Location place(next.box.size());
            std::ranges::transform(next.box, place.begin(), roundestNear);
            if (next.values.from == -infinity && fallsWithoutLimit(problem_, place, problem_.view)) {
                result_.pole = place;
            }
            tryPoint(place);
            next.values.from =
                std::fmin(feasibleValue(problem_, place), feasibleValue(problem_, middleOf(next.box)));
            if (!std::isnan(next.values.from)) {
                finished_.push_back(std::move(next));
            }
            return true;
        }
        const std::size_t axis = cannotImprove ? widestAxis(next.box) : next.axis;
        const double cut = splitPoint(next.box[axis]);
        if (std::isinf(next.box[axis].length()) && std::abs(cut) > farthestOut) {
            return false;
        }
        descendIfDue(next.box);
        Box upper = next.box;
        upper[axis].from = next.box[axis].to = cut;
        add(std::move(next.box), next.depth + 1);
        add(std::move(upper), next.depth + 1);
        return true;
    }

    void add(Box box, std::size_t depth) {
        const BoxBounds bounds = bounder_.bound(box);
        if (bounds.monotonic || bounds.values.empty() ||
            bounds.values.from > result_.best.z + result_.tolerance) {
            return;
        }
        tryPoint(bounds.centre);
        std::size_t axis = std::ranges::max_element(bounds.blame) - bounds.blame.begin();
        // A variable that the slopes do not blame may still matter, as in a condition.
        constexpr double thinnest = 1e-4;
        if (const std::size_t widest = widestAxis(box);
            bounds.blame[axis] == 0 || shareOf(box, axis) < thinnest * shareOf(box, widest)) {
            axis = widest;
        }
        pending_.push({bounds.values, std::move(box), axis, depth});
    }

    void tryPoint(const Location& x) {
        const double z =
            std::ranges::equal(problem_.bounds, x, &Range::contains) ? feasibleValue(problem_, x) : undefined;
        constexpr std::size_t mostSamples = 31;
        if (samples_.size() < mostSamples && std::isfinite(z)) {
            samples_.push_back(z);
        }
        if (z < result_.best.z && !onlyPoles_) {
            result_.best = {x, z};
            updateTolerance();
        }
    }

    /// A centre is seldom feasible, and never on an equality. So at ever longer intervals a descent looks for
    /// a point that is.
    void descendIfDue(const Box& box) {
        if (++splits_ < nextDescent_ || onlyPoles_ ||
            (problem_.dimension() == 1 && problem_.constraints.empty())) {
            return;
        }
        nextDescent_ = 2 * splits_;
        Location start(box.size());
        std::ranges::transform(box, start.begin(), splitPoint);
        const LocalDescent descent = descendLocally(problem_, start, {.scale = sidesOf(problem_.view)});
        descentWork_ += descent.calls * 200;
        if (!descent.path.empty() && descent.path.back().z < result_.best.z) {
            result_.best = {descent.path.back().x, descent.path.back().z};
        }
        updateTolerance();
    }

    void updateTolerance() {
        if (std::isinf(result_.best.z)) {
            return;
        }
        const Box point = pointBox(result_.best.x);
        std::ranges::sort(samples_);
        // The spread stands in for a value near 0, but a huge one must not swallow a difference that matters.
        const double spread =
            samples_.empty() ? 0 : std::min(samples_[samples_.size() / 2] - result_.best.z, 1.0);
        const double rounding = bounder_.objectiveOn(point).length();
        const double size = std::abs(result_.best.z);
        result_.tolerance = std::max(
            relativeTolerance * std::min(std::max(size, spread), std::max(1e-3 * size, 1e3 * spread)),
            std::isfinite(rounding) ? 16 * rounding : 0);
        sharp_ = result_.tolerance <= 1e-6 * std::max(size, spread) || spread <= 0;
    }

    /// False if there are too many to list.
    bool gatherRegions() {
        std::erase_if(finished_, [this](const PendingBox& one) {
            return one.values.from > result_.best.z + result_.tolerance;
        });
        std::vector<Box>& regions = result_.regions;
        const auto touch = [](Range a, Range b) { return a.from <= b.to && b.from <= a.to; };
        std::ranges::sort(finished_, {}, [](const PendingBox& one) { return one.box[0].from; });
        for (PendingBox& one : finished_) {
            const auto absorbs = [&](const Box& region) {
                if (!std::ranges::equal(region, one.box, touch)) {
                    return false;
                }
                for (std::size_t i = 0; i < region.size(); ++i) {
                    one.box[i].include(region[i].from);
                    one.box[i].include(region[i].to);
                }
                return true;
            };
            std::erase_if(regions, absorbs);
            regions.push_back(one.box);
            if (regions.size() > mostRegions) {
                return false;
            }
        }
        return true;
    }

    const Problem& problem_;
    BoxBounder bounder_;
    GlobalSearch result_;
    std::priority_queue<PendingBox> pending_;
    std::vector<PendingBox> finished_;
    /// The first values met, which show how much the function varies.
    std::vector<double> samples_;
    bool onlyPoles_ = false;
    /// False if the formula's own rounding at the best point is too coarse for a proof to mean much.
    bool sharp_ = true;
    std::size_t splits_ = 0;
    std::size_t nextDescent_ = 8;
    std::size_t descentWork_ = 0;
};

} // namespace

GlobalSearch branchAndBound(const Problem& problem, Incumbent known, std::size_t budget,
                            const Progress& progress) {
    return IntervalSearch(problem, std::move(known)).run(budget, false, progress);
}

std::optional<Location> findPole(const Problem& problem) {
    constexpr std::size_t budget = 200'000;
    if (std::ranges::any_of(problem.bounds, [](Range range) { return std::isinf(range.length()); })) {
        return std::nullopt;
    }
    return IntervalSearch(problem, {}).run(budget, true, {}).pole;
}

} // namespace extremum
