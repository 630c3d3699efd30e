#include "core/methods/global/rule_picture.hpp"

namespace extremum {

void RuleState::draw(const Scene& scene, Drawing& drawing) const {
    ThinnedBars bars(scene);
    forEachInterval(scene, rule_->uses().neighbours, [&](const Interval& interval) {
        if (!isUndefined(interval)) {
            bars.add({interval.xl, interval.xr}, characteristic(interval));
        }
    });
    drawing.push_back(bars.take());
    rule_->draw(scene, estimates_, drawing);
}

void explainMiddle(const Interval& interval, Step& step) {
    const IntervalText text(interval);
    step.rule(Message::math("x = (xᵣ + xₗ)/2"));
    step.work(Message::math("= (%1 + %2)/2 = %3", text.xr, text.xl, text.middle));
}

Step splittingStep(Vertex left, Vertex right, bool noValues) {
    const Range interval{left.x, right.x};
    const int digits = digitsToResolve(interval.magnitude(), interval.length());
    const std::string from = displayNumber(interval.from, digits);
    const std::string to = displayNumber(interval.to, digits);
    Step step =
        noValues ? Step{"explore", Text("Look inside an undefined stretch")}
                 : Step{.action = "split", .title = Text("Split the best interval"), .role = StepRole::Split};
    step.geometry.push_back({Span{interval}, Role::Chosen});
    step.nameShape("Δ");
    for (const auto& [end, symbols] : {std::pair(left, "xₗ zₗ"), {right, "xᵣ zᵣ"}}) {
        if (!std::isnan(end.y)) {
            step.geometry.push_back({Marker{end}, Role::Chosen});
            step.nameShape(symbols);
        }
    }
    step.say(noValues
                 ? Text("Neither end of [%1; %2] has a value, but the function may be defined in between. "
                        "It is the "
                        "longest such interval, so its middle is tried.")
                       .with(from, to)
                 : Text("The interval [%1; %2], of length Δ = %3, has the largest characteristic R.")
                       .with(from, to, interval.length()));
    if (noValues) {
        explainMiddle({left.x, right.x, undefined, undefined}, step);
    }
    return step;
}

Step SplitStep::describe(const Trace& trace, TrialId trial) const {
    const auto end = [&](TrialId id) {
        return id == noTrial ? End() : End{trace.x(id), trace.outcome(id).z};
    };
    const Interval interval =
        intervalAmong(end(trials_.before), end(trials_.left), end(trials_.right), end(trials_.after));
    Step step =
        splittingStep({interval.xl, interval.zl}, {interval.xr, interval.zr}, state_->isUndefined(interval));
    step.quantities = {{"xl", interval.xl}, {"xr", interval.xr}, {"zl", interval.zl}, {"zr", interval.zr}};
    if (!state_->isUndefined(interval)) {
        step.quantities.push_back({"R", state_->characteristic(interval)});
    }
    if (state_->applies(interval)) {
        state_->rule().explain(interval, state_->estimates(), step);
        if (state_->rule().nextPoint(interval, state_->estimates()) != trace.x(trial)) {
            step.warn(Text("That point is not inside the interval, so the middle is taken instead."));
        }
    } else if (!state_->isUndefined(interval)) {
        step.say(Text("One end has no value. The interval is rated like a level one of twice the length, "
                      "R = %1, and split in the middle.")
                     .with(step.quantity("R")));
        explainMiddle(interval, step);
    }
    reportOutcome(step, trace, trial);
    return step;
}

} // namespace extremum
