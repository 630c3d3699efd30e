#include "core/study/polish.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/random.hpp"

namespace extremum {

std::optional<Optimum> polishFrom(Problem problem, Point x, const Progress& progress) {
    if (!problem.constraints.empty()) {
        return std::nullopt;
    }
    problem.start.assign(x.begin(), x.end());
    std::shared_ptr<const Trace> trace;
    // Shor's method gets along kinks, and BFGS then finds the last digits where the function is smooth.
    for (const auto& [method, settings] :
         {std::pair<const char*, Settings>{"shor", {{"step", "0.001"}, {"eps", "1e-9"}}},
          {"bfgs", {{"eps", "1e-13"}}}}) {
        trace = solve(problem, methodById(method), settings, {.maxTrials = 1000 + 100 * problem.dimension()},
                      progress);
        const StopReason reason = trace->stop().reason;
        if (trace->best() == noTrial || reason == StopReason::Unbounded || reason == StopReason::Cancelled) {
            return std::nullopt;
        }
        problem.start.assign(trace->point(trace->best()).begin(), trace->point(trace->best()).end());
    }
    Box place;
    for (const double coordinate : problem.start) {
        place.push_back({coordinate, coordinate});
    }
    return Optimum{{place}, trace->value(trace->best()), true};
}

std::optional<Optimum> estimateByMultistart(const Problem& problem, const Progress& progress) {
    struct Sample {
        std::vector<double> x;
        Outcome outcome;
    };
    constexpr std::size_t coverSize = 4000;
    Random random(1);
    std::vector<Sample> cover(coverSize);
    double diagonal = 0;
    for (const Range& range : problem.view) {
        diagonal = std::hypot(diagonal, range.length());
    }
    for (Sample& sample : cover) {
        if (progress && !progress(0, 1)) {
            return std::nullopt;
        }
        std::ranges::transform(problem.view, std::back_inserter(sample.x),
                               [&](Range range) { return random.uniform(range); });
        sample.outcome = outcomeAt(problem, sample.x);
    }
    std::ranges::stable_sort(cover, &Outcome::betterThan, &Sample::outcome);

    const std::size_t wanted = problem.dimension() <= 5 ? 12 : 2;
    std::vector<Point> starts;
    std::optional<Optimum> best;
    for (const Sample& sample : cover) {
        const auto near = [&](Point start) { return separation(start, sample.x) < 0.05 * diagonal; };
        if (starts.size() == wanted || !sample.outcome.defined() || std::ranges::any_of(starts, near)) {
            continue;
        }
        starts.emplace_back(sample.x);
        const std::optional<Optimum> found = polishFrom(problem, sample.x, progress);
        if (!found) {
            return std::nullopt;
        }
        const double gain = best ? (best->value - found->value) * (problem.maximize ? -1 : 1) : infinity;
        const double tie = 1e-8 * std::max(std::abs(found->value), 1.0);
        if (gain > tie) {
            best = found;
        } else if (gain >= -tie && best->distanceTo(middleOf(found->places[0])) > 1e-3 * diagonal) {
            best->places.push_back(found->places[0]);
        }
    }
    return best;
}

std::optional<Survey> surveyAny(const Problem& problem, std::size_t cells, const Progress& progress) {
    if (problem.dimension() == 1 && std::isfinite(problem.bounds[0].length())) {
        return surveyProblem(problem, cells, progress);
    }
    const Survey survey{problem.knownOptimum ? problem.knownOptimum
                                             : estimateByMultistart(problem, progress)};
    return !progress || progress(1, 1) ? std::optional(survey) : std::nullopt;
}

} // namespace extremum
