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
      frame_(recorder.frame_), backdrop_(recorder.backdrop_) {}

Step StepRecorder::Record::describe(const Trace& trace, TrialId trial) const {
    Step step{.action = action_.id, .title = title_, .role = action_.role};
    tell(frame_, step);
    tell(backdrop_, step);
    for (const StepDetail& detail : own_) {
        detail(step);
    }
    if (isTrial_) {
        reportOutcome(step, trace, trial);
    }
    return step;
}

StepDetail StepRecorder::scenery() const {
    return [frame = frame_, backdrop = backdrop_](Step& step) {
        tell(frame, step);
        tell(backdrop, step);
    };
}

void StepRecorder::clearDetails() {
    pending_.clear();
    backdrop_.reset();
}

Task<bool> StepRecorder::note(StepAction action, Text title) {
    const Record record = makeRecord(action, title, false);
    co_yield record;
    co_return true;
}

Task<bool> StepRecorder::endRound(StepAction action, Text title, TrialId shown) {
    search_.endRound(shown);
    const Record record = makeRecord(action, title, false);
    dropBackdrop();
    co_yield record;
    co_return true;
}

} // namespace extremum
