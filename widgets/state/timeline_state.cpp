#include "widgets/state/timeline_state.hpp"

#include "widgets/text.hpp"

namespace extremum {
namespace {

/// A map is best watched an iteration at a time; on a graph or a board every step counts.
bool suitsIterations(const Results& results) {
    return viewKindOf(results).followsIterations() &&
           std::ranges::none_of(results.methods,
                                [](const MethodResult& result) { return result.method->onBoard(); });
}

} // namespace

TimelineState::TimelineState(std::shared_ptr<const Results> results)
    : StatePart(nullptr), results_(std::move(results)), byIterations_(suitsIterations(*results_)) {
    applyGrain();
}

void TimelineState::announceResults() {
    resultsDue_ = true;
    announce();
}

void TimelineState::emitEarlySignals() {
    if (std::exchange(resultsDue_, false)) {
        emit resultsChanged();
    }
}

void TimelineState::applyGrain() {
    if (std::ranges::any_of(results_->methods, [this](const MethodResult& result) {
            return result.byIterations != byIterations_;
        })) {
        auto regrained = std::make_shared<Results>(*results_);
        for (MethodResult& result : regrained->methods) {
            result.byIterations = byIterations_;
        }
        results_ = std::move(regrained);
    }
}

void TimelineState::setByIterations(bool on, const MethodResult* anchor) {
    if (!keepsToEnd() && anchor != nullptr && !anchor->trace().iterates().empty()) {
        const std::size_t steps = anchor->stepsAt(step());
        step_ = on && steps > 0 ? anchor->trace().iteratesAfter(steps - 1) + 1 : steps;
    }
    byIterations_ = on;
    applyGrain();
    announceResults();
}

void TimelineState::setResults(std::shared_ptr<const Results> results, std::optional<std::size_t> step) {
    const bool otherGround =
        results->problem.view != results_->problem.view ||
        (step == 0 && !sameFunction(results->experiment.problem, results_->experiment.problem));
    const bool otherGrain = suitsIterations(*results) != suitsIterations(*results_);
    byIterations_ = otherGrain ? suitsIterations(*results) : byIterations_;
    results_ = std::move(results);
    applyGrain();
    step_ = step.value_or(step_);
    together([&] {
        emit moved();
        if (otherGround) {
            emit groundReplaced();
        }
        if (otherGrain) {
            emit grainReset();
        }
        announceResults();
    });
}

void TimelineState::restore(std::size_t step, std::optional<bool> byIterations) {
    byIterations_ = byIterations.value_or(suitsIterations(*results_));
    applyGrain();
    step_ = step;
    together([this] {
        emit moved();
        announceResults();
    });
}

void TimelineState::setStep(std::size_t step) {
    const std::size_t before = this->step();
    step_ = step > 0 && step >= lastStep() && lastStep() > 0 ? SIZE_MAX : std::min(step, lastStep());
    if (this->step() != before) {
        together([this] {
            emit moved();
            announce();
        });
    }
}

QString TimelineState::nameOf(std::size_t axis) const {
    const std::vector<std::string> all = names().variables();
    return axis < all.size() ? fromView(all[axis]) : QString();
}

Location TimelineState::start() const {
    const Problem& problem = results_->problem;
    return problem.start.empty() ? defaultStart(problem.bounds) : problem.start;
}

} // namespace extremum
