#include "app/window/laboratory.hpp"

#include "core/engine/registry.hpp"
#include "core/limits.hpp"
#include "widgets/text.hpp"

namespace extremum {

Laboratory::Laboratory(const Experiment& opening, QObject* parent)
    : QObject(parent), document_(opening), state_(std::make_shared<Results>(computeResults(opening))) {
    check();
    connect(&document_, &Document::changed, this, &Laboratory::recompute);
    connect(&state_, &LabState::trialRequested, this, &Laboratory::placeTrial);
    connect(&job_, &BackgroundJob::failed, this,
            [this](const QString& cause) { emit notice(tr("The computation failed: %1").arg(cause)); });
}

void Laboratory::check() {
    const Experiment& experiment = document_.experiment();
    mistakes_.clear();
    if (!problem_ || std::exchange(checkedProblem_, experiment.problem) != experiment.problem) {
        checkedProblem_ = experiment.problem;
        problem_.reset();
        try {
            Problem problem = makeProblem(experiment.problem);
            if (std::isinf(problem.bounds[0].length())) {
                throw InputError(tr("The bounds must be finite.").toStdString(), "bounds");
            }
            problem_ = std::move(problem);
        } catch (const InputError& error) {
            mistakes_.push_back({std::nullopt, error});
        }
    }
    for (const MethodSetup& setup : experiment.methods) {
        try {
            if (const Method& method = methodById(setup.id); problem_ && !misfit(method, *problem_)) {
                static_cast<void>(checkedParameters(method, *problem_, setup.settings));
            }
        } catch (const InputError& error) {
            mistakes_.push_back({setup.style, error});
        }
    }
}

Experiment Laboratory::runnable() const {
    Experiment experiment = document_.experiment();
    for (MethodSetup& setup : experiment.methods) {
        std::erase_if(setup.manualTrials, [&](const ManualTrial& trial) {
            return !std::ranges::equal(problem_->bounds, trial.x, &Range::contains);
        });
    }
    return experiment;
}

void Laboratory::recompute(std::optional<std::size_t> step) {
    check();
    pendingStep_ = step ? step : pendingStep_;
    emit checked();
    if (!mistakes_.empty()) {
        return;
    }
    job_.start(
        [experiment = runnable(), previous = state_.sharedResults()](const Progress& progress) {
            return std::make_shared<const Results>(computeResults(experiment, previous.get(), progress));
        },
        [this](std::shared_ptr<const Results> results) {
            state_.setResults(std::move(results), std::exchange(pendingStep_, std::nullopt));
        });
}

void Laboratory::placeTrial(const std::vector<double>& x) {
    const MethodResult* active = state_.active();
    Experiment changed = document_.experiment();
    const auto setup = active == nullptr
                           ? changed.methods.end()
                           : std::ranges::find(changed.methods, active->setup.style, &MethodSetup::style);
    if (!mistakes_.empty() || setup == changed.methods.end()) {
        emit notice(mistakes_.empty() ? tr("Add a method first.")
                                      : tr("Correct the field marked in red first."));
        return;
    }
    try {
        requireInside(*problem_, x);
    } catch (const InputError& error) {
        emit notice(localized(error.message()));
        return;
    }
    // After a quick second click the first one's results may still be on their way.
    const std::size_t made = pendingStep_.value_or(active->trialsAt(state_.step()));
    const TrialId nearest = active->run->byPlace.nearest(x[0], made);
    if (nearest != noTrial && std::ranges::equal(active->trace().point(nearest), x)) {
        state_.select(setup->style, nearest);
        emit notice(tr("That point has been tried already, as trial %1.").arg(nearest + 1));
        return;
    }
    if (made >= std::max(changed.maxTrials, changed.continueTo)) {
        emit notice(tr("All the trials allowed are spent. Raise the limit under the methods."));
        return;
    }
    std::vector<ManualTrial>& manual = setup->manualTrials;
    const auto later = std::ranges::lower_bound(manual, made, {}, &ManualTrial::after);
    for (auto trial = manual.insert(later, {made, x}) + 1; trial != manual.end(); ++trial) {
        ++trial->after;
    }
    document_.edit(tr("trial by hand"), std::move(changed), nullptr,
                   Document::StepChange{pendingStep_.value_or(state_.step()), made + 1});
}

void Laboratory::clearManualTrials() {
    Experiment changed = document_.experiment();
    for (MethodSetup& setup : changed.methods) {
        setup.manualTrials.clear();
    }
    document_.edit(tr("removing the trials by hand"), std::move(changed));
}

bool Laboratory::canContinue() const {
    return mistakes_.empty() &&
           std::ranges::any_of(state_.results().methods, [&](const MethodResult& result) {
               const StopReason reason = result.trace().stop().reason;
               return !result.method->byHand && result.stoppedAt(state_.step()) &&
                      result.trace().trialCount() < limits::trials &&
                      (reason == StopReason::Accuracy || reason == StopReason::Budget ||
                       reason == StopReason::Infeasible);
           });
}

void Laboratory::continuePastStop() {
    Experiment changed = document_.experiment();
    const std::size_t step = state_.step();
    changed.continueTo =
        std::min(std::max(changed.continueTo, step + std::max<std::size_t>(step / 2, 20)), limits::trials);
    document_.edit(tr("going past the stop"), std::move(changed), nullptr, Document::StepChange{step, step});
}

void Laboratory::startContest() {
    const auto byHand = [](const Method& method) { return method.byHand; };
    const std::string_view id = std::ranges::find_if(methods(), byHand)->id;
    const std::vector<MethodSetup>& setups = document_.experiment().methods;
    const auto present = std::ranges::find(setups, id, &MethodSetup::id);
    const std::optional<std::size_t> style =
        present != setups.end() ? present->style : document_.addMethod(id);
    if (!style) {
        emit notice(tr("Remove a method first: at most %1 can be compared.").arg(limits::methodsCompared));
        return;
    }
    state_.setFunctionHidden(true);
    state_.setActive(*style);
    state_.setStep(0);
}

} // namespace extremum
