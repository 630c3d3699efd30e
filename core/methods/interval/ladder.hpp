#pragma once

#include "core/engine/step.hpp"

#include <deque>

namespace extremum {

/// The interval that holds the minimum, from some trial on.
struct Rung {
    Range range;
    /// The length that theory promises by then; undefined if it promises none.
    double theory;
    /// The number of trials made.
    std::size_t trials;
};

using Ladder = std::deque<Rung>;

/// A step of a method that narrows an interval: what was cut away, and the ladder so far.
class LadderStep : public StepRecord {
public:
    /// The step stands on the ladder's last rung.
    explicit LadderStep(const Ladder& ladder) : ladder_(&ladder), rung_(ladder.size() - 1) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override;

protected:
    /// Why this point, up to and including what was found there.
    [[nodiscard]] virtual Step explain(const Trace& trace, TrialId trial) const = 0;

private:
    const Ladder* ladder_;
    std::size_t rung_;
};

/// A LadderStep whose words come from a function.
template <class Explain>
class ExplainedLadderStep : public LadderStep {
public:
    ExplainedLadderStep(const Ladder& ladder, Explain explain)
        : LadderStep(ladder), explain_(std::move(explain)) {}

private:
    [[nodiscard]] Step explain(const Trace& trace, TrialId trial) const override {
        return explain_(trace, trial);
    }

    Explain explain_;
};

} // namespace extremum
