#include "core/engine/search.hpp"

namespace extremum {

Search::Search(const Problem& problem, Trace& trace, RunOptions options)
    : trace_(trace), options_(std::move(options)),
      evaluator_(problem, trace, std::max(options_.maxTrials, options_.continueTo)) {}

void Search::begin(const Method& method, Parameters parameters, std::vector<double> start, bool isLast) {
    method_ = &method;
    parameters_ = std::move(parameters);
    start_ = std::move(start);
    isLast_ = isLast;
}

void Search::addIterate(Point x, double z) {
    trace_.path_.insert(trace_.path_.end(), x.begin(), x.end());
    trace_.iterates_.push_back({trace_.stepCount() + 1, trace_.trialCount(), trace_.derivativeCalls(), z});
}

Trial Search::evaluate(Point x) {
    const Trial trial = evaluator_.evaluate(x);
    if (std::exchange(nextIsManual_, false)) {
        trace_.byHand_.push_back(trial.id);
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
