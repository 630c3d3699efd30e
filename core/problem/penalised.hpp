#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// The objective plus a term for each constraint: a penalty, a barrier or a multiplier's.
struct Penalised {
    /// With its derivatives in g. Differences of the sum would straddle the penalty's kink, so
    /// gradients are put together by the chain rule instead.
    struct Term {
        double value = 0;
        double slope = 0;
        double curvature = 0;

        /// For an argument that is g times `factor`, plus a constant.
        [[nodiscard]] Term scaledBy(double factor) const {
            return {value, slope * factor, curvature * factor * factor};
        }
    };

    std::function<Term(std::size_t constraint, double g)> term;
    /// Such as "γ = 10".
    Message label;
    bool withObjective = true;
    /// If set, it makes one value of the minimised criteria, which takes the objective's place and sign.
    std::function<double(Point criteria)> scalarised;

    /// The minimised value, from the objective's and those of all the constraints.
    [[nodiscard]] double value(double z, Point g) const;
    /// As a function to draw, with the user's sign.
    [[nodiscard]] Function over(Problem problem) const;
};

} // namespace extremum
