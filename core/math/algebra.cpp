#include "core/math/algebra.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace extremum {

Vector asVector(Point x) {
    return Eigen::Map<const Vector>(x.data(), static_cast<Eigen::Index>(x.size()));
}

Matrix rowsOf(const Matrix& matrix, const std::vector<Eigen::Index>& rows) {
    Matrix result(rows.size(), matrix.cols());
    for (Eigen::Index i = 0; i < result.rows(); ++i) {
        result.row(i) = matrix.row(rows[i]);
    }
    return result;
}

EigenDecomposition::EigenDecomposition(const Matrix& symmetric) {
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(symmetric);
    values = solver.eigenvalues();
    vectors = solver.eigenvectors();
}

Vector EigenDecomposition::solve(const Vector& right) const {
    return vectors * (vectors.transpose() * right).cwiseQuotient(values);
}

Vector EigenDecomposition::leastSquares(const Vector& right) const {
    Vector parts = vectors.transpose() * right;
    for (Eigen::Index i = 0; i < parts.size(); ++i) {
        parts[i] = std::abs(values[i]) > 1e-13 * largestSize() ? parts[i] / values[i] : 0;
    }
    return vectors * parts;
}

Matrix EigenDecomposition::repaired() const {
    const double floor = largestSize() > 0 ? 1e-8 * largestSize() : 1;
    return vectors * values.cwiseAbs().cwiseMax(floor).asDiagonal() * vectors.transpose();
}

ScaledSystem::ScaledSystem(const Matrix& symmetric, bool stretch)
    : factors_(symmetric.diagonal().unaryExpr([stretch](double entry) {
          return stretch && std::isnormal(entry) ? 1 / std::sqrt(std::abs(entry)) : 1;
      })),
      eigen_(factors_.asDiagonal() * symmetric * factors_.asDiagonal()) {}

Vector ScaledSystem::solve(const Vector& right) const {
    return eigen_.solve(right.cwiseProduct(factors_)).cwiseProduct(factors_);
}

Vector shortestSolution(const Matrix& a, const Vector& b) {
    Eigen::CompleteOrthogonalDecomposition<Matrix> factors(a.rows(), a.cols());
    factors.setThreshold(1e-13);
    return factors.compute(a).solve(b);
}

std::optional<Vector> solvePositive(const Matrix& symmetric, const Vector& right) {
    const Eigen::LLT<Matrix> factors(symmetric);
    if (factors.info() != Eigen::Success) {
        return std::nullopt;
    }
    Vector solution = factors.solve(right);
    return solution.allFinite() ? std::optional(std::move(solution)) : std::nullopt;
}

Matrix choleskyRepaired(const Matrix& symmetric) {
    const Eigen::Index n = symmetric.rows();
    const double largest = symmetric.cwiseAbs().maxCoeff();
    const double floor = largest > 0 ? 1e-8 * largest : 1;
    // β² bounds the factor's entries; this choice leaves a safely definite matrix as it is.
    const double betaSquared =
        std::max({symmetric.diagonal().cwiseAbs().maxCoeff(),
                  largest / std::max(1.0, std::sqrt(static_cast<double>(n * n - 1))), floor});
    Matrix rest = symmetric;
    Matrix result = symmetric;
    for (Eigen::Index j = 0; j < n; ++j) {
        const Vector column = rest.col(j).tail(n - j - 1);
        const double theta = column.size() == 0 ? 0 : column.cwiseAbs().maxCoeff();
        const double pivot = std::max({std::abs(rest(j, j)), theta * theta / betaSquared, floor});
        result(j, j) += pivot - rest(j, j);
        rest.bottomRightCorner(n - j - 1, n - j - 1) -= column * column.transpose() / pivot;
    }
    return result;
}

Matrix orthonormalised(const Matrix& columns) {
    const Eigen::HouseholderQR<Matrix> factors(columns);
    Matrix basis = factors.householderQ();
    for (Eigen::Index j = 0; j < std::min(basis.cols(), columns.cols()); ++j) {
        basis.col(j) *= factors.matrixQR()(j, j) < 0 ? -1 : 1;
    }
    return basis;
}

double thickness(const Matrix& columns) {
    const EigenDecomposition eigen(columns.transpose() * columns);
    return eigen.largestSize() > 0 ? std::sqrt(std::max(eigen.least(), 0.0) / eigen.largestSize()) : 0;
}

} // namespace extremum
