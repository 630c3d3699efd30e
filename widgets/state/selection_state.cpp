#include "widgets/state/selection_state.hpp"

#include "core/problem/penalised.hpp"

namespace extremum {

SelectionState::SelectionState(TimelineState& timeline) : StatePart(&timeline), timeline_(timeline) {
    connect(&timeline, &TimelineState::moved, this, &SelectionState::drop);
}

void SelectionState::drop() {
    selected_.reset();
    inspected_.reset();
    emit moved();
}

const MethodResult* SelectionState::active() const {
    const std::vector<MethodResult>& all = timeline_.results().methods;
    const auto found =
        std::ranges::find(all, active_, [](const MethodResult& result) { return result.setup.identity; });
    if (found != all.end()) {
        return &*found;
    }
    return all.empty() ? nullptr : &all.front();
}

void SelectionState::setActive(SetupId identity) {
    if (identity != active_) {
        select(identity, std::nullopt);
    }
}

void SelectionState::select(SetupId identity, std::optional<TrialId> trial) {
    if (identity == active_ && trial == selected_) {
        return;
    }
    together([&] {
        active_ = identity;
        drop();
        selected_ = trial;
        announce();
    });
}

void SelectionState::restore(SetupId active, std::optional<TrialId> trial) {
    together([&] {
        active_ = active;
        drop();
        if (trial && this->active() != nullptr && *trial < this->active()->trialsAt(timeline_.step())) {
            selected_ = trial;
        }
        announce();
    });
}

void SelectionState::setByIterations(bool on) {
    inspected_.reset();
    timeline_.setByIterations(on, active());
}

std::size_t SelectionState::explainedSteps() const {
    if (active() == nullptr) {
        return 0;
    }
    return selected_ ? active()->trace().stepOf(*selected_) + 1 : active()->stepsAt(timeline_.step());
}

const Step& SelectionState::explained() const {
    const std::shared_ptr<const Trace> trace = active() == nullptr ? nullptr : active()->run->trace;
    const std::size_t steps = trace && centre() == CentreKind::Tables && trace->stepCount() > 0
                                  ? std::max<std::size_t>(explainedSteps(), 1)
                                  : explainedSteps();
    if (const std::tuple key{trace, steps, inspected_}; key != explainedKey_) {
        explained_ = steps == 0 ? Step() : trace->step(steps - 1);
        if (std::optional<TreeMoment> moment = explained_.tree; moment && inspected_) {
            moment->current = *inspected_;
            explained_ = moment->tree->describe(*inspected_);
            explained_.tree = moment;
        }
        explainedKey_ = key;
    }
    return explained_;
}

Location SelectionState::pointInHand() const {
    const std::size_t steps = explainedSteps();
    if (steps == 0) {
        return timeline_.start();
    }
    const Trace& trace = active()->trace();
    const std::size_t trials = trace.trialsAfter(steps);
    const bool ownTrial = selected_ || (!timeline_.byIterations() && trials > trace.trialsAfter(steps - 1));
    const Point x =
        ownTrial ? trace.point(static_cast<TrialId>(trials - 1)) : active()->pointAt(timeline_.step());
    return x.empty() ? timeline_.start() : Location(x.begin(), x.end());
}

Problem SelectionState::landscape() const {
    Problem problem = timeline_.results().problem;
    problem.objective = penalty() ? penalty()->over(problem) : problem.objective;
    return problem;
}

} // namespace extremum
