#include "core/engine/search.hpp"

#include "core/engine/method.hpp"

namespace extremum {

Search::Search(const Problem& problem, Trace& trace, RunOptions options)
    : trace_(trace), options_(std::move(options)),
      evaluator_(problem, trace, std::max(options_.maxTrials, options_.continueTo)) {}

void Search::begin(const Method& method, Parameters parameters, std::vector<double> start, bool isLast) {
    method_ = &method;
    parameters_ = std::move(parameters);
    start_ = std::move(start);
    isLast_ = isLast;
    setTolerance(method.tolerance != nullptr ? method.tolerance(parameters_) : undefined);
}

void Search::addIterate(Point x, double z) {
    trace_.path_.insert(trace_.path_.end(), x.begin(), x.end());
    trace_.iterates_.push_back({trace_.stepCount() + 1, trace_.trialCount(), trace_.derivativeCalls(), z});
}

void Search::endRound(TrialId shown) {
    countIteration();
    shown = shown != noTrial ? shown : trace_.best();
    if (shown != noTrial) {
        addIterate(trace_.point(shown), trace_.outcome(shown).z);
        trace_.iterates_.back().onPath = false;
    }
}

void Search::preferAsBest(TrialId trial) {
    std::vector<TrialId>& records = trace_.records_;
    records.erase(std::ranges::lower_bound(records, trial), records.end());
    records.push_back(trial);
}

Trial Search::evaluate(Point x) {
    constexpr std::size_t longRun = 1 << 14;
    const Trial trial = evaluator_.evaluate(x);
    if (trial.id == longRun && x.size() == 1) {
        // Growing by doubling would copy the trace again and again, and hold both copies at the peak.
        const std::size_t room = std::min<std::size_t>(evaluator_.budget(), 64 * longRun);
        trace_.coordinates_.reserve(room);
        trace_.values_.reserve(room);
        trace_.indices_.reserve(room);
        trace_.steps_.reserve(room);
        trace_.trialsAtStep_.reserve(room);
    }
    if (std::exchange(nextIsManual_, false)) {
        trace_.byHand_.push_back(trial.id);
    }
    if (trace_.criterionCount() > 1 && trace_.feasible(trial.id)) {
        trace_.front_.offer(trial.id, trace_.criteria(trial.id), trace_.stepCount() + 1, frontHeld_);
    }
    return trial;
}

const ManualTrial* Search::takeDueTrial() {
    const ManualTrial& manual = options_.manualTrials[manualTaken_++];
    for (TrialId trial = 0; trial < trace_.trialCount() && !manual.isDirection; ++trial) {
        if (std::ranges::equal(manual.x, trace_.point(trial))) {
            warn(Text("The point %1 placed by hand had been tried already and is passed over."),
                 displayPoint(manual.x));
            return takeManualTrial();
        }
    }
    nextIsManual_ = !manual.isDirection;
    return &manual;
}

bool Search::mayStop(const Stop& stop) {
    if (outer_ != nullptr) {
        return outer_->mayStop(stop);
    }
    if (!isLast_ || trace_.trialCount() >= options_.continueTo) {
        return true;
    }
    if (!trace_.passedStop_) {
        trace_.passedStop_ = {stop, trace_.trialCount()};
        evaluator_.setBudget(options_.continueTo);
    }
    return false;
}

} // namespace extremum
