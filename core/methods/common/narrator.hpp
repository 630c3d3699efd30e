#pragma once

#include "core/engine/task.hpp"

namespace extremum {

/// Adds words and shapes to a step when someone looks at it. It must own what it uses.
using Narration = std::function<void(Step&)>;

/// Collects what a method says before a step, and makes the step's record of it.
class Narrator {
public:
    class Record : public StepRecord {
    public:
        [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;

    private:
        friend class Narrator;
        Record(Narrator& narrator, std::string_view action, Text title, bool isTrial);

        std::string_view action_;
        Text title_;
        bool isTrial_;
        std::vector<Narration> own_;
        std::shared_ptr<const Narration> frame_;
        std::shared_ptr<const Narration> backdrop_;
    };

    explicit Narrator(Search& search) : search_(search) {}

    [[nodiscard]] Search& search() const { return search_; }

    /// For the next step alone.
    void say(Narration narration) { pending_.push_back(std::move(narration)); }
    /// For every step until the iteration ends, that one included.
    void show(Narration narration) { backdrop_ = std::make_shared<Narration>(std::move(narration)); }
    /// For every step from now on.
    void frame(Narration narration) { frame_ = std::make_shared<Narration>(std::move(narration)); }
    /// What is shown at present, for a method that runs inside this one.
    [[nodiscard]] Narration scenery() const;
    /// Forgets what the method was about to say.
    void clearNarration();

    /// A step with neither a trial nor a move.
    Task<bool> note(std::string_view action, Text title);
    /// Ends an iteration of a method that follows no path, at the trial `shown` or else at its best. It is
    /// one step.
    Task<bool> endRound(std::string_view action, Text title, TrialId shown = noTrial);

protected:
    [[nodiscard]] Record makeRecord(std::string_view action, Text title, bool isTrial) {
        return {*this, action, title, isTrial};
    }
    void dropBackdrop() { backdrop_.reset(); }

private:
    Search& search_;
    std::vector<Narration> pending_;
    std::shared_ptr<const Narration> frame_;
    std::shared_ptr<const Narration> backdrop_;
};

} // namespace extremum
