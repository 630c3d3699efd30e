#pragma once

#include "widgets/state/criteria_choice.hpp"
#include "widgets/state/timeline_state.hpp"

#include <tuple>

namespace extremum {

/// What the user has picked out: a method, one of its trials, a node of its tree; and the step that explains
/// it.
class SelectionState : public StatePart {
    Q_OBJECT

public:
    explicit SelectionState(TimelineState& timeline);
    /// For a picture of one method alone. That method is always its active one, and what the user picks goes
    /// to `main`.
    SelectionState(SelectionState& main, SetupId identity);

    [[nodiscard]] TimelineState& timeline() const { return timeline_; }
    /// The methods to draw.
    [[nodiscard]] std::span<const MethodResult> shown() const;
    [[nodiscard]] bool isOfOneMethod() const { return main_ != nullptr; }

    /// Whether each method has a picture of its own. Unless the user has chosen, three or more have.
    [[nodiscard]] bool sideBySide() const;
    [[nodiscard]] std::optional<bool> sideBySideChoice() const { return sideBySide_; }
    void setSideBySide(std::optional<bool> on) { update(sideBySide_, on); }

    /// Whether every kind of mark on the screen is labelled.
    [[nodiscard]] bool keyShown() const { return main_ != nullptr ? main_->keyShown() : keyShown_; }
    void setKeyShown(bool shown) { update(keyShown_, shown); }
    /// The variables that the pointer is on, in a formula or in a picture, separated by spaces.
    [[nodiscard]] const std::string& lit() const { return main_ != nullptr ? main_->lit() : lit_; }
    void light(std::string_view symbols);

    /// With axes that the problem has.
    [[nodiscard]] CriteriaChoice criteriaChoice() const;
    void setCriteriaChoice(const CriteriaChoice& choice) { update(criteria_, choice); }

    /// The method that is explained, and that takes trials placed by hand; null if none runs.
    [[nodiscard]] const MethodResult* active() const;
    void setActive(SetupId identity);

    /// A trial of the active method.
    [[nodiscard]] std::optional<TrialId> selected() const;
    void select(SetupId identity, std::optional<TrialId> trial);

    /// How many of the active method's steps lead up to the one that is explained: the selected trial's, or
    /// else the latest.
    [[nodiscard]] std::size_t explainedSteps() const;
    /// That step; a blank one if there is none, except that a board shows its first from the start.
    [[nodiscard]] const Step& explained() const;
    /// How the active method's step is being played; null if it is not, or another is explained.
    [[nodiscard]] const Transition* transition() const;
    [[nodiscard]] PhaseShares shares() const {
        return transition() != nullptr ? timeline_.sharesOf(*active()) : PhaseShares();
    }
    /// The step whose tables and pictures are drawn.
    [[nodiscard]] const Step& drawn() const {
        return transition() != nullptr ? transition()->after() : explained();
    }
    /// Shows a node of the step's tree in place of the step, until the step changes.
    void inspectNode(std::optional<std::size_t> node) { update(inspected_, node); }
    [[nodiscard]] bool inspectsNode() const { return inspected_.has_value(); }
    [[nodiscard]] CentreKind centre() const { return timeline_.kind().centreFor(active()); }
    /// The selected trial, or the latest if the step made one, or the current point, or the start.
    [[nodiscard]] Location pointInHand() const;
    /// What the active method is minimising at that step instead of the objective, if anything.
    [[nodiscard]] std::shared_ptr<const Penalised> penalty() const {
        return explained().penalties.empty() ? nullptr : explained().penalties.back();
    }
    /// The problem, with that for its objective.
    [[nodiscard]] Problem landscape() const;

    /// Changes the size of the timeline's step, and keeps the active method's place.
    void setGrain(Grain grain);
    /// A trial that has not been made by the timeline's step is not selected.
    void restore(SetupId active, std::optional<TrialId> trial);

signals:
    /// For the other parts: attention has gone to another step, method or trial.
    void moved();
    /// It comes alone, since little has to be repainted for it.
    void litChanged();

private:
    void drop();

    TimelineState& timeline_;
    SelectionState* main_ = nullptr;
    SetupId active_{};
    std::optional<bool> sideBySide_;
    bool keyShown_ = false;
    std::string lit_;
    CriteriaChoice criteria_;
    std::optional<TrialId> selected_;
    std::optional<std::size_t> inspected_;
    /// Several views ask for the same step. Its trace is held, as the step points into it.
    mutable std::tuple<std::shared_ptr<const Trace>, std::size_t, std::optional<std::size_t>> explainedKey_;
    mutable Step explained_;
};

} // namespace extremum
