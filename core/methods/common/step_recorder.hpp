#pragma once

#include "core/engine/task.hpp"

namespace extremum {

/// Adds words and shapes to a step when someone looks at it. It must own what it uses.
using StepDetail = std::function<void(Step&)>;

/// A step's action and role. Most steps have no special role, and give the action alone.
struct StepAction {
    constexpr StepAction(const char* action, StepRole ownRole = StepRole::Other)
        : id(action), role(ownRole) {}

    const char* id;
    StepRole role;
};

inline constexpr StepAction startAction("start", StepRole::Given);
inline constexpr StepAction manualAction("manual", StepRole::Given);

/// Collects what a method says before a step, and makes the step's record of it.
class StepRecorder {
public:
    class Record : public StepRecord {
    public:
        [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;

    private:
        friend class StepRecorder;
        Record(StepRecorder& recorder, StepAction action, Text title, bool isTrial);

        StepAction action_;
        Text title_;
        bool isTrial_;
        std::vector<StepDetail> own_;
        std::shared_ptr<const StepDetail> frame_;
        std::shared_ptr<const StepDetail> iterationDetail_;
    };

    explicit StepRecorder(Search& search) : search_(search) {}

    [[nodiscard]] Search& search() const { return search_; }

    /// For the next step alone.
    void say(StepDetail detail) { pending_.push_back(std::move(detail)); }
    /// For every step until the iteration ends, that one included.
    void show(StepDetail detail) { iterationDetail_ = std::make_shared<StepDetail>(std::move(detail)); }
    /// For every step from now on.
    void frame(StepDetail detail) { frame_ = std::make_shared<StepDetail>(std::move(detail)); }
    /// What is shown at present, for a method that runs inside this one.
    [[nodiscard]] StepDetail background() const;
    /// Forgets what the method was about to say.
    void clearDetails();

    /// A step with neither a trial nor a move.
    Task<bool> note(StepAction action, Text title);
    /// Ends an iteration of a method that follows no path, at the trial `shown` or else at its best. It is
    /// one step.
    Task<bool> endRound(StepAction action, Text title, TrialId shown = noTrial);

protected:
    [[nodiscard]] Record makeRecord(StepAction action, Text title, bool isTrial) {
        return {*this, action, title, isTrial};
    }
    void clearIterationDetail() { iterationDetail_.reset(); }

private:
    Search& search_;
    std::vector<StepDetail> pending_;
    std::shared_ptr<const StepDetail> frame_;
    std::shared_ptr<const StepDetail> iterationDetail_;
};

} // namespace extremum
