#include "core/optimality/conditions.hpp"

namespace extremum {

OptimalityConditions::OptimalityConditions(Oracle& oracle, const Oracle::Sample& point)
    : gradient(oracle.gradient(point)), normals(oracle.normals(point)),
      multipliers(Vector::Zero(normals.rows())) {
    const Vector slack = oracle.slack(point, normals);
    const Matrix scaled = normals * oracle.scale().asDiagonal();
    const Vector lengths = scaled.rowwise().norm();
    for (Eigen::Index i = 0; i < normals.rows(); ++i) {
        if (lengths[i] > 0 && (oracle.isEquality(i) || point.g[i] >= -1e3 * slack[i])) {
            active.push_back(i);
        }
    }
    // The constraint that pulls the wrong way hardest is released, until none does.
    const Vector slope = gradient.cwiseProduct(oracle.scale());
    const Matrix units = lengths.cwiseMax(1e-150).cwiseInverse().asDiagonal() * scaled;
    for (binding = active; !binding.empty();) {
        const Vector pulls = -shortestSolution(rowsOf(units, binding).transpose(), slope);
        std::optional<Eigen::Index> weakest;
        for (Eigen::Index k = 0; k < pulls.size(); ++k) {
            const bool idle = !oracle.isEquality(binding[k]) && pulls[k] <= 1e-13 * slope.norm();
            weakest = idle && (!weakest || pulls[k] < pulls[*weakest]) ? k : weakest;
        }
        if (!weakest) {
            for (Eigen::Index k = 0; k < pulls.size(); ++k) {
                multipliers[binding[k]] = pulls[k] / lengths[binding[k]];
            }
            break;
        }
        binding.erase(binding.begin() + *weakest);
    }
    residual = gradient + normals.transpose() * multipliers;
    hessian = oracle.hessian(point, multipliers);
}

Matrix OptimalityConditions::tangentOf(const std::vector<Eigen::Index>& constraints,
                                       const Vector& stretch) const {
    if (constraints.empty()) {
        return Matrix::Identity(stretch.size(), stretch.size());
    }
    Matrix rows = rowsOf(normals, constraints) * stretch.asDiagonal();
    for (Eigen::Index i = 0; i < rows.rows(); ++i) {
        rows.row(i) /= std::max(rows.row(i).norm(), 1e-150);
    }
    const EigenDecomposition eigen(rows.transpose() * rows);
    return eigen.vectors.leftCols((eigen.values.array() < 1e-13).count());
}

} // namespace extremum
