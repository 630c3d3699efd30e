#pragma once

#include "core/optimality/oracle.hpp"

namespace extremum {

/// The first- and second-order conditions for a minimum at a feasible point.
struct OptimalityConditions {
    OptimalityConditions(Oracle& oracle, const Oracle::Sample& point);

    /// Orthonormal columns along which those constraints keep their values, once each variable has been
    /// stretched by `stretch`.
    [[nodiscard]] Matrix tangentOf(const std::vector<Eigen::Index>& constraints, const Vector& stretch) const;

    Vector gradient;
    Matrix normals;
    /// The constraints that the point lies on.
    std::vector<Eigen::Index> active;
    /// Those of them that hold it back: the equalities, and the inequalities with a positive multiplier.
    std::vector<Eigen::Index> binding;
    Vector multipliers;
    /// The Lagrangian's gradient, which is 0 at a minimum, and its Hessian.
    Vector residual;
    Matrix hessian;
};

} // namespace extremum
