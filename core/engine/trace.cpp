#include "core/engine/trace.hpp"

namespace extremum {

Trace::Trace(const Problem& problem)
    : bounds_(problem.bounds), maximize_(problem.maximize),
      objectiveIndex_(static_cast<int>(problem.constraints.size()) + 1) {}

Trace::~Trace() {
    for (const StepRecord* step : steps_) {
        std::destroy_at(step);
    }
}

TrialId Trace::addTrial(Point x, Outcome result) {
    const auto trial = static_cast<TrialId>(trialCount());
    for (const double coordinate : x) {
        coordinates_.push_back(coordinate);
    }
    values_.push_back(result.z);
    indices_.push_back(static_cast<std::uint8_t>(result.index));
    if (result.violation != 0) {
        violations_.resize(trial);
        violations_.push_back(result.violation);
    }
    if (result.betterThan(records_.empty() ? Outcome() : outcome(records_.back()))) {
        records_.push_back(trial);
    }
    return trial;
}

TrialId Trace::bestOf(std::size_t trials) const {
    const auto later = std::ranges::lower_bound(records_, trials);
    return later == records_.begin() ? noTrial : *(later - 1);
}

std::vector<std::size_t> Trace::evaluations(std::size_t trials) const {
    std::vector<std::size_t> calls{trials};
    // A trial of index ν has called functions 1 to ν.
    for (int index = 1; index < objectiveIndex_; ++index) {
        const auto endedHere =
            std::count(indices_.begin(), indices_.begin() + trials, static_cast<std::uint8_t>(index));
        calls.push_back(calls.back() - endedHere);
    }
    return calls;
}

Step Trace::step(std::size_t number) const {
    return steps_.at(number)->describe(*this, trialsAtStep_[number] - 1);
}

} // namespace extremum
