#include "core/classroom/fooling.hpp"

#include "core/engine/run.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

/// The stretches without a trial, the widest first.
std::vector<Range> gapsOf(const MethodResult& result, Range view) {
    const SortedTrials& sorted = result.run->byPlace;
    std::vector<Range> gaps;
    double left = view.from;
    for (std::size_t position = 0; position <= sorted.size(); ++position) {
        const double right =
            position < sorted.size() ? std::clamp(sorted.key(position), view.from, view.to) : view.to;
        gaps.push_back({std::exchange(left, right), right});
    }
    std::ranges::stable_sort(gaps, std::greater(), &Range::length);
    return gaps;
}

bool sameTrials(const Trace& a, const Trace& b) {
    for (TrialId trial = 0; trial < a.trialCount() && a.trialCount() == b.trialCount(); ++trial) {
        if (a.x(trial) != b.x(trial) || (a.outcome(trial).defined() && a.value(trial) != b.value(trial))) {
            return false;
        }
    }
    return a.trialCount() == b.trialCount();
}

/// Minimised, and clearly below all that is known of the function.
double bottomFor(const Results& results, const Trace& trace) {
    Range values = Range::nothing();
    for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
        values.include(trace.feasible(trial) ? trace.outcome(trial).z : undefined);
    }
    if (const Optimum* optimum = results.optimum(); optimum != nullptr && !optimum->unbounded) {
        values.include(trace.maximizes() ? -optimum->value : optimum->value);
    }
    return values.from - (values.length() > 0 ? values.length() : std::max(values.magnitude(), 1.0)) / 4;
}

} // namespace

HiddenOptimum fool(const Results& results, const MethodResult& victim, const Progress& progress) {
    const Problem& problem = results.problem;
    const Trace& trace = victim.trace();
    if (!results.inOneVariable() || results.hasCriteria() || victim.method->onBoard() ||
        !trace.foundFeasible()) {
        throw InputError(Text("Only a run in one variable that has found a feasible point can be fooled."));
    }
    if (results.experiment.problem.dips.size() == limits::dips) {
        throw InputError(Text("The function has as many dips as it can take. Remove them first."));
    }
    const Range view = problem.view[0];
    const double bottom = bottomFor(results, trace);
    int attempts = 5;
    for (const Range gap : gapsOf(victim, view)) {
        const double x = gap.middle();
        const Outcome there = outcomeAt(problem, {&x, 1});
        if (there.rank() != trace.objectiveIndex() || there.violation > 0) {
            continue;
        }
        if (attempts-- == 0 || gap.length() < 1e3 * roundingUnit(x)) {
            break;
        }
        const Dip dip{x, std::min(0.4 * gap.length(), 0.02 * view.length()),
                      (there.z - bottom) * (problem.maximize ? -1 : 1)};
        Experiment changed = results.experiment;
        changed.problem.dips.push_back(dip);
        RunOptions options = changed.optionsFor(victim.setup, problem.bounds);
        options.assessed = false;
        if (sameTrials(trace, *solve(problemOf(changed), *victim.method, victim.setup.settings, options,
                                     progress))) {
            constexpr double steepest = 1.54; // The greatest slope of (1 − t²)².
            return {
                dip,
                Text(
                    "A better optimum, f = %1, is now hidden at %2 = %3, in a gap between the trials. %4 has "
                    "run again and made exactly the same trials, since a method sees the function only at "
                    "its trials. To rule such a dip out, it must be told a bound on the slope. This "
                    "dip has a slope of about %5.")
                    .with(displayNumber(problem.maximize ? -bottom : bottom, 4), trace.names().point(), x,
                          victim.label, displayNumber(steepest * std::abs(dip.depth) / dip.reach, 3))};
        }
    }
    throw InputError(Text("This run leaves no feasible gap in which a dip would go unnoticed."));
}

} // namespace extremum
