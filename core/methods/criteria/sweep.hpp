#pragma once

#include "core/methods/criteria/scalar_solver.hpp"

namespace extremum {

/// What makes one method of sweeping a front differ from another: how it makes one criterion of several.
struct Scalarisation {
    /// The problem whose solution should lie near `target`. If it does not aim, that is a point between the
    /// neighbours a and b on a front of two criteria.
    ScalarProblem (*towards)(const CriteriaFrame& frame, Point a, Point b, Point target);
    /// About `count` problems that are spread evenly over the frame.
    std::vector<ScalarProblem> (*evenly)(const CriteriaFrame& frame, std::size_t count);
    /// The parameter with which the user poses one problem, and that problem.
    std::string_view ownKey;
    ScalarProblem (*own)(const CriteriaFrame& frame, const Trace& trace, const Location& given);
    /// Whether that problem needs the least value of each criterion.
    bool needsIdeal = false;
    /// Whether it can aim at a place within a gap, rather than at the gap as a whole.
    bool aims = true;
    /// Said if gaps remain. It takes the two ends of the widest.
    Text gapRemark =
        Text("The front seems to have a break between %1 and %2: every point found there is dominated.");
};

/// Finds the ends of the front, and then fills it in, with one scalar problem for each point.
[[nodiscard]] Task<Stop> sweepFront(Search& search, Scalarisation how);

/// All the ways to share 1 among the criteria in equal parts, as fine as `count` allows.
[[nodiscard]] std::vector<Location> evenShares(std::size_t criteria, std::size_t count);

/// "weights", and its numbers made to add up to 1. One number w for two criteria means w and 1 − w.
[[nodiscard]] Parameter criteriaWeightsParameter();
[[nodiscard]] Location givenWeights(Location given);
void checkCriteriaWeights(const Parameters& parameters, const Problem& problem);

/// A method that sweeps a front, with the parameters of the sweep after its `own`.
[[nodiscard]] Method sweepMethod(std::string_view id, Text name, Text summary, Parameter own,
                                 Task<Stop> (*run)(Search&));

} // namespace extremum
