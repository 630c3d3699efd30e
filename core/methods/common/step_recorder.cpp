#include "core/methods/common/step_recorder.hpp"

#include "core/methods/common/given_trial.hpp"

namespace extremum {

Step StepRecorder::Record::describe(const Trace& trace, TrialId trial) const {
    Step step{.action = heading_->action.id, .title = heading_->title, .role = heading_->action.role};
    if (details_ != nullptr) {
        details_->tellAll({step, trace, trial});
    }
    if (heading_->isTrial) {
        reportOutcome(step, trace, trial);
    }
    return step;
}

StepRecorder::Record StepRecorder::makeRecord(StepAction action, Text title, bool isTrial) {
    auto heading = std::ranges::find_if(headings_, [&](const Heading* known) {
        return known->title.source() == title.source() && known->action.id == action.id &&
               known->action.role == action.role && known->isTrial == isTrial;
    });
    if (heading == headings_.end()) {
        heading = headings_.insert(heading, &search_.keep(Heading{action, title, isTrial}));
    }
    const KeptDetail* last = shown();
    for (KeptDetail* detail : pending_) {
        detail->earlier = std::exchange(last, detail);
    }
    pending_.clear();
    return {**heading, last};
}

void StepRecorder::frame(StepDetail detail) {
    frame_ = keep(std::move(detail));
    if (iterationDetail_ != nullptr) { // Steps that are made keep it in the old frame.
        show([own = iterationDetail_](const StepInTrace& at) { own->tell(at); });
    }
}

StepDetail StepRecorder::background() const {
    const Trace& trace = search_.trace();
    return [details = shown(), &trace, trial = static_cast<TrialId>(trace.trialCount() - 1)](Step& step) {
        if (details != nullptr) {
            details->tellAll({step, trace, trial});
        }
    };
}

void StepRecorder::clearDetails() {
    pending_.clear();
    clearIterationDetail();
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
