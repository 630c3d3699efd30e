#pragma once

#include "core/methods/constrained/constraint_set.hpp"

namespace extremum {

/// A point of the constraints where Σ λ·∇g = 0 for some λ that are not all 0. Fritz John's conditions hold
/// there with λ₀ = 0, whatever the objective is.
struct IrregularPoint {
    EvaluatedPoint at;
    Vector multipliers;
};

/// Seeks one on the constraints of the set, by Gauss and Newton's method.
[[nodiscard]] Task<std::optional<IrregularPoint>>
findIrregularPoint(LocalSearch& local, ConstraintSet& constraints, Vector start, ConstraintSet::Set set);

} // namespace extremum
