#pragma once

#include "core/engine/task.hpp"

namespace extremum {

/// "parallel".
[[nodiscard]] Parameter parallelParameter();

[[nodiscard]] inline std::size_t parallelTrials(const Parameters& parameters) {
    return static_cast<std::size_t>(parameters.numberOr("parallel", 1));
}

/// An iteration that splits several intervals at once, all chosen from the same earlier trials.
class ParallelStep : public StepRecord {
public:
    /// The split of each interval, the best first. `wanted` is p, which they fall short of while there are
    /// few intervals.
    ParallelStep(std::vector<const StepRecord*> splits, std::size_t wanted)
        : splits_(std::move(splits)), wanted_(wanted) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override;

private:
    std::vector<const StepRecord*> splits_;
    std::size_t wanted_;
};

/// Splits `best` and the intervals next in rank to it, `count` in all, as one step.
template <class Intervals, class Choice>
Task<bool> splitTogether(Search& search, Intervals& intervals, Choice best, std::size_t count) {
    std::vector<Choice> choices = intervals.runnersUp(best, count - 1);
    choices.insert(choices.begin(), best);
    std::vector<const StepRecord*> splits;
    splits.reserve(choices.size());
    for (const Choice& choice : choices) {
        splits.push_back(&search.keep(intervals.record(choice)));
    }
    // A budget that ends within the iteration must still leave a step for the trials that it has allowed.
    std::size_t made = 0;
    for (; made < choices.size() && (made == 0 || !search.exhausted()); ++made) {
        const Trial trial = co_await search.trial(choices[made].x);
        intervals.add(trial, choices[made].left);
    }
    splits.resize(made);
    search.countIteration();
    const ParallelStep step(std::move(splits), count);
    co_yield step;
    co_return true;
}

} // namespace extremum
