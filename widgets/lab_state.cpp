#include "widgets/lab_state.hpp"

namespace extremum {

LabState::LabState(std::shared_ptr<const Results> results, QObject* parent)
    : QObject(parent), results_(std::move(results)) {}

void LabState::setResults(std::shared_ptr<const Results> results, std::optional<std::size_t> step) {
    const bool wasByHand = active() != nullptr && active()->method->byHand;
    if (results->problem.bounds != results_->problem.bounds) {
        lens_.centre = undefined;
    }
    results_ = std::move(results);
    step_ = step.value_or(step_);
    selected_.reset();
    if (const bool byHand = active() != nullptr && active()->method->byHand; byHand != wasByHand) {
        placing_ = byHand;
    }
    emit resultsChanged();
    emit changed();
}

void LabState::setStep(std::size_t step) {
    const std::size_t before = this->step();
    step_ = step > 0 && step >= lastStep() && lastStep() > 0 ? SIZE_MAX : std::min(step, lastStep());
    if (this->step() != before) {
        selected_.reset();
        emit changed();
    }
}

const MethodResult* LabState::active() const {
    const std::vector<MethodResult>& all = results_->methods;
    const auto found =
        std::ranges::find(all, activeStyle_, [](const MethodResult& result) { return result.setup.style; });
    return found != all.end() ? &*found : all.empty() ? nullptr : &all.front();
}

void LabState::setActive(std::size_t style) {
    if (style != activeStyle_) {
        select(style, std::nullopt);
    }
}

void LabState::select(std::size_t style, std::optional<TrialId> trial) {
    if (style == activeStyle_ && trial == selected_) {
        return;
    }
    const MethodResult* before = active();
    activeStyle_ = style;
    selected_ = trial;
    if (active() != nullptr && active()->method->byHand != before->method->byHand) {
        placing_ = active()->method->byHand;
    }
    emit changed();
}

void LabState::setFunctionHidden(bool hidden) {
    update(functionHidden_, hidden);
}

bool LabState::conceals(const MethodResult& result) const {
    return functionHidden_ && active()->method->byHand && &result != active();
}

void LabState::setPlacing(bool placing) {
    update(placing_, placing);
}

void LabState::setSequence(Sequence sequence) {
    update(sequence_, sequence);
}

Lens LabState::lens() const {
    Lens lens = lens_;
    if (const MethodResult* result = active(); lens.followsBest && result != nullptr) {
        const TrialId best = result->trace().bestOf(result->trialsAt(step()));
        lens.centre = best == noTrial ? undefined : result->trace().x(best);
    }
    return lens;
}

void LabState::setLens(Lens lens) {
    const Range whole = results_->problem.bounds[0];
    lens.magnification = std::clamp(lens.magnification, 1.0, Lens::strongest);
    lens.centre = std::clamp(lens.centre, whole.from, whole.to);
    lens_ = lens;
    emit changed();
}

void LabState::moveLens(double centre) {
    setLens({.followsBest = false, .centre = centre, .magnification = lens_.magnification});
}

void LabState::magnify(double factor) {
    Lens changed = lens();
    changed.visible = true;
    changed.magnification *= factor;
    setLens(changed);
}

} // namespace extremum
