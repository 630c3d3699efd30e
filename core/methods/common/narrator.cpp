#include "core/methods/common/narrator.hpp"

#include "core/methods/common/given_trial.hpp"

namespace extremum {
namespace {

void tell(const std::shared_ptr<const Narration>& narration, Step& step) {
    if (narration) {
        (*narration)(step);
    }
}

} // namespace

Narrator::Record::Record(Narrator& narrator, std::string_view action, Text title, bool isTrial)
    : action_(action), title_(title), isTrial_(isTrial), own_(std::exchange(narrator.pending_, {})),
      frame_(narrator.frame_), backdrop_(narrator.backdrop_) {}

Step Narrator::Record::describe(const Trace& trace, TrialId trial) const {
    Step step{.action = action_, .title = title_};
    tell(frame_, step);
    tell(backdrop_, step);
    for (const Narration& narration : own_) {
        narration(step);
    }
    if (isTrial_) {
        reportOutcome(step, trace, trial);
    }
    return step;
}

Narration Narrator::scenery() const {
    return [frame = frame_, backdrop = backdrop_](Step& step) {
        tell(frame, step);
        tell(backdrop, step);
    };
}

void Narrator::clearNarration() {
    pending_.clear();
    backdrop_.reset();
}

Task<bool> Narrator::note(std::string_view action, Text title) {
    const Record record = makeRecord(action, title, false);
    co_yield record;
    co_return true;
}

Task<bool> Narrator::endRound(std::string_view action, Text title, TrialId shown) {
    search_.endRound(shown);
    const Record record = makeRecord(action, title, false);
    dropBackdrop();
    co_yield record;
    co_return true;
}

} // namespace extremum
