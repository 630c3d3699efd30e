#pragma once

#include "core/analysis/plane.hpp"
#include "core/analysis/results.hpp"
#include "widgets/view_state.hpp"

#include <QObject>

namespace extremum {

/// What every view shows: the results, the step, and what the user has picked out.
class LabState : public QObject {
    Q_OBJECT

public:
    using Sequence = ViewState::Sequence;
    using MapMode = ViewState::MapMode;

    explicit LabState(std::shared_ptr<const Results> results, QObject* parent = nullptr);

    [[nodiscard]] const Results& results() const { return *results_; }
    [[nodiscard]] const std::shared_ptr<const Results>& sharedResults() const { return results_; }
    /// Stays at the same step, or at the end if it was there, unless `step` is given.
    void setResults(std::shared_ptr<const Results> results, std::optional<std::size_t> step = {});

    [[nodiscard]] ViewState view() const;
    /// Whatever does not fit the present results is left at its default.
    void setView(const ViewState& view);

    /// The number of steps shown, from 0.
    [[nodiscard]] std::size_t step() const { return std::min(step_, lastStep()); }
    [[nodiscard]] std::size_t lastStep() const { return results_->lastStep(); }
    void setStep(std::size_t step);

    /// Whether a step of the timeline is a whole iteration, for the methods that have such.
    [[nodiscard]] bool byIterations() const { return byIterations_; }
    /// Keeps the active method's place.
    void setByIterations(bool on);

    /// The method that is explained, and that takes trials placed by hand; null if none runs.
    [[nodiscard]] const MethodResult* active() const;
    void setActive(SetupId identity);

    /// A trial of the active method.
    [[nodiscard]] std::optional<TrialId> selected() const { return selected_; }
    void select(SetupId identity, std::optional<TrialId> trial);

    /// How many of the active method's steps lead up to the one that is explained: the selected trial's, or
    /// else the latest.
    [[nodiscard]] std::size_t explainedSteps() const;
    /// That step; a blank one if there is none, except that a board shows its first from the start.
    [[nodiscard]] const Step& explained() const;
    /// Shows a node of the step's tree in place of the step, until the step changes.
    void inspectNode(std::optional<std::size_t> node) { update(inspected_, node); }
    [[nodiscard]] bool inspectsNode() const { return inspected_.has_value(); }
    /// Whether the centre shows tables, trees and graphs rather than a function.
    [[nodiscard]] bool onBoard() const {
        return results_->problem.instance || (active() != nullptr && active()->method->onBoard());
    }
    /// An answer to what the user has just done, shown until the step changes.
    struct Reply {
        QString text;
        bool approves = false;
        /// The point that was guessed, if any.
        Location guess;

        bool operator==(const Reply&) const = default;
    };
    [[nodiscard]] const Reply& reply() const { return reply_; }
    void setReply(const Reply& reply) { update(reply_, reply); }
    /// The selected trial, or the latest if the step made one, or the current point, or the start.
    [[nodiscard]] Location pointInHand() const;
    /// What the active method is minimising at that step instead of the objective, if anything.
    [[nodiscard]] std::shared_ptr<const Penalised> penalty() const {
        return explained().penalties.empty() ? nullptr : explained().penalties.back();
    }
    /// The problem, with that for its objective.
    [[nodiscard]] Problem landscape() const;
    [[nodiscard]] Names names() const { return Names(results().problem); }
    [[nodiscard]] QString nameOf(std::size_t axis) const;

    [[nodiscard]] bool functionHidden() const { return functionHidden_; }
    void setFunctionHidden(bool hidden);
    /// A student who searches a hidden function by hand must not see where the rivals look.
    [[nodiscard]] bool conceals(const MethodResult& result) const;
    /// The optimum, if it may be shown.
    [[nodiscard]] const Optimum* visibleOptimum() const {
        return functionHidden_ ? nullptr : results_->optimum();
    }

    /// Whether a single click places a trial.
    [[nodiscard]] bool placing() const { return placing_ || predicting_; }
    void setPlacing(bool placing);

    /// Whether clicks and picked cells are guesses at the method's choices, which leave the experiment as it
    /// is.
    [[nodiscard]] bool predicting() const { return predicting_; }
    void setPredicting(bool predicting) { update(predicting_, predicting); }

    /// Whether the timeline keeps the length of the run to itself, while that is the answer to a question.
    [[nodiscard]] bool endHidden() const { return endHidden_; }
    void setEndHidden(bool hidden) { update(endHidden_, hidden); }

    /// Whether that click gives a direction to search along, rather than a point.
    [[nodiscard]] bool aiming() const { return aiming_; }
    void setAiming(bool aiming);

    [[nodiscard]] MapMode mapMode() const { return mapMode_; }
    void setMapMode(MapMode mode);
    [[nodiscard]] bool equalScales() const { return equalScales_; }
    void setEqualScales(bool equal);

    /// In several variables: what the map shows, through the active method's current point.
    [[nodiscard]] Plane plane() const;
    [[nodiscard]] Plane lensPlane() const;
    void setPlane(Range x, Range y);
    /// Also takes the map back to the problem's own view.
    void setAxes(std::array<std::size_t, 2> axes);
    /// The problem's start, or the default one.
    [[nodiscard]] Location start() const;

    [[nodiscard]] Sequence sequence() const { return sequence_; }
    void setSequence(Sequence sequence);

    /// With the centre on the best point when it follows that.
    [[nodiscard]] Lens lens() const;
    [[nodiscard]] Range lensRange() const { return lens().within(results_->problem.view[0]); }
    void setLens(Lens lens);
    void moveLens(double centre, double centreY = undefined);
    /// By shares of its size.
    void shiftLens(double across, double up);
    [[nodiscard]] Location lensCentre() const;
    void magnify(double factor);

signals:
    /// Followed by changed().
    void resultsChanged();
    void changed();
    /// Views ask; whoever owns the experiment decides.
    void trialRequested(const std::vector<double>& x, bool isDirection = false);
    void startRequested(const std::vector<double>& x);
    /// In the first table of a step that offers a choice.
    void cellChosen(extremum::CellPlace place);
    void settingRequested(SetupId identity, const std::string& key, const std::string& text);

private:
    template <class Value>
    void update(Value& field, const Value& value) {
        if (std::exchange(field, value) != value) {
            emit changed();
        }
    }

    void applyGrain();
    void dropSelection();
    void resetPlane();

    std::shared_ptr<const Results> results_;
    /// May lie beyond the end, so that a slider dragged through short runs does not lose the step.
    std::size_t step_ = 0;
    SetupId active_{};
    std::optional<TrialId> selected_;
    std::optional<std::size_t> inspected_;
    Reply reply_;
    bool functionHidden_ = false;
    bool placing_ = false;
    bool predicting_ = false;
    bool endHidden_ = false;
    Sequence sequence_ = Sequence::Places;
    Lens lens_;
    bool byIterations_ = false;
    bool aiming_ = false;
    bool equalScales_ = true;
    MapMode mapMode_ = MapMode::Contours;
    Plane plane_;
    /// Several views ask for the same step. Its trace is held, as the step points into it.
    mutable std::tuple<std::shared_ptr<const Trace>, std::size_t, std::optional<std::size_t>> explainedKey_;
    mutable Step explained_;
};

} // namespace extremum
