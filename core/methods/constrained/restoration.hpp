#pragma once

#include "core/methods/constrained/constraint_set.hpp"

namespace extremum {

/// The violation that a point of the feasible set may have from rounding.
inline constexpr double roundingViolation = 1e-9;

/// Whether a constraint passes through the point, as nearly as restoration can tell.
[[nodiscard]] bool touches(const ConstraintSet& constraints, const EvaluatedPoint& at,
                           std::size_t constraint);

/// Goes back to the feasible set by Newton's steps across the constraints, keeping those of `held` at 0.
/// Returns where it got to, which is infeasible if it failed. With `persistent`, a step that does not help
/// is halved instead of ending the attempt.
[[nodiscard]] Task<EvaluatedPoint> restore(LocalSearch& local, ConstraintSet& constraints,
                                           EvaluatedPoint point, ConstraintSet::Set held, bool persistent);

} // namespace extremum
