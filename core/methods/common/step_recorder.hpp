#pragma once

#include "core/engine/task.hpp"
#include "core/methods/common/kept_detail.hpp"

namespace extremum {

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
    /// What many steps have in common.
    struct Heading {
        StepAction action;
        Text title;
        bool isTrial;
    };

    class Record : public StepRecord {
    public:
        Record(const Heading& heading, const KeptDetail* details) : heading_(&heading), details_(details) {}

        [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;

    private:
        const Heading* heading_;
        const KeptDetail* details_;
    };

    explicit StepRecorder(Search& search) : search_(search) {}

    [[nodiscard]] Search& search() const { return search_; }

    /// Moves a detail into the trace, for another detail to tell.
    template <class Teller>
    KeptTeller<Teller>* keep(Teller teller) {
        return &search_.keep(KeptTeller<Teller>(std::move(teller)));
    }

    /// For the next step alone. Each of these returns the copy that is kept.
    template <class Teller>
    Teller& say(Teller teller) {
        KeptTeller<Teller>* kept = keep(std::move(teller));
        pending_.push_back(kept);
        return kept->teller;
    }
    /// For every step until the iteration ends, that one included.
    template <class Teller>
    Teller& show(Teller teller) {
        KeptTeller<Teller>* kept = keep(std::move(teller));
        kept->earlier = frame_;
        iterationDetail_ = kept;
        return kept->teller;
    }
    /// For every step from now on.
    void frame(StepDetail detail);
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
    [[nodiscard]] Record makeRecord(StepAction action, Text title, bool isTrial);
    void clearIterationDetail() { iterationDetail_ = nullptr; }

private:
    [[nodiscard]] const KeptDetail* shown() const {
        return iterationDetail_ != nullptr ? iterationDetail_ : frame_;
    }

    Search& search_;
    std::vector<const Heading*> headings_;
    std::vector<KeptDetail*> pending_;
    const KeptDetail* frame_ = nullptr;
    /// It follows the frame.
    const KeptDetail* iterationDetail_ = nullptr;
};

} // namespace extremum
