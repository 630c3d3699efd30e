#pragma once

#include "core/methods/local/local_search.hpp"

namespace extremum {

/// A sequence of problems without constraints, each solved by the method "inner" from where the last
/// one ended. It keeps their table, and notices when the sequence is going nowhere.
class PenaltySequence {
public:
    /// `symbol` names the coefficient in the table.
    PenaltySequence(LocalSearch& local, std::string symbol);

    /// Runs the inner method on `penalty`, and ends an iteration at its minimum. `why` states the
    /// function. False if the inner method ran away, which leaves the current point as it was. `accuracy`
    /// replaces the inner method's own ε.
    Task<bool> solve(Penalised penalty, double coefficient, StepDetail why,
                     std::optional<double> accuracy = {});

    /// The stop, if the last stage has brought `residual` down to ε or more stages would be in vain.
    /// `met` takes the residual and ε.
    [[nodiscard]] std::optional<Stop> stopAfterStage(double residual, Text met);
    Task<Stop> conclude(Stop stop);

private:
    struct Row {
        std::shared_ptr<const Penalised> penalty;
        double coefficient;
        /// Has no coordinates until the stage is over, nor if it ran away.
        EvaluatedPoint end;
        double violation = undefined;
        /// The slopes of the terms, which tend to Lagrange's multipliers.
        Vector multipliers;
        std::size_t trials = 0;
    };

    [[nodiscard]] StepDetail stageTable(bool lastIsOver) const;
    [[nodiscard]] bool trapped() const;

    LocalSearch& local_;
    std::string symbol_;
    std::shared_ptr<std::vector<Row>> rows_;
    Stop innerStop_;
    std::size_t runaways_ = 0;
    std::array<double, 2> moves_{infinity, infinity};
};

/// The most by which a constraint fails at a point, and which one that is.
struct Violation {
    Violation(const Search& search, const Vector& g);

    double size = 0;
    std::size_t constraint = 0;
};

/// The stop of a method that can get no nearer to the feasible set than `at`.
[[nodiscard]] Stop trappedAt(const Search& search, const EvaluatedPoint& at);
[[nodiscard]] std::vector<bool> equalitiesOf(const Search& search);

/// What every such method checks of its parameters.
void checkSequence(const Parameters& parameters, const Problem& problem);

/// A method that solves a sequence of problems, with the parameters "inner" and "eps" around its `own`.
[[nodiscard]] Method sequentialMethod(std::string_view id, Text name, Text summary,
                                      std::vector<Parameter> own, Text accuracy,
                                      Task<Stop> (*improve)(LocalSearch&));

} // namespace extremum
