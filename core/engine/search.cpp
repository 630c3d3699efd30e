#include "core/engine/search.hpp"

namespace extremum {

Search::Search(const Problem& problem, Trace& trace, Parameters parameters, RunOptions options)
    : trace_(trace), parameters_(std::move(parameters)), options_(std::move(options)), start_(problem.start),
      evaluator_(problem, trace, std::max(options_.maxTrials, options_.continueTo)) {}

Trial Search::evaluate(Point x) {
    const Trial trial = evaluator_.evaluate(x);
    if (std::exchange(nextIsManual_, false)) {
        trace_.byHand_.push_back(trial.id);
    }
    return trial;
}

std::optional<Point> Search::takeDueTrial() {
    const Point x = options_.manualTrials[manualTaken_++].x;
    for (TrialId trial = 0; trial < trace_.trialCount(); ++trial) {
        if (std::ranges::equal(x, trace_.point(trial))) {
            warn(Text("The point %1 placed by hand had been tried already and is passed over."), x[0]);
            return takeManualTrial();
        }
    }
    nextIsManual_ = true;
    return x;
}

bool Search::mayStop(const Stop& stop) {
    if (trace_.trialCount() >= options_.continueTo) {
        return true;
    }
    if (!trace_.passedStop_) {
        trace_.passedStop_ = {stop, trace_.trialCount()};
        evaluator_.setBudget(options_.continueTo);
    }
    return false;
}

} // namespace extremum
