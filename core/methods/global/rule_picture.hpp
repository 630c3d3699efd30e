#pragma once

#include "core/engine/scene.hpp"
#include "core/methods/common/given_trial.hpp"
#include "core/methods/global/rule.hpp"

namespace extremum {

/// A trial as an end of an interval; undefined where there is no such trial.
struct End {
    double x = undefined;
    double z = undefined;
};

/// The interval from `left` to `right`, with the slopes next to it taken in.
[[nodiscard]] inline Interval intervalAmong(End before, End left, End right, End after) {
    Interval interval{left.x, right.x, left.z, right.z};
    // fmax passes over the slopes that are undefined.
    interval.nearbySlope =
        std::fmax(std::fmax(Interval{before.x, left.x, before.z, left.z}.slope(), interval.slope()),
                  std::fmax(Interval{right.x, after.x, right.z, after.z}.slope(), 0));
    return interval;
}

/// Calls `visit(interval)` for the intervals in view, left to right.
template <class Visit>
void forEachInterval(const Scene& scene, bool withNeighbours, Visit visit) {
    End before;
    End left;
    End right;
    const auto shift = [&](End after) {
        if (!std::isnan(left.x)) {
            visit(withNeighbours ? intervalAmong(before, left, right, after)
                                 : Interval{left.x, right.x, left.z, right.z});
        }
        before = left;
        left = right;
        right = after;
    };
    scene.forEachEarlierTrial([&](double x, Outcome outcome) { shift({x, outcome.z}); },
                              [&] {
                                  shift({});
                                  left = {};
                              });
}

/// A rule together with the estimates of some stretch of the run.
class RuleState : public Picture {
public:
    RuleState(const Rule& rule, Estimates estimates)
        : rule_(&rule), estimates_(estimates), usesValues_(rule.uses().values) {}

    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const Estimates& estimates() const { return estimates_; }

    /// Whether the rule's formulas can be applied as they stand.
    [[nodiscard]] bool applies(const Interval& interval) const {
        return !usesValues_ || interval.hasBothValues();
    }
    /// With no value at either end there is nothing to rate.
    [[nodiscard]] bool isUndefined(const Interval& interval) const {
        return usesValues_ && interval.hasNoValues();
    }

    /// With one end undefined, the other's value has to cover the whole length, as it would in a
    /// level interval twice as long. That is the index method's rule, and it invents no value.
    [[nodiscard]] double characteristic(const Interval& interval) const {
        if (applies(interval)) {
            return rule_->characteristic(interval, estimates_);
        }
        const double z = std::fmin(interval.zl, interval.zr);
        return rule_->characteristic(
            {interval.xl, interval.xr + interval.length(), z, z, interval.nearbySlope}, estimates_);
    }

    void draw(const Scene& scene, Drawing& drawing) const override;

private:
    const Rule* rule_;
    Estimates estimates_;
    bool usesValues_;
};

/// The opening of a step that splits `interval`, which may have no value at either end.
[[nodiscard]] Step splittingStep(Vertex left, Vertex right, bool noValues);

/// The rule of the middle, with its numbers.
void explainMiddle(const Interval& interval, Step& step);

/// A trial made by splitting an interval.
class SplitStep : public StepRecord {
public:
    /// The interval's ends, and the trials beyond them if the rule uses those.
    struct Trials {
        TrialId before;
        TrialId left;
        TrialId right;
        TrialId after;
    };

    SplitStep(const RuleState& state, Trials trials) : state_(&state), trials_(trials) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override { state_->draw(scene, drawing); }

private:
    const RuleState* state_;
    Trials trials_;
};

/// All the splits that one state of a rule makes, if it does not use the neighbours. A step then costs only
/// the two trials at the ends of its interval.
class SharedSplitStep : public StepRecord {
public:
    /// By the trial that was made between them.
    using Ends = std::vector<std::array<TrialId, 2>>;

    SharedSplitStep(const RuleState& state, const Ends& ends) : state_(&state), ends_(&ends) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override {
        return SplitStep(*state_, {noTrial, (*ends_)[trial][0], (*ends_)[trial][1], noTrial})
            .describe(trace, trial);
    }
    void draw(const Scene& scene, Drawing& drawing) const override { state_->draw(scene, drawing); }
    [[nodiscard]] bool isShared() const override { return true; }

private:
    const RuleState* state_;
    const Ends* ends_;
};

} // namespace extremum
