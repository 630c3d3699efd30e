#include "core/methods/local/local.hpp"

#include "core/formula/derivatives.hpp"
#include "core/methods/given_trial.hpp"

#include <bit>

namespace extremum {
namespace {

Stop endlessImprovement(double value, const Vector& x) {
    return {StopReason::Unbounded,
            Text("The function keeps improving without end: it reaches %1 at %2.").with(value, display(x, 3)),
            value};
}

} // namespace

class Local::Record : public StepRecord {
public:
    Record(std::string_view action, Text title, bool isTrial, std::vector<Narration> own,
           std::shared_ptr<const Narration> backdrop)
        : action_(action), title_(title), isTrial_(isTrial), own_(std::move(own)),
          backdrop_(std::move(backdrop)) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override {
        Step step{.action = action_, .title = title_};
        if (backdrop_) {
            (*backdrop_)(step);
        }
        for (const Narration& narration : own_) {
            narration(step);
        }
        if (isTrial_) {
            reportOutcome(step, trace, trial);
        }
        return step;
    }

private:
    std::string_view action_;
    Text title_;
    bool isTrial_;
    std::vector<Narration> own_;
    std::shared_ptr<const Narration> backdrop_;
};

Local::Local(Search& search)
    : search_(search), eps_(search.parameters().number("eps")), lower_(search.bounds().size()),
      upper_(search.bounds().size()),
      // Not the seed itself, whose draws have made the function if that is a random one.
      random_(~search.seed()),
      forDerivatives_([this](Point x) { return search_.peek(x, Evaluator::Purpose::Derivative); }) {
    for (Eigen::Index i = 0; i < dimension(); ++i) {
        lower_[i] = search.bounds()[i].from;
        upper_[i] = search.bounds()[i].to;
    }
}

Range Local::reach(const Vector& x, const Vector& direction) const {
    Range t{-infinity, infinity};
    for (Eigen::Index i = 0; i < dimension(); ++i) {
        if (direction[i] != 0) {
            const auto [near, far] =
                std::minmax({(lower_[i] - x[i]) / direction[i], (upper_[i] - x[i]) / direction[i]});
            t = {std::max(t.from, near), std::min(t.to, far)};
        }
    }
    return t;
}

Vector Local::randomDirection() {
    Vector direction(dimension());
    for (double& component : direction) {
        component = random_.normal();
    }
    return direction.normalized();
}

void Local::show(Narration narration) {
    backdrop_ = std::make_shared<Narration>(std::move(narration));
}

void Local::clearNarration() {
    pending_.clear();
    backdrop_.reset();
}

Local::Record Local::makeRecord(std::string_view action, Text title, bool isTrial) {
    return {action, title, isTrial, std::exchange(pending_, {}), backdrop_};
}

Task<Probe> Local::probe(Vector x, std::string_view action, Text title) {
    if (interruptible_ && search_.dueManualTrial() != nullptr) {
        throw Interrupted();
    }
    if (!x.allFinite()) {
        throw RanAway{
            {StopReason::Diverged, Text("The next point is too far away for the computer's numbers.")}};
    }
    x = clipped(x);
    const Trial trial = co_await search_.trial(asPoint(x));
    const Record record = makeRecord(action, title, true);
    co_yield record;

    // Far enough to be beyond doubt, and near enough for the plots to stay readable.
    startSize_ = startSize_ > 0 ? startSize_ : std::max(x.lpNorm<Eigen::Infinity>(), 1.0);
    const bool farOut = x.lpNorm<Eigen::Infinity>() > 1e12 * startSize_ && !(upper_ - lower_).allFinite();
    if ((farOut || trial.z < -1e150) && search_.trace().best() == trial.id) {
        throw RanAway{endlessImprovement(search_.trace().value(trial.id), x)};
    }
    const Probe result{std::move(x), trial.z};
    co_return result;
}

Task<bool> Local::accept(Probe point, std::string_view action, Text title) {
    search_.countIteration();
    const bool grows = point.z > current_.z;
    co_await jumpTo(std::move(point), action, title);
    if (grows && (current_.x.lpNorm<Eigen::Infinity>() > 1e8 * startSize_ || current_.z > 1e150) &&
        !(upper_ - lower_).allFinite()) {
        throw RanAway{{StopReason::Diverged,
                       Text("The points run away and the values get worse: the last is %1. The steps are too "
                            "long for this function.")
                           .with(display(current_.x, 3)),
                       current_.x.norm()}};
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
void Local::lookAhead(const Vector& course) {
    Probe last = current_;
    double firstGain = 0;
    for (double reach = 1; last.x.lpNorm<Eigen::Infinity>() <= 1e12 * startSize_; reach *= 2) {
        Probe next{clipped(current_.x + reach * course)};
        next.z = peek(next.x, Evaluator::Purpose::Check);
        const double gain = last.z - next.z;
        if (std::isnan(gain) || gain <= firstGain / 4) {
            return;
        }
        firstGain = reach == 1 ? gain : firstGain;
        last = std::move(next);
    }
    const double value = search_.trace().maximizes() ? -last.z : last.z;
    throw RanAway{endlessImprovement(value, last.x)};
}

Task<bool> Local::jumpTo(Probe point, std::string_view action, Text title) {
    search_.addIterate(asPoint(point.x), point.z);
    const double move = current_.x.size() == 0 ? 0 : (point.x - current_.x).norm();
    say([point, move, sign = search_.trace().maximizes() ? -1 : 1](Step& step) {
        step.quantities.push_back({"move", move});
        step.say(Text("Now x = %1 and f = %2.")
                     .with(display(point.x, digitsToResolve(point.x.norm(), move)),
                           displayNumber(sign * point.z, 8)));
    });
    current_ = std::move(point);
    const Record record = makeRecord(action, title, false);
    backdrop_.reset();
    co_yield record;
    co_return true;
}

Task<bool> Local::note(std::string_view action, Text title) {
    const Record record = makeRecord(action, title, false);
    co_yield record;
    co_return true;
}

const Vector& Local::gradient(const Probe& at) {
    if (gradientPlace_.size() == 0 || gradientPlace_ != at.x) {
        gradientPlace_ = at.x;
        gradient_ =
            asVector(Differentiator(forDerivatives_, search_.bounds(), asPoint(at.x), at.z).gradient());
    }
    return gradient_;
}

Matrix Local::hessian(const Probe& at) {
    return asVector(Differentiator(forDerivatives_, search_.bounds(), asPoint(at.x), at.z).hessian())
        .reshaped(dimension(), dimension());
}

std::optional<Stop> Local::stopIfSmall(double step) {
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
