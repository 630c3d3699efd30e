#include "core/methods/common/given_trial.hpp"

namespace extremum {
namespace {

void reportCriteria(Step& step, const Trace& trace, TrialId trial) {
    const Message found = Text("The criteria at %1 are %2.")
                              .with(Message::point(trace.point(trial)),
                                    Message::point(trace.withUsersSigns(trace.criteria(trial))));
    const std::vector<TrialId> front = trace.front().members(trace.stepOf(trial) + 1);
    // A search often comes back to a point, and rounding alone then makes one of the two the better.
    const auto alike = [](double a, double b) { return std::abs(a - b) <= 1e-12 * std::abs(a); };
    const auto better = std::ranges::find_if(front, [&](TrialId other) {
        return dominates(trace.criteria(other), trace.criteria(trial)) &&
               !std::ranges::equal(trace.criteria(other), trace.criteria(trial), alike);
    });
    if (std::ranges::count(front, trial) != 0) {
        step.say(Text("%1 No point of the front dominates this one, so it joins the front.").with(found));
    } else {
        step.say(better == front.end() ? found
                                       : Text("%1 Trial %2 dominates this one.").with(found, *better + 1));
    }
}

} // namespace

Step GivenTrial::describe(const Trace& trace, TrialId trial) const {
    Step step{.action = "start", .role = StepRole::Given};
    switch (source_) {
    case Source::Hand:
        step.action = "manual";
        step.title = Text("Placed by hand");
        step.say(Text("You chose this point. The search goes on with it as with any other trial."));
        break;
    case Source::Start:
        step.title = Text("The starting point");
        step.say(Text("The first point is given with the problem."));
        break;
    case Source::LeftEnd:
        step.title = Text("The left end");
        step.say(Text("The method compares the intervals between trials, so it first needs the values at "
                      "both ends. It begins with the left end, a."));
        break;
    case Source::RightEnd:
        step.title = Text("The right end");
        step.say(Text(
            "With b tried as well, every point of [a; b] lies between two trials and the rule can begin."));
        break;
    case Source::Middle:
        step.title = Text("The middle");
        step.say(Text("Nothing is known yet, so the first trial goes to the middle of [a; b]."));
        break;
    }
    reportOutcome(step, trace, trial);
    return step;
}

void GivenTrial::draw(const Scene& scene, Drawing& drawing) const {
    if (picture_ != nullptr) {
        picture_->draw(scene, drawing);
    }
}

std::optional<GivenTrial> UserPoints::takeStart() {
    startPending_ = false;
    const double x = search_.start().front();
    for (TrialId trial = 0; trial < search_.trace().trialCount(); ++trial) {
        if (search_.trace().x(trial) == x) {
            return std::nullopt;
        }
    }
    return GivenTrial(GivenTrial::Source::Start, x);
}

void reportOutcome(Step& step, const Trace& trace, TrialId trial) {
    const Outcome outcome = trace.outcome(trial);
    const TrialId best = trace.bestOf(trial + 1);
    double magnitude = 0;
    double distance = 0;
    for (std::size_t i = 0; i < trace.bounds().size() && best != noTrial; ++i) {
        magnitude = std::max(magnitude, std::abs(trace.point(trial)[i]));
        distance = std::max(distance, std::abs(trace.point(trial)[i] - trace.point(best)[i]));
    }
    std::string x = displayPoint(trace.point(trial), digitsToResolve(magnitude, distance));
    if (trace.bounds().size() > 1 && trace.feasible(trial)) {
        x = x.substr(1, x.size() - 2); // f(1; 2) needs only one pair of brackets.
    }
    const std::string name = trace.names().point();
    if (!outcome.defined()) {
        step.warn(Text("At %2 = %1 there is no value. The trial is marked as undefined.").with(x, name));
    } else if (outcome.violation > 0 && trace.criterionCount() > 1) {
        step.say(Text("At %2 = %1 a constraint fails by %3, so this point cannot join the front.")
                     .with(x, name, outcome.violation));
    } else if (outcome.violation > 0) {
        step.say(Text("At %4 = %1, f = %2, but a constraint fails by %3.")
                     .with(x, trace.value(trial), outcome.violation, name));
    } else if (!trace.feasible(trial)) {
        step.say(
            Text("At %4 = %1 constraint %2 fails with the value %3 > 0, so nothing after it is computed.")
                .with(x, trace.names().constraintTag(outcome.index - 1), outcome.z, name));
    } else if (trace.criterionCount() > 1) {
        reportCriteria(step, trace, trial);
    } else if (best == trial) {
        step.say(
            Text("The trial gives f(%1) = %2, which is the best value so far.").with(x, trace.value(trial)));
    } else if (!trace.feasible(best) || outcome.betterThan(trace.outcome(best))) {
        // The method has preferred another trial as its result.
        step.say(Text("The trial gives f(%1) = %2.").with(x, trace.value(trial)));
    } else {
        const int digits = digitsToResolve(outcome.z, outcome.z - trace.outcome(best).z);
        step.say(Text("The trial gives f(%1) = %2. The best is still %3, from trial %4.")
                     .with(x, displayNumber(trace.value(trial), digits),
                           displayNumber(trace.value(best), digits), best + 1));
    }
    if (trace.maximizes() && step.tables.empty() &&
        trace.criterionCount() == 1) { // Tables have the user's sign.
        step.say(Text("To maximise f, the method minimises z = −f."));
    }
}

} // namespace extremum
