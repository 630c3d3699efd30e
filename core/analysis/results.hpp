#pragma once

#include "core/analysis/accuracy.hpp"
#include "core/analysis/convergence.hpp"
#include "core/analysis/hypervolume.hpp"
#include "core/analysis/reference_solution.hpp"
#include "core/engine/experiment.hpp"
#include "core/engine/method.hpp"
#include "core/engine/sorted_trials.hpp"

namespace extremum {

/// A finished run with the indexes that make any of its steps quick to show.
struct IndexedRun {
    explicit IndexedRun(std::shared_ptr<const Trace> finished)
        : trace(std::move(finished)), byPlace(SortedTrials::byPlace(*trace)),
          byValue(SortedTrials::byValue(*trace)) {}

    std::shared_ptr<const Trace> trace;
    SortedTrials byPlace;
    SortedTrials byValue;
};

/// What one step of the timeline is, and so what keeps the methods level.
enum class Grain : std::uint8_t {
    /// Every step of a trace, most of which are trials.
    Steps,
    Iterations,
    /// A call of the function, for a trial or for a derivative.
    Calls,
};

struct MethodResult {
    MethodSetup setup;
    const Method* method;
    Message label;
    std::shared_ptr<const IndexedRun> run;
    /// Empty without a true optimum to measure against.
    std::optional<Accuracy> accuracy;
    /// Only in several variables.
    std::shared_ptr<const Convergence> convergence;
    /// The timeline's. A method without iterations or calls goes by its steps all the same.
    Grain grain = Grain::Steps;
    /// Whether its picture has bars of characteristics, for which views must leave room.
    bool drawsBars = false;
    /// The most that one of its steps has of each, for the same reason.
    std::size_t tables = 0;
    std::size_t pictures = 0;
    std::size_t subproblems = 0;
    bool hasTree = false;
    bool searchesLines = false;
    /// Only for several criteria.
    std::shared_ptr<const FrontProgress> frontProgress;

    [[nodiscard]] const Trace& trace() const { return *run->trace; }
    /// How far the timeline goes for this method.
    [[nodiscard]] std::size_t lastStep() const;
    /// The trace's steps that are shown at `step` of the timeline. In lockstep, a method that has
    /// stopped stays at its last.
    [[nodiscard]] std::size_t stepsAt(std::size_t step) const;
    /// The first step of the timeline that shows that many steps of the trace, or a trial.
    [[nodiscard]] std::size_t stepReaching(std::size_t steps) const;
    [[nodiscard]] std::size_t stepShowing(TrialId trial) const {
        return stepReaching(trace().stepOf(trial) + 1);
    }
    [[nodiscard]] bool goesByIterations() const {
        return grain == Grain::Iterations && !trace().iterates().empty();
    }
    [[nodiscard]] bool goesByCalls() const { return grain == Grain::Calls && !method->onBoard(); }
    /// Its current point at `step`, or its best if it has none; empty before the first trial.
    [[nodiscard]] Point pointAt(std::size_t step) const;
    [[nodiscard]] std::size_t trialsAt(std::size_t step) const { return trace().trialsAfter(stepsAt(step)); }
    [[nodiscard]] bool stoppedAt(std::size_t step) const { return step >= lastStep(); }

    /// The step that the method shows at `step`; a blank one before its first.
    [[nodiscard]] Step stepAt(std::size_t step) const {
        return stepsAt(step) == 0 ? Step() : trace().step(stepsAt(step) - 1);
    }
    /// The geometry of the step that the method shows at `step`, for a view of `x` that is `columns` wide.
    [[nodiscard]] Drawing drawingAt(std::size_t step, Range x, int columns) const;
};

/// An experiment, computed. Methods that do not fit the problem are left out.
struct Results {
    Experiment experiment;
    Problem problem;
    /// Empty if it was cancelled.
    std::optional<ReferenceSolution> reference;
    std::vector<MethodResult> methods;
    /// For several criteria, unless it was cancelled: the front as found apart from the runs, and with their
    /// points too.
    std::shared_ptr<const ReferenceFront> ownFront;
    std::shared_ptr<const ReferenceFront> front;

    [[nodiscard]] const Optimum* optimum() const {
        return reference && reference->optimum ? &*reference->optimum : nullptr;
    }
    [[nodiscard]] std::size_t lastStep() const;
    [[nodiscard]] std::size_t mostTrialsAt(std::size_t step) const;
    [[nodiscard]] bool hasCriteria() const { return !problem.criteria.empty(); }
    /// A discrete problem is neither.
    [[nodiscard]] bool inOneVariable() const { return problem.dimension() == 1 && !problem.instance; }
    [[nodiscard]] bool inSeveralVariables() const { return problem.dimension() > 1 && !problem.instance; }
};

/// Takes from `previous` whatever has not changed. Cancelling keeps what is done. Throws InputError.
[[nodiscard]] Results computeResults(const Experiment& experiment, const Results* previous = nullptr,
                                     const Progress& progress = {}, Effort effort = Effort::Quick);

} // namespace extremum
