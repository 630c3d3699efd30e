#include "core/methods/constrained/irregular_points.hpp"

namespace extremum {
namespace {

/// The left sides of Σ λ·∇g = 0, g = 0 and (|λ|² − 1)/2 = 0.
Vector dependenceResidual(ConstraintSet& constraints, const ConstraintSet::Set& set,
                          const IrregularPoint& point) {
    Vector values(point.at.x.size() + point.multipliers.size() + 1);
    values << constraints.normals(point.at, set).transpose() * point.multipliers,
        constraints.values(point.at, set), (point.multipliers.squaredNorm() - 1) / 2;
    return values;
}

/// Their derivatives by x and then by λ.
Matrix dependenceJacobian(ConstraintSet& constraints, const ConstraintSet::Set& set,
                          const IrregularPoint& point) {
    const Matrix normals = constraints.normals(point.at, set);
    const Eigen::Index n = normals.cols();
    const Eigen::Index m = normals.rows();
    Matrix jacobian = Matrix::Zero(n + m + 1, n + m);
    jacobian.topLeftCorner(n, n) = constraints.constraintHessian(point.at, set, point.multipliers);
    jacobian.topRightCorner(n, m) = normals.transpose();
    jacobian.block(n, 0, m, n) = normals;
    jacobian.bottomRightCorner(1, m) = point.multipliers.transpose();
    return jacobian;
}

} // namespace

Task<std::optional<IrregularPoint>> findIrregularPoint(LocalSearch& local, ConstraintSet& constraints,
                                                       Vector start, ConstraintSet::Set set) {
    // At a cusp the root is a multiple one, so that a step only halves the error.
    constexpr int mostSteps = 80;
    constexpr double leastProgress = 0.9;
    IrregularPoint point;
    point.at = co_await local.evaluate(start, startAction, Text("A new start"));
    const Matrix normals = point.at.defined() ? constraints.normals(point.at, set) : Matrix();
    if (normals.size() == 0 || !normals.allFinite()) {
        co_return std::nullopt;
    }
    point.multipliers = EigenDecomposition(normals * normals.transpose()).vectors.col(0);
    Vector residual = dependenceResidual(constraints, set, point);
    const double solved = 1e-12 * normals.norm();
    for (int step = 0; step < mostSteps; ++step) {
        const Matrix jacobian = dependenceJacobian(constraints, set, point);
        const Vector move = -shortestSolution(jacobian, residual);
        if (!move.allFinite() ||
            move.head(start.size()).norm() <= local.eps() * std::max(point.at.x.norm(), 1.0)) {
            break;
        }
        const Vector x = constraints.onBounds(point.at.x + move.head(start.size()), set);
        local.say([from = point.at.x, x](Step& shown) {
            shown.rule(Message::math("x ← x + Δx"));
            shown.work(Message::math("= %1 + %2 = %3", display(from), display(x - from), display(x)));
            sketch::arrow(shown, from, x, Role::Chosen);
        });
        IrregularPoint next{.multipliers = (point.multipliers + move.tail(normals.rows())).normalized()};
        next.at = co_await local.evaluate(x, "newton", Text("Newton's step on the system"));
        const Vector nextResidual = next.at.defined() ? dependenceResidual(constraints, set, next) : residual;
        if (!(nextResidual.norm() < leastProgress * residual.norm())) {
            break;
        }
        point = next;
        residual = nextResidual;
    }
    co_return residual.norm() <= solved ? std::optional(point) : std::nullopt;
}

} // namespace extremum
