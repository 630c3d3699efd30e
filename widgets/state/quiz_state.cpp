#include "widgets/state/quiz_state.hpp"

namespace extremum {

QuizState::QuizState(TimelineState& timeline, SelectionState& selection)
    : StatePart(&selection), timeline_(timeline), selection_(selection), wasByHand_(activeIsByHand()) {
    connect(&timeline, &TimelineState::grainReset, this, [this] { aiming_ = false; });
    connect(&selection, &SelectionState::moved, this, [this] {
        reply_ = {};
        if (std::exchange(wasByHand_, activeIsByHand()) != activeIsByHand()) {
            placing_ = activeIsByHand();
        }
    });
}

bool QuizState::activeIsByHand() const {
    return selection_.active() != nullptr && selection_.active()->method->byHand;
}

bool QuizState::conceals(const MethodResult& result) const {
    return functionHidden_ && activeIsByHand() && &result != selection_.active();
}

void QuizState::restore(bool functionHidden) {
    functionHidden_ = functionHidden;
    placing_ = activeIsByHand();
    announce();
}

} // namespace extremum
