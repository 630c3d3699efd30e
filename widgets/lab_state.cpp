#include "widgets/lab_state.hpp"

#include "core/problem/penalised.hpp"
#include "widgets/text.hpp"

namespace extremum {

namespace {

/// A map is best watched an iteration at a time; on a graph or a board every step counts.
bool suitsIterations(const Results& results) {
    return results.inSeveralVariables() &&
           std::ranges::none_of(results.methods,
                                [](const MethodResult& result) { return result.method->onBoard(); });
}

} // namespace

LabState::LabState(std::shared_ptr<const Results> results, QObject* parent)
    : QObject(parent), results_(std::move(results)), byIterations_(suitsIterations(*results_)) {
    applyGrain();
    resetPlane();
}

void LabState::dropSelection() {
    selected_.reset();
    inspected_.reset();
    reply_ = {};
}

void LabState::applyGrain() {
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

void LabState::setByIterations(bool on) {
    const std::size_t steps = active() == nullptr ? 0 : active()->stepsAt(step());
    byIterations_ = on;
    inspected_.reset();
    applyGrain();
    if (step_ != SIZE_MAX && active() != nullptr && !active()->trace().iterates().empty()) {
        step_ = on && steps > 0 ? active()->trace().iteratesAfter(steps - 1) + 1 : steps;
    }
    emit resultsChanged();
    emit changed();
}

void LabState::setResults(std::shared_ptr<const Results> results, std::optional<std::size_t> step) {
    const bool wasByHand = active() != nullptr && active()->method->byHand;
    const bool otherGround =
        results->problem.view != results_->problem.view ||
        (step == 0 && !sameFunction(results->experiment.problem, results_->experiment.problem));
    if (suitsIterations(*results) != suitsIterations(*results_)) {
        byIterations_ = suitsIterations(*results);
        aiming_ = false;
    }
    results_ = std::move(results);
    applyGrain();
    if (otherGround) {
        resetPlane();
    }
    step_ = step.value_or(step_);
    dropSelection();
    if (const bool byHand = active() != nullptr && active()->method->byHand; byHand != wasByHand) {
        placing_ = byHand;
    }
    emit resultsChanged();
    emit changed();
}

ViewState LabState::view() const {
    return {step_ == SIZE_MAX ? step_ : step(),
            byIterations_,
            active() == nullptr ? SetupId() : active()->setup.identity,
            selected_,
            functionHidden_,
            sequence_,
            mapMode_,
            equalScales_,
            results_->inSeveralVariables() ? std::optional(plane_) : std::nullopt,
            lens_};
}

void LabState::setView(const ViewState& view) {
    dropSelection();
    byIterations_ = view.byIterations.value_or(suitsIterations(*results_));
    applyGrain();
    step_ = view.step;
    active_ = view.active;
    functionHidden_ = view.functionHidden;
    sequence_ = view.sequence;
    mapMode_ = view.mapMode;
    equalScales_ = view.equalScales;
    placing_ = active() != nullptr && active()->method->byHand;
    if (view.selected && active() != nullptr && *view.selected < active()->trialsAt(step())) {
        selected_ = view.selected;
    }
    const bool fits = view.plane && view.plane->axes[0] != view.plane->axes[1] &&
                      std::ranges::max(view.plane->axes) < results_->problem.dimension();
    plane_.axes = fits ? view.plane->axes : Plane().axes;
    resetPlane();
    emit resultsChanged();
    if (fits) {
        setPlane(view.plane->x, view.plane->y);
    }
    setLens(view.lens);
}

void LabState::setStep(std::size_t step) {
    const std::size_t before = this->step();
    step_ = step > 0 && step >= lastStep() && lastStep() > 0 ? SIZE_MAX : std::min(step, lastStep());
    if (this->step() != before) {
        dropSelection();
        emit changed();
    }
}

const MethodResult* LabState::active() const {
    const std::vector<MethodResult>& all = results_->methods;
    const auto found =
        std::ranges::find(all, active_, [](const MethodResult& result) { return result.setup.identity; });
    return found != all.end() ? &*found : all.empty() ? nullptr : &all.front();
}

void LabState::setActive(SetupId identity) {
    if (identity != active_) {
        select(identity, std::nullopt);
    }
}

void LabState::select(SetupId identity, std::optional<TrialId> trial) {
    if (identity == active_ && trial == selected_) {
        return;
    }
    const MethodResult* before = active();
    active_ = identity;
    dropSelection();
    selected_ = trial;
    if (active() != nullptr && active()->method->byHand != before->method->byHand) {
        placing_ = active()->method->byHand;
    }
    emit changed();
}

std::size_t LabState::explainedSteps() const {
    return active() == nullptr ? 0
           : selected_         ? active()->trace().stepOf(*selected_) + 1
                               : active()->stepsAt(step());
}

const Step& LabState::explained() const {
    const std::shared_ptr<const Trace> trace = active() == nullptr ? nullptr : active()->run->trace;
    const std::size_t steps = trace && onBoard() && trace->stepCount() > 0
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

Location LabState::pointInHand() const {
    const std::size_t steps = explainedSteps();
    if (steps == 0) {
        return start();
    }
    const Trace& trace = active()->trace();
    const std::size_t trials = trace.trialsAfter(steps);
    const bool ownTrial = selected_ || (!byIterations_ && trials > trace.trialsAfter(steps - 1));
    const Point x = ownTrial ? trace.point(static_cast<TrialId>(trials - 1)) : active()->pointAt(step());
    return x.empty() ? start() : Location(x.begin(), x.end());
}

Problem LabState::landscape() const {
    Problem problem = results_->problem;
    problem.objective = penalty() ? penalty()->over(problem) : problem.objective;
    return problem;
}

QString LabState::nameOf(std::size_t axis) const {
    const std::vector<std::string> all = names().variables();
    return axis < all.size() ? fromView(all[axis]) : QString();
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

void LabState::setAiming(bool aiming) {
    update(aiming_, aiming);
}

void LabState::setMapMode(MapMode mode) {
    update(mapMode_, mode);
}

void LabState::setEqualScales(bool equal) {
    update(equalScales_, equal);
}

Location LabState::start() const {
    const Problem& problem = results_->problem;
    return problem.start.empty() ? defaultStart(problem.bounds) : problem.start;
}

void LabState::resetPlane() {
    const Problem& problem = results_->problem;
    lens_.centre = lens_.centreY = undefined;
    if (std::max(plane_.axes[0], plane_.axes[1]) >= problem.dimension()) {
        plane_.axes = {0, 1};
    }
    for (int side = 0; side < 2 && results_->inSeveralVariables(); ++side) {
        Range range = problem.view[plane_.axes[side]];
        range.include(start()[plane_.axes[side]]);
        (side == 0 ? plane_.x : plane_.y) = {range.at(-0.03), range.at(1.03)};
    }
}

Plane LabState::plane() const {
    Plane plane = plane_;
    const Point current = active() == nullptr ? Point() : active()->pointAt(step());
    plane.through = current.empty() ? start() : Location(current.begin(), current.end());
    return plane;
}

Plane LabState::lensPlane() const {
    Plane magnified = plane();
    const Lens now = lens();
    const auto around = [&](double centre, Range whole) {
        const double middle = std::isnan(centre) ? whole.middle() : centre;
        const double half = std::max(whole.length() / now.magnification, 64 * roundingUnit(middle)) / 2;
        return Range{middle - half, middle + half};
    };
    magnified.x = around(now.centre, magnified.x);
    magnified.y = around(now.centreY, magnified.y);
    return magnified;
}

void LabState::setPlane(Range x, Range y) {
    const auto usable = [](Range range) {
        return range.length() > 1e3 * roundingUnit(range.magnitude() + 1e-90) && range.magnitude() < 1e150;
    };
    if (usable(x) && usable(y)) {
        plane_.x = x;
        plane_.y = y;
        emit changed();
    }
}

void LabState::setAxes(std::array<std::size_t, 2> axes) {
    plane_.axes = axes;
    resetPlane();
    emit changed();
}

Lens LabState::lens() const {
    Lens lens = lens_;
    if (lens.followsBest && results_->inSeveralVariables()) {
        const Vertex current = plane_.project(plane().through);
        lens.centre = current.x;
        lens.centreY = current.y;
    } else if (const MethodResult* result = active(); lens.followsBest && result != nullptr) {
        const TrialId best = result->trace().bestOf(result->trialsAt(step()));
        lens.centre = best == noTrial ? undefined : result->trace().x(best);
    }
    return lens;
}

void LabState::setLens(Lens lens) {
    const Range whole = results_->problem.view[0];
    lens.magnification = std::clamp(lens.magnification, 1.0, Lens::strongest);
    lens.centre =
        results_->inSeveralVariables() ? lens.centre : std::clamp(lens.centre, whole.from, whole.to);
    lens_ = lens;
    emit changed();
}

void LabState::moveLens(double centre, double centreY) {
    setLens(
        {.followsBest = false, .centre = centre, .magnification = lens_.magnification, .centreY = centreY});
}

void LabState::shiftLens(double across, double up) {
    if (results_->inSeveralVariables()) {
        moveLens(lensPlane().x.at(0.5 + across), lensPlane().y.at(0.5 + up));
    } else {
        moveLens(lensRange().at(0.5 + across));
    }
}

Location LabState::lensCentre() const {
    if (!results_->inSeveralVariables()) {
        return {lensRange().middle()};
    }
    const Plane magnified = lensPlane();
    return magnified.at({magnified.x.middle(), magnified.y.middle()});
}

void LabState::magnify(double factor) {
    Lens changed = lens();
    changed.visible = true;
    changed.magnification *= factor;
    setLens(changed);
}

} // namespace extremum
