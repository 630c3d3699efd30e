#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

struct Trial : Outcome {
    TrialId id = noTrial;
    /// The first coordinate.
    double x = undefined;
};

/// The only way from a method to the problem's functions: every call lands in the trace.
class Evaluator {
public:
    Evaluator(const Problem& problem, Trace& trace, std::size_t budget)
        : problem_(problem), trace_(trace), budget_(budget), constraintValues_(problem.constraints.size()) {}

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] std::size_t budget() const { return budget_; }
    void setBudget(std::size_t budget) { budget_ = budget; }
    [[nodiscard]] bool exhausted() const { return trace_.trialCount() >= budget_; }
    /// See outcomeAt.
    void setTolerance(double tolerance) { tolerance_ = tolerance; }
    /// At the latest call, as far as they were computed.
    [[nodiscard]] Point constraintValues() const { return constraintValues_; }

    Trial evaluate(Point x) {
        Trial trial{outcomeAt(problem_, x, constraintValues_, tolerance_), noTrial, x[0]};
        if (!problem_.criteria.empty()) {
            addCriteria(x, trial);
        }
        trial.id = trace_.addTrial(x, trial);
        return trial;
    }

    enum class Purpose { Derivative, Check };

    /// A call that is counted apart and is not a trial. It goes past the constraints that fail.
    Outcome peek(Point x, Purpose purpose) {
        ++(purpose == Purpose::Derivative ? trace_.derivativeCalls_ : trace_.checkCalls_);
        return outcomeAt(problem_, x, constraintValues_, std::fmax(tolerance_, 0));
    }

    /// The gradient (order 1) or the Hessian (order 2) of a weighted sum of the constraints and then the
    /// minimised objective, which counts as one call. Nothing if a function that it needs has no exact
    /// derivative at x.
    [[nodiscard]] std::optional<std::vector<double>> exactDerivatives(Point x, Point weights, int order);
    /// For calls that the check of a point has made on its own.
    void countChecks(std::size_t calls) { trace_.checkCalls_ += calls; }

private:
    void addCriteria(Point x, Outcome& outcome);

    const Problem& problem_;
    Trace& trace_;
    std::size_t budget_;
    double tolerance_ = undefined;
    std::vector<double> constraintValues_;
};

} // namespace extremum
