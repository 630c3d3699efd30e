#include "core/methods/local/local_search.hpp"

#include "core/engine/runaway.hpp"

#include <bit>

namespace extremum {
namespace {

/// With the user's sign. A function made of several criteria has none, and is always minimised.
double shownPenalised(const Trace& trace, double z) {
    return trace.maximizes() && trace.criterionCount() == 1 ? -z : z;
}

void explainMove(Step& step, const Trace& trace, const Vector& x, double move, double z, bool penalised) {
    const double f = trace.maximizes() ? -z : z;
    step.quantities.push_back({"move", move});
    step.say((penalised ? Text("Now %3 = %1 and F = %2.") : Text("Now %3 = %1 and f = %2."))
                 .with(display(x, digitsToResolve(x.norm(), move)),
                       displayNumber(penalised ? shownPenalised(trace, z) : f, 8), trace.names().point()));
}

/// A move from one iterate to the next. The trace has all its numbers already.
class MoveRecord : public StepRecorder::Record {
public:
    explicit MoveRecord(const Record& record) : Record(record) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override {
        Step step = Record::describe(trace, trial);
        std::size_t number = trace.stepOf(trial);
        while (&trace.record(number) != this) {
            ++number;
        }
        const std::size_t iterate = trace.iteratesAfter(number + 1) - 1;
        const Vector x = asVector(trace.iteratePoint(iterate));
        explainMove(step, trace, x, (x - asVector(trace.iteratePoint(iterate - 1))).norm(),
                    trace.iterates()[iterate].z, false);
        return step;
    }
};

} // namespace

LocalSearch::LocalSearch(Search& search)
    : StepRecorder(search), parameters_(search.parameters()), eps_(parameters_.numberOr("eps", 0)),
      lower_(search.bounds().size()), upper_(search.bounds().size()),
      // Not the seed itself, whose draws have made the function if that is a random one.
      random_(~search.seed()) {
    for (Eigen::Index i = 0; i < dimension(); ++i) {
        lower_[i] = search.bounds()[i].from;
        upper_[i] = search.bounds()[i].to;
    }
}

LocalSearch::LocalSearch(const StepRecorder& outer, Parameters parameters, const EvaluatedPoint& start,
                         std::shared_ptr<const Penalised> penalty)
    : LocalSearch(outer.search()) {
    parameters_ = std::move(parameters);
    eps_ = parameters_.numberOr("eps", 0);
    random_ = Random(~search().seed() - search().trace().trialCount());
    penalty_ = std::move(penalty);
    current_ = answer_ = rated(start);
    startSize_ = std::max(start.x.lpNorm<Eigen::Infinity>(), 1.0);
    outerBackground_ = outer.background();
    path_ = std::make_shared<std::vector<Location>>();
    extendPath(start.x);
}

void LocalSearch::setPenalty(std::shared_ptr<const Penalised> penalty) {
    penalty_ = std::move(penalty);
    gradientPlace_.resize(0);
    lineSettings_ = nullptr;
}

const LineSettings& LocalSearch::lineSettings() {
    if (lineSettings_ == nullptr) {
        lineSettings_ = &search().keep(
            LineSettings{parameters_.numberOr("eta", 0), parameters_.numberOr("mu", 0),
                         parameters_.numberOr("sigma", 1e-8),
                         parameters_.has("line") && parameters_.text("line") == "golden", penalty_});
    }
    return *lineSettings_;
}

EvaluatedPoint LocalSearch::rated(EvaluatedPoint point) const {
    point.z = penalty_ ? penalty_->value(point.objective, asPoint(point.g)) : point.objective;
    return point;
}

void LocalSearch::settleOn(const EvaluatedPoint& point) {
    answer_ = point;
    if (!isInner()) {
        search().preferAsBest(point.trial);
    }
}

StepDetail LocalSearch::drawPath() const {
    return [points = path_, count = static_cast<std::ptrdiff_t>(path_->size())](Step& step) {
        step.geometry.push_back(
            {Chain{{points->begin(), points->begin() + count}}, Role::Model, Layer::Space});
    };
}

void LocalSearch::extendPath(const Vector& x) {
    path_->push_back(sketch::location(x));
    frame([outer = outerBackground_, own = drawPath()](Step& step) {
        outer(step);
        own(step);
    });
}

double LocalSearch::peek(const Vector& x, Evaluator::Purpose purpose) {
    const Outcome outcome = search().peek(asPoint(x), purpose);
    if (penalty_) {
        return penalty_->value(outcome.z, search().constraintValues());
    }
    return outcome.violation > 0 ? undefined : outcome.z;
}

Range LocalSearch::reach(const Vector& x, const Vector& direction) const {
    Range t{-infinity, infinity};
    for (Eigen::Index i = 0; i < dimension(); ++i) {
        if (direction[i] != 0) {
            const auto [nearEnd, farEnd] =
                std::minmax({(lower_[i] - x[i]) / direction[i], (upper_[i] - x[i]) / direction[i]});
            t = {std::max(t.from, nearEnd), std::min(t.to, farEnd)};
        }
    }
    return t;
}

Vector LocalSearch::randomDirection() {
    Vector direction(dimension());
    for (double& component : direction) {
        component = random_.normal();
    }
    return direction.normalized();
}

Task<EvaluatedPoint> LocalSearch::evaluate(Vector x, StepAction action, Text title) {
    if (interruptible_ && search().dueManualTrial() != nullptr) {
        throw Interrupted();
    }
    if (!x.allFinite()) {
        throw RanAway{
            {StopReason::Diverged, Text("The next point is too far away for the computer's numbers.")}};
    }
    x = x.cwiseMax(lower_).cwiseMin(upper_);
    const Trial trial = co_await search().trial(asPoint(x));
    const Trace& trace = search().trace();
    double objective = trial.index == trace.objectiveIndex() ? trial.z : undefined;
    if (penalty_ && penalty_->scalarised && !std::isnan(objective)) {
        objective = penalty_->scalarised(trace.criteria(trial.id));
    }
    EvaluatedPoint result =
        rated({std::move(x), undefined, trial.id, objective, asVector(search().constraintValues())});
    if (penalty_ && isInner()) {
        say([value = shownPenalised(trace, result.z)](Step& step) {
            step.say(std::isnan(value) ? Text("F has no value at this point.")
                                       : Text("At this point F = %1.").with(displayNumber(value, 8)));
        });
    }
    const Record record = makeRecord(action, title, true);
    co_yield record;
    const bool lowest = isInner() ? result.betterThan(answer_) && (penalty_ || trace.feasible(trial.id))
                                  : trace.best() == trial.id && trace.feasible(trial.id);
    if (lowest && isInner()) {
        answer_ = result;
    }
    // Far enough to be beyond doubt, and near enough for the plots to stay readable.
    startSize_ = startSize_ > 0 ? startSize_ : std::max(result.x.lpNorm<Eigen::Infinity>(), 1.0);
    const bool farOut =
        result.x.lpNorm<Eigen::Infinity>() > 1e12 * startSize_ && !(upper_ - lower_).allFinite();
    if ((farOut || result.z < -1e150) && lowest) {
        throw RanAway{endlessImprovement(trace.value(trial.id), asPoint(result.x))};
    }
    co_return result;
}

Task<bool> LocalSearch::accept(EvaluatedPoint point, StepAction action, Text title) {
    if (!isInner()) {
        search().countIteration();
    }
    const bool grows = point.z > current_.z;
    if (criterion_ != StopCriterion::Own) {
        change_ = {(point.x - current_.x).norm(), std::abs(point.z - current_.z)};
    }
    co_await jumpTo(std::move(point), action, title);
    // An iteration that stays in place only prepares the next, as when it shrinks the step.
    if (criterion_ != StopCriterion::Own && change_.step > 0) {
        checkCriterion();
    }
    if (grows && (current_.x.lpNorm<Eigen::Infinity>() > 1e8 * startSize_ || current_.z > 1e150) &&
        !(upper_ - lower_).allFinite()) {
        throw RanAway{divergence(asPoint(current_.x), current_.x.norm())};
    }
    if (std::has_single_bit(++iterations_) && !(upper_ - lower_).allFinite()) {
        constexpr std::size_t firstLook = 64;
        if (iterations_ >= firstLook) {
            lookAhead(current_.x - milestone_);
        }
        milestone_ = current_.x;
    }
    co_return true;
}

/// A method whose steps do not grow would walk down an endless slope until its budget is spent. So its
/// recent course is followed ahead, at doubling distances, for as long as the gains do not dwindle.
void LocalSearch::lookAhead(const Vector& course) {
    EvaluatedPoint last = current_;
    double firstGain = 0;
    for (double reach = 1; last.x.lpNorm<Eigen::Infinity>() <= 1e12 * startSize_; reach *= 2) {
        EvaluatedPoint next{clipped(current_.x + reach * course)};
        next.z = peek(next.x, Evaluator::Purpose::Check);
        const double gain = last.z - next.z;
        if (std::isnan(gain) || gain <= firstGain / 4) {
            return;
        }
        firstGain = reach == 1 ? gain : firstGain;
        last = std::move(next);
    }
    const double value = search().trace().maximizes() ? -last.z : last.z;
    throw RanAway{endlessImprovement(value, asPoint(last.x))};
}

Task<bool> LocalSearch::jumpTo(EvaluatedPoint point, StepAction action, Text title) {
    if (isInner()) {
        extendPath(point.x);
    } else {
        search().addIterate(asPoint(point.x), point.z);
    }
    const bool followsIterate = !isInner() && !penalty_ && current_.x.size() != 0;
    if (!followsIterate) {
        say([x = KeptVector(search(), point.x), z = point.z, penalised = penalty_ != nullptr,
             move = current_.x.size() == 0 ? 0 : (point.x - current_.x).norm()](const StepInTrace& at) {
            explainMove(at.step, at.trace, x.in(at.trace), move, z, penalised);
        });
    }
    current_ = std::move(point);
    const Record record = makeRecord(action, title, false);
    clearIterationDetail();
    if (followsIterate) {
        const MoveRecord move(record);
        co_yield move;
    } else {
        co_yield record;
    }
    co_return true;
}

Task<Stop> LocalSearch::improveBy(const Method& method) {
    criterion_ = stopCriterionOf(parameters_);
    change_ = {};
    Stop stop;
    try {
        stop = co_await method.improve(*this);
    } catch (const CriterionMet& met) {
        stop = met.stop;
    } catch (const Interrupted&) {
        criterion_ = StopCriterion::Own; // The user's move is no iteration to judge.
        throw;
    }
    criterion_ = StopCriterion::Own;
    co_return stop;
}

void LocalSearch::checkCriterion() {
    // The gradient costs calls, so it is looked at last.
    if (criterion_ == StopCriterion::Gradient ||
        (criterion_ == StopCriterion::All && std::max(change_.step, change_.value) <= eps_)) {
        const Vector& whole = gradient(current_);
        const auto held = (current_.x.array() <= lower_.array() && whole.array() > 0) ||
                          (current_.x.array() >= upper_.array() && whole.array() < 0);
        change_.gradient = Vector(held.select(Vector::Zero(dimension()), whole)).stableNorm();
    }
    if (const std::optional<Stop> stop = stopBy(criterion_, change_, eps_);
        stop && (isInner() || search().mayStop(*stop))) {
        throw CriterionMet{*stop};
    }
}

bool LocalSearch::mayStop(const Stop& stop) {
    if (criterion_ == StopCriterion::Own || stop.reason != StopReason::Accuracy) {
        return isInner() || search().mayStop(stop);
    }
    checkCriterion();
    return false;
}

std::optional<Stop> LocalSearch::stopIfSmall(double step) {
    if (step <= eps_ && eps_ > 0) {
        Stop stop{StopReason::Accuracy, Text("The steps have shrunk to %1 ≤ ε = %2.").with(step, eps_), step,
                  eps_};
        if (mayStop(stop)) {
            return stop;
        }
    }
    if (const double finest = 2 * roundingUnit(std::max(current_.x.lpNorm<Eigen::Infinity>(), 1e-100));
        step <= finest) {
        return Stop{StopReason::Resolution,
                    Text("The steps have shrunk to %1: the computer's numbers cannot tell the points apart.")
                        .with(step),
                    step, finest};
    }
    return std::nullopt;
}

} // namespace extremum
