#pragma once

#include "core/analysis/results.hpp"
#include "core/problem/names.hpp"
#include "widgets/kinds/view_kind.hpp"
#include "widgets/state/state_part.hpp"

namespace extremum {

/// The results on show, and the step that they are shown at.
class TimelineState : public StatePart {
    Q_OBJECT

public:
    explicit TimelineState(std::shared_ptr<const Results> results);

    [[nodiscard]] const Results& results() const { return *results_; }
    [[nodiscard]] const std::shared_ptr<const Results>& sharedResults() const { return results_; }
    [[nodiscard]] const ViewKind& kind() const { return viewKindOf(*results_); }
    /// Stays at the same step, or at the end if it was there, unless `step` is given.
    void setResults(std::shared_ptr<const Results> results, std::optional<std::size_t> step = {});

    /// The number of steps shown, from 0.
    [[nodiscard]] std::size_t step() const { return std::min(step_, lastStep()); }
    [[nodiscard]] std::size_t lastStep() const { return results_->lastStep(); }
    /// Whether it stays at the end when the run grows.
    [[nodiscard]] bool keepsToEnd() const { return step_ == SIZE_MAX; }
    void setStep(std::size_t step);

    /// Whether a step is a whole iteration, for the methods that have such.
    [[nodiscard]] bool byIterations() const { return byIterations_; }
    /// Keeps the place of `anchor`, unless that is null.
    void setByIterations(bool on, const MethodResult* anchor);
    /// `byIterations` is empty for what suits the problem.
    void restore(std::size_t step, std::optional<bool> byIterations);

    [[nodiscard]] Names names() const { return Names(results_->problem); }
    [[nodiscard]] QString nameOf(std::size_t axis) const;
    /// The problem's start, or the default one.
    [[nodiscard]] Location start() const;

signals:
    /// What points into the old results must let go of them. Followed by changed().
    void resultsChanged();

    // These are for the other parts, which adjust to them before any view hears of the change.
    /// Another step is shown, or other results are.
    void moved();
    /// The results are of another function, or of another part of it.
    void groundReplaced();
    /// The results suit another size of step.
    void grainReset();

protected:
    void emitEarlySignals() override;

private:
    void applyGrain();
    void announceResults();

    std::shared_ptr<const Results> results_;
    /// May lie beyond the end, so that a slider dragged through short runs does not lose the step.
    std::size_t step_ = 0;
    bool byIterations_;
    bool resultsDue_ = false;
};

} // namespace extremum
