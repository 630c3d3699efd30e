#include "core/methods/interval/bracket.hpp"

#include "core/engine/method.hpp"

#include <bit>

namespace extremum {

Bracket::Bracket(Search& search)
    : search_(search), eps_(search.method().epsFor(search.parameters(), search.bounds())),
      userPoints_(search),
      ladder_(search.keep(Ladder{{search.bounds()[0], search.bounds()[0].length(), 0}})) {}

std::optional<double> Bracket::valueAt(double x) const {
    const auto found = values_.find(x);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

Task<bool> Bracket::admitOthers(bool untilDefined) {
    for (bool any = false;; any = true) {
        const std::optional<GivenTrial> given = userPoints_.next();
        std::optional<double> x;
        if (given) {
            x = given->x();
        } else if (untilDefined) {
            x = nextGuess();
        }
        if (!x) {
            co_return any;
        }
        add(co_await search_.trial(*x));
        if (const Range around = aroundBest(); around != range()) {
            ladder_.push_back({around, undefined, search_.trace().trialCount()});
        }
        if (given) {
            const auto explain = [record = *given](const Trace& trace, TrialId trial) {
                return record.describe(trace, trial);
            };
            const ExplainedLadderStep record(ladder_, explain);
            co_yield record;
        } else {
            const auto record = step("explore", Text("Look for a value"), [](Step& step) {
                step.say(Text("No trial has had a value yet, so nothing can be cut away. The range is "
                              "halved, quartered and so on until one has."));
            });
            co_yield record;
        }
    }
}

/// 1/2, 1/4, 3/4, 1/8, ... of the range, while only undefined points are known and the mesh exceeds ε.
std::optional<double> Bracket::nextGuess() {
    const Range bounds = search_.bounds()[0];
    while (!hasBest() && !values_.empty()) {
        const std::uint64_t level = std::bit_floor(++guesses_);
        const double mesh = 1 / static_cast<double>(level);
        if (mesh * bounds.length() <= std::max(eps_, 4 * roundingUnit(bounds.magnitude()))) {
            break;
        }
        if (const double x = bounds.at((static_cast<double>(guesses_ - level) + 0.5) * mesh);
            !values_.contains(x)) {
            return x;
        }
    }
    return std::nullopt;
}

std::optional<Stop> Bracket::stopBefore(double x) {
    if (!hasBest() && guesses_ > 0) {
        return Stop{StopReason::Undefined}; // The run words this itself.
    }
    if (hasBest() && range().length() <= eps_) {
        Stop stop = bracketShortEnough(range().length(), eps_);
        if (search_.mayStop(stop)) {
            return stop;
        }
    }
    return range().surrounds(x) && !values_.contains(x)
               ? std::nullopt
               : std::optional(intervalTooShort(range(), search_.names().point()));
}

void Bracket::add(const Trial& trial) {
    values_[trial.x] = trial.z;
    const double formerBest = best_.x;
    if (trial.defined() && (!hasBest() || trial.z < best_.y || (trial.z == best_.y && trial.x < best_.x))) {
        best_ = {trial.x, trial.z};
    }
    if (hasBest() && seemsUnimodal_) {
        // When the best point moves, the trials that it passes change sides.
        const double other = best_.x == trial.x && !std::isnan(formerBest) ? formerBest : trial.x;
        watch(std::min(trial.x, other), std::max(trial.x, other));
    }
}

/// With one minimum, the values never rise on the way towards the best trial.
void Bracket::watch(double from, double to) {
    auto left = values_.find(from);
    for (left = left == values_.begin() ? left : std::prev(left);
         left->first <= to && std::next(left) != values_.end(); ++left) {
        const auto right = std::next(left);
        const auto [outer, inner] = right->first <= best_.x ? std::pair(left, right) : std::pair(right, left);
        // Rounding makes the bottom of any valley bumpy, by more where the formula cancels.
        const double noise =
            1e-12 * std::max(std::abs(inner->second),
                             std::abs(search_.trace().value(search_.trace().records().front())));
        if (inner->second > outer->second + noise) {
            const int digits = digitsToResolve(inner->first, inner->first - outer->first);
            search_.warn(Text("The function is not unimodal: the trial at %1 is worse than those at %2 and "
                              "%3 on either "
                              "side of it. The method may end in a local optimum."),
                         displayNumber(inner->first, digits),
                         displayNumber(std::min(outer->first, best_.x), digits),
                         displayNumber(std::max(outer->first, best_.x), digits));
            seemsUnimodal_ = false;
            return;
        }
    }
}

Range Bracket::aroundBest() const {
    Range around = search_.bounds()[0];
    if (hasBest()) {
        const auto place = values_.find(best_.x);
        around.from = place == values_.begin() ? around.from : std::prev(place)->first;
        around.to = std::next(place) == values_.end() ? around.to : std::next(place)->first;
    }
    return around;
}

void Bracket::narrowTo(Range range, double theory) {
    if (range != this->range()) {
        ladder_.push_back({range, theory, search_.trace().trialCount()});
        search_.countIteration();
    }
}

GoldenPoint::GoldenPoint(const Bracket& bracket)
    : first(!bracket.hasBest()), from(first ? bracket.range().from : bracket.best().x), z(bracket.best().y) {
    const Range range = bracket.range();
    towards = range.to - from >= from - range.from ? range.to : range.from;
}

void GoldenPoint::operator()(Step& step) const {
    const int digits = digitsToResolve(from, towards - from);
    step.say(first ? Text("The first trial divides [a; b] in the golden ratio.")
                   : Text("The best trial u is kept. The longer part beside it, up to the end v, is divided "
                          "in the golden "
                          "ratio, so that either outcome leaves the same share."));
    step.rule(first ? Message::math("x = a + 0.381966·(b − a)") : Message::math("x = u + 0.381966·(v − u)"));
    step.work(Message::math("= %1 + 0.381966·%2 = %3", displayNumber(from, digits), operand(towards - from),
                            displayNumber(x(), digits)));
    if (!first) {
        step.geometry.push_back({Marker{{from, z}}, Role::Chosen});
        step.nameShape("u");
    }
}

Parameter bracketAccuracy() {
    Parameter accuracy = accuracyParameter();
    accuracy.help = Text("Accuracy in x: the search stops when the interval left is no longer than this.");
    return accuracy;
}

} // namespace extremum
