#include "core/methods/common/step_recorder.hpp"

#include "core/methods/common/given_trial.hpp"

namespace extremum {
namespace {

void tell(const std::shared_ptr<const StepDetail>& detail, Step& step) {
    if (detail) {
        (*detail)(step);
    }
}

} // namespace

StepRecorder::Record::Record(StepRecorder& recorder, StepAction action, Text title, bool isTrial)
    : action_(action), title_(title), isTrial_(isTrial), own_(std::exchange(recorder.pending_, {})),
      frame_(recorder.frame_), iterationDetail_(recorder.iterationDetail_) {}

Step StepRecorder::Record::describe(const Trace& trace, TrialId trial) const {
    Step step{.action = action_.id, .title = title_, .role = action_.role};
    tell(frame_, step);
    tell(iterationDetail_, step);
    for (const StepDetail& detail : own_) {
        detail(step);
    }
    if (isTrial_) {
        reportOutcome(step, trace, trial);
    }
    return step;
}

StepDetail StepRecorder::background() const {
    return [frame = frame_, iterationDetail = iterationDetail_](Step& step) {
        tell(frame, step);
        tell(iterationDetail, step);
    };
}

void StepRecorder::clearDetails() {
    pending_.clear();
    iterationDetail_.reset();
}

Task<bool> StepRecorder::note(StepAction action, Text title) {
    const Record record = makeRecord(action, title, false);
    co_yield record;
    co_return true;
}

Task<bool> StepRecorder::endRound(StepAction action, Text title, TrialId shown) {
    search_.endRound(shown);
    const Record record = makeRecord(action, title, false);
    clearIterationDetail();
    co_yield record;
    co_return true;
}

} // namespace extremum
