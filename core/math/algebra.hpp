#pragma once

#include "core/math/numeric.hpp"

#include <Eigen/Core>

#include <optional>
#include <vector>

namespace extremum {

using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;

[[nodiscard]] inline Point asPoint(const Vector& x) {
    return {x.data(), static_cast<std::size_t>(x.size())};
}

[[nodiscard]] Vector asVector(Point x);
[[nodiscard]] Matrix rowsOf(const Matrix& matrix, const std::vector<Eigen::Index>& rows);

// The decompositions are compiled once, in algebra.cpp.

/// Of a symmetric matrix, with the values ascending.
struct EigenDecomposition {
    explicit EigenDecomposition(const Matrix& symmetric);

    [[nodiscard]] double least() const { return values[0]; }
    [[nodiscard]] double largestSize() const { return values.cwiseAbs().maxCoeff(); }
    /// Within the accuracy of a Hessian from differences.
    [[nodiscard]] bool singular() const { return values.cwiseAbs().minCoeff() <= 1e-10 * largestSize(); }
    [[nodiscard]] Vector solve(const Vector& right) const;
    /// The shortest of the best solutions, for a matrix that may be singular.
    [[nodiscard]] Vector leastSquares(const Vector& right) const;
    /// The same axes, with each curvature made positive and not too small.
    [[nodiscard]] Matrix repaired() const;

    Vector values;
    Matrix vectors;
};

/// A symmetric system whose unknowns are stretched to make its diagonal ±1, so that a matrix is not taken for
/// singular merely because the variables differ in scale. That needs entries which are exact: without
/// `stretch` the matrix is taken as it is.
class ScaledSystem {
public:
    ScaledSystem(const Matrix& symmetric, bool stretch);

    [[nodiscard]] bool singular() const { return eigen_.singular(); }
    [[nodiscard]] bool safelyPositive() const { return eigen_.least() > 0 && !singular(); }
    [[nodiscard]] Vector solve(const Vector& right) const;

private:
    Vector factors_;
    EigenDecomposition eigen_;
};

/// The shortest of the x that make |A·x − b| least.
[[nodiscard]] Vector shortestSolution(const Matrix& a, const Vector& b);

/// Empty unless the matrix is positive definite.
[[nodiscard]] std::optional<Vector> solvePositive(const Matrix& symmetric, const Vector& right);

/// Gill and Murray's modified Cholesky factorisation, multiplied out: the matrix with just enough
/// added to its diagonal to be safely positive definite.
[[nodiscard]] Matrix choleskyRepaired(const Matrix& symmetric);

/// Gram and Schmidt's result, completed to a basis where the columns are dependent.
[[nodiscard]] Matrix orthonormalised(const Matrix& columns);

/// The ratio of the least extent of the columns to the greatest: 0 if they are dependent.
[[nodiscard]] double thickness(const Matrix& columns);

} // namespace extremum
