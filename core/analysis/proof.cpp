#include "core/analysis/proof.hpp"

#include "core/optimality/branch_and_bound.hpp"
#include "core/optimality/local_descent.hpp"
#include "core/problem/exact_derivatives.hpp"
#include "core/problem/outcome.hpp"

namespace extremum {
namespace {

/// In operations on intervals, each some 20 ns.
constexpr std::size_t quickBudget = 2'000'000;
constexpr std::size_t thoroughBudget = 50'000'000;
constexpr std::size_t mostOptimisers = 200;

bool meets(const Box& place, const Box& region) {
    return std::ranges::equal(place, region, [](Range a, Range b) {
        const double margin = std::isfinite(b.length()) ? b.length() : 0;
        return a.from <= b.to + margin && b.from - margin <= a.to;
    });
}

/// A round number that is as good is likelier to be the true coordinate than the last digits of a descent.
Incumbent rounded(const Problem& problem, Incumbent point) {
    const double violation = outcomeAt(problem, point.x, {}, 0).violation;
    for (std::size_t axis = 0; axis < point.x.size(); ++axis) {
        Location x = point.x;
        x[axis] = std::round(x[axis] * 1e4) / 1e4 + 0.0;
        const Outcome outcome = outcomeAt(problem, x, {}, 0);
        if (std::abs(x[axis] - point.x[axis]) <= 1e-7 * problem.view[axis].length() &&
            problem.bounds[axis].contains(x[axis]) && outcome.violation <= violation &&
            outcome.z <= point.z) {
            point = {x, outcome.z};
        }
    }
    return point;
}

/// The lowest point of a region, to the last digit.
Incumbent lowestIn(const Problem& problem, const Box& region, const Incumbent& best) {
    const bool holdsBest = std::ranges::equal(region, best.x, &Range::contains);
    Location start = holdsBest ? best.x : middleOf(region);
    std::vector<double> scale = sidesOf(problem.view);
    for (std::size_t axis = 0; axis < region.size(); ++axis) {
        start[axis] =
            std::isfinite(start[axis]) ? start[axis] : std::clamp(0.0, region[axis].from, region[axis].to);
        scale[axis] = std::clamp(region[axis].length(), 1e-9 * scale[axis], scale[axis]);
    }
    const LocalDescent descent = descendLocally(problem, start, {scale});
    if (descent.path.empty()) {
        return holdsBest ? best : Incumbent();
    }
    return rounded(problem, {descent.path.back().x, descent.path.back().z});
}

Optimum optimumIn(const Problem& problem, const GlobalSearch& search, const std::vector<Box>& known,
                  double knownValue) {
    std::vector<Incumbent> found;
    Optimum optimum{.value = search.best.z, .proved = true};
    for (const Box& region : search.regions) {
        const bool listed =
            std::ranges::any_of(known, [&](const Box& place) { return meets(place, region); });
        if (!listed && found.size() < mostOptimisers) {
            found.push_back(lowestIn(problem, region, search.best));
            optimum.value = std::min(optimum.value, found.back().z);
        }
    }
    optimum.places = known;
    for (const Incumbent& point : found) {
        const auto same = [&](const Box& place) {
            return separation(middleOf(place), point.x) <= 1e-7 * problem.view[0].length();
        };
        if (point.z <= optimum.value + search.tolerance && std::ranges::none_of(optimum.places, same)) {
            optimum.places.push_back(pointBox(point.x));
        }
    }
    if (optimum.places.empty()) {
        optimum.places.push_back(pointBox(search.best.x));
    }
    // A scan has rounded its value well, and an improvement within rounding would only spoil that.
    optimum.value = !known.empty() && knownValue <= optimum.value + 16 * roundingUnit(knownValue)
                        ? knownValue
                        : optimum.value;
    std::ranges::sort(optimum.places, {}, middleOf);
    return optimum;
}

} // namespace

void prove(const Problem& problem, ReferenceSolution& reference, Effort effort, const Progress& progress) {
    std::optional<Optimum>& optimum = reference.optimum;
    reference.worthMoreEffort = false;
    if ((optimum && (!optimum->estimated || optimum->unbounded)) ||
        calculusOf(problem.objective) == nullptr || !problem.integerVariables.empty()) {
        return;
    }
    const double sign = problem.maximize ? -1 : 1;
    Incumbent known;
    if (optimum) {
        // An estimate that bends the constraints may be better than any feasible point.
        known.x = middleOf(optimum->places[0]);
        known.z = sign * optimum->value;
        if (outcomeAt(problem, known.x, {}, 0).violation > 0) {
            known = lowestIn(problem, pointBox(known.x), {known.x});
        }
    }
    const GlobalSearch search =
        branchAndBound(problem, known, effort == Effort::Quick ? quickBudget : thoroughBudget, progress);
    if (search.pole) {
        optimum = Optimum{.places = {pointBox(*search.pole)},
                          .value = -sign * infinity,
                          .estimated = true,
                          .unbounded = true};
    } else if (search.proved) {
        // A scan knows the ends of a plateau, and so its places stand if they are right.
        const bool keeps = optimum && problem.dimension() == 1 &&
                           std::abs(sign * optimum->value - search.best.z) <= search.tolerance;
        optimum = optimumIn(problem, search, keeps ? optimum->places : std::vector<Box>(), known.z);
        optimum->value *= sign;
    } else {
        reference.worthMoreEffort = effort == Effort::Quick;
        const bool bounded =
            std::ranges::all_of(problem.bounds, [](Range range) { return std::isfinite(range.length()); });
        // Where there is no estimate and no bound, the values may well fall for ever.
        if (search.best.z < known.z - search.tolerance && (optimum || bounded)) {
            const Incumbent best = lowestIn(problem, pointBox(search.best.x), search.best);
            optimum = Optimum{.places = {pointBox(best.x)}, .value = sign * best.z, .estimated = true};
        }
    }
}

bool improveEstimate(const Problem& problem, ReferenceSolution& reference, Point x) {
    std::optional<Optimum>& optimum = reference.optimum;
    const double sign = problem.maximize ? -1 : 1;
    const Outcome outcome = outcomeAt(problem, x, {}, 0);
    if (!optimum || !optimum->estimated || optimum->unbounded || !(outcome.z < sign * optimum->value)) {
        return false;
    }
    const Incumbent given{{x.begin(), x.end()}, outcome.violation == 0 ? outcome.z : infinity};
    const LocalDescent descent = descendLocally(problem, x, {sidesOf(problem.view)});
    if (descent.endless) {
        optimum.reset();
        return true;
    }
    const Incumbent best =
        descent.path.empty() ? given : Incumbent{descent.path.back().x, descent.path.back().z};
    const double gain = sign * optimum->value - best.z;
    if (gain <= 0) {
        return false;
    }
    // A gain in the last digits leaves the other optimisers as good as this one.
    if (gain > 1e-9 * std::abs(best.z) && optimum->distanceTo(best.x) > 1e-6 * problem.view[0].length()) {
        optimum->places = {pointBox(best.x)};
    }
    optimum->value = sign * best.z;
    return true;
}

} // namespace extremum
