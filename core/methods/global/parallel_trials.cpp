#include "core/methods/global/parallel_trials.hpp"

#include "core/engine/scene.hpp"

namespace extremum {
namespace {

std::vector<Cell> rowOfSplit(const Step& split, const Trace& trace, TrialId trial) {
    const Range interval = std::get<Span>(split.geometry.front().form).x;
    const int digits = digitsToResolve(interval.magnitude(), interval.length());
    const Outcome outcome = trace.outcome(trial);
    Message value = trace.value(trial);
    if (outcome.defined() && !trace.feasible(trial)) {
        value = Message::math("%1 = %2", trace.names().function(outcome.index), outcome.z);
    }
    return {
        {trial + 1},
        {Message::math("[%1; %2]", displayNumber(interval.from, digits), displayNumber(interval.to, digits))},
        {split.quantity("R"), Cell::Mark::Used},
        {displayNumber(trace.x(trial), digits), Cell::Mark::Chosen},
        {value, trace.bestOf(trial + 1) == trial ? Cell::Mark::Result : Cell::Mark::None}};
}

} // namespace

Parameter parallelParameter() {
    return {.key = "parallel",
            .symbol = "p",
            .name = Text("Parallel trials"),
            .help = Text("How many trials an iteration makes at once, as that many processors would: one in "
                         "each of the intervals of largest characteristic."),
            .fallback = "1",
            .kind = Parameter::Kind::Integer,
            .allowed = {1, 1024},
            .slider = {1, 32},
            .advanced = true};
}

Step ParallelStep::describe(const Trace& trace, TrialId trial) const {
    const auto first = static_cast<TrialId>(trial + 1 - splits_.size());
    Step step = splits_.front()->describe(trace, first);
    std::vector<std::vector<Cell>> rows{{{Text("Trial")},
                                         {Text("Interval")},
                                         {std::string("R")},
                                         {trace.names().point()},
                                         {std::string("f")}},
                                        rowOfSplit(step, trace, first)};
    for (TrialId other = first + 1; other <= trial; ++other) {
        const Step split = splits_[other - first]->describe(trace, other);
        rows.push_back(rowOfSplit(split, trace, other));
        step.geometry.push_back({split.geometry.front().form, Role::Chosen});
    }
    step.tables.push_back(Table::of("parallel", Text("The trials of this iteration"), std::move(rows)));
    step.tables.back().continues = false;
    if (splits_.size() == 1) {
        step.say(
            Text("Only one interval can be split now, though there are processors for %1.").with(wanted_));
        return step;
    }
    step.title = Text("Split the best intervals at once");
    step.explanation.insert(
        step.explanation.begin(),
        {Paragraph::Kind::Prose, Text("This iteration makes %1 {trial|trials} at once, so none of them knows "
                                      "the others' values. Here is the first; the rest follow the same rule.")
                                     .with(splits_.size())});
    step.captions.emplace_back(
        Phase::Choose, Text("The intervals with the best ratings are chosen, one for each processor."));
    return step;
}

void ParallelStep::draw(const Scene& scene, Drawing& drawing) const {
    const auto count = static_cast<TrialId>(splits_.size());
    splits_.front()->draw({scene.trace, scene.sorted, scene.trial + 1 - count, scene.x, scene.columns, count},
                          drawing);
}

} // namespace extremum
