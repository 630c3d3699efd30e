#include "core/analysis/standing.hpp"

namespace extremum {
namespace {

struct Entrant {
    const MethodResult* result;
    /// Minimised; infinite without a feasible trial.
    double best;
    std::size_t work;
};

/// Values nearer than this belong to one optimum: a small share of the fall from the first feasible trials.
double toleranceOf(const Results& results, double best) {
    double first = best;
    for (const MethodResult& result : results.methods) {
        const Trace& trace = result.trace();
        const auto found =
            std::ranges::find_if(trace.records(), [&](TrialId trial) { return trace.feasible(trial); });
        first = std::max(first, found == trace.records().end() ? best : trace.outcome(*found).z);
    }
    const double fall = first - best;
    return results.problem.instance
               ? 1e-12 * std::abs(best)
               : std::max(1e-3 * std::min(fall, std::max(std::abs(best), 1.0)), 1e-9 * std::abs(best));
}

bool hasConverged(const MethodResult& result) {
    const StopReason reason = result.trace().stop().reason;
    return reason == StopReason::Accuracy || reason == StopReason::Optimal ||
           reason == StopReason::Resolution;
}

Message shownValue(const Entrant& entrant) {
    const double value = entrant.result->trace().maximizes() ? -entrant.best : entrant.best;
    return Message::point({&value, 1}, 4);
}

Standing byValue(const Entrant& first, const Entrant& second, bool ended) {
    if (first.best == second.best || std::abs(first.best - second.best) <= 1e-13 * std::abs(first.best)) {
        return {{},
                Text("%1 and %2 are level: the best value of each is %3.")
                    .with(first.result->label, second.result->label, shownValue(first))};
    }
    const SetupId leader = first.result->setup.identity;
    if (std::isinf(second.best)) {
        return {leader, Text("%1 leads: it alone has found a feasible point, with the value %2.")
                            .with(first.result->label, shownValue(first))};
    }
    return {leader,
            (ended ? Text("%1 wins by the best value found: %2, against %4 for %3.")
                   : Text("%1 leads by the best value so far: %2, against %4 for %3."))
                .with(first.result->label, shownValue(first), second.result->label, shownValue(second))};
}

Standing byWork(std::vector<Entrant> finishers, bool bySteps) {
    std::ranges::stable_sort(finishers, {}, &Entrant::work);
    const Entrant& first = finishers[0];
    const Entrant& second = finishers[1];
    if (first.work == second.work) {
        return {{},
                Text("It is a draw: %1 and %2 reach the best value with equal work.")
                    .with(first.result->label, second.result->label)};
    }
    return {first.result->setup.identity,
            (bySteps ? Text("%1 wins: it reaches the best value in the fewest steps, %2 against %4 for %3.")
                     : Text("%1 wins: it reaches the best value with the fewest function calls, %2 against "
                            "%4 for %3."))
                .with(first.result->label, first.work, second.result->label, second.work)};
}

/// Fronts that are all but complete are told apart by their cost.
Standing byHypervolume(const Results& results, std::size_t step) {
    constexpr double complete = 0.99;
    const bool ended = step >= results.lastStep();
    std::vector<Entrant> entrants;
    for (const MethodResult& result : results.methods) {
        const FrontProgress* progress = result.frontProgress.get();
        entrants.push_back(
            {&result, progress == nullptr ? 0 : progress->shareAfter(result.stepsAt(step)),
             progress == nullptr || !ended ? SIZE_MAX : progress->callsToReach(complete).value_or(SIZE_MAX)});
    }
    std::ranges::stable_sort(entrants, {}, [](const Entrant& own) { return std::pair(own.work, -own.best); });
    const Entrant& first = entrants[0];
    const Entrant& second = entrants[1];
    if (first.best == 0) {
        return {{}, Text("No method has a point near the true front yet.")};
    }
    const SetupId leader = first.result->setup.identity;
    if (first.work < second.work && second.work != SIZE_MAX) {
        return {leader, Text("%1 wins: it reaches %5 of the true front's hypervolume with the fewest "
                             "function calls, %2 against %4 for %3.")
                            .with(first.result->label, first.work, second.result->label, second.work,
                                  displayShare(complete))};
    }
    if (displayShare(first.best) == displayShare(second.best)) {
        return {{},
                Text("%1 and %2 are level: each has %3 of the true front's hypervolume.")
                    .with(first.result->label, second.result->label, displayShare(first.best))};
    }
    return {leader, (ended ? Text("%1 wins by hypervolume: %2 of the true front's, against %4 for %3.")
                           : Text("%1 leads by hypervolume: %2 of the true front's, against %4 for %3."))
                        .with(first.result->label, displayShare(first.best), second.result->label,
                              displayShare(second.best))};
}

} // namespace

Standing standingAt(const Results& results, std::size_t step) {
    if (results.hasCriteria()) {
        return byHypervolume(results, step);
    }
    // A method that works on tables makes no calls to count.
    const bool bySteps =
        std::ranges::any_of(results.methods, [](const MethodResult& own) { return own.method->onBoard(); });
    std::vector<Entrant> entrants;
    for (const MethodResult& result : results.methods) {
        const Trace& trace = result.trace();
        const TrialId best = trace.bestOf(result.trialsAt(step));
        entrants.push_back({&result,
                            best != noTrial && trace.feasible(best) ? trace.outcome(best).z : infinity,
                            bySteps ? trace.stepCount() : trace.callsAfter(trace.stepCount())});
    }
    std::ranges::stable_sort(entrants, {}, &Entrant::best);
    const bool ended = step >= results.lastStep();
    if (std::isinf(entrants[0].best)) {
        return {{},
                ended ? Text("No method has found a feasible point.")
                      : Text("No method has a feasible point yet.")};
    }
    if (ended && entrants[0].result->trace().stop().reason == StopReason::Unbounded) {
        return {{}, Text("There is no winner, since the problem has no optimum.")};
    }
    const double limit = entrants[0].best + toleranceOf(results, entrants[0].best);
    std::vector<Entrant> finishers;
    std::ranges::copy_if(entrants, std::back_inserter(finishers), [&](const Entrant& entrant) {
        return ended && entrant.best <= limit && hasConverged(*entrant.result);
    });
    Standing standing =
        finishers.size() > 1 ? byWork(finishers, bySteps) : byValue(entrants[0], entrants[1], ended);
    if (finishers.size() == 1 && entrants[1].best <= limit) {
        standing = {finishers[0].result->setup.identity,
                    Text("%1 wins: it alone has both reached the best value and met its stop rule.")
                        .with(finishers[0].result->label)};
    }
    const Optimum* optimum = results.optimum();
    if (ended && optimum != nullptr && !optimum->unbounded) {
        const double truth = results.problem.maximize ? -optimum->value : optimum->value;
        if (entrants[0].best > truth + toleranceOf(results, truth)) {
            standing.text = Text("None has found the global optimum. %1").with(standing.text);
        }
    }
    Message::tellApart({&standing.text});
    return standing;
}

} // namespace extremum
