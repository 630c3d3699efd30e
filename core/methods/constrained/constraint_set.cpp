#include "core/methods/constrained/constraint_set.hpp"

namespace extremum {

ConstraintSet::ConstraintSet(LocalSearch& local)
    : local_(local), firstBound_(local.search().constraintCount()) {
    for (Eigen::Index axis = 0; axis < local.dimension(); ++axis) {
        for (const Bound bound :
             {Bound{axis, -1, local.lower()[axis]}, Bound{axis, 1, local.upper()[axis]}}) {
            if (std::isfinite(bound.value)) {
                bounds_.push_back(bound);
            }
        }
    }
}

std::string ConstraintSet::names(const Set& set) const {
    std::string text;
    for (const std::size_t constraint : set) {
        text += text.empty() ? "" : ", ";
        if (isBound(constraint)) {
            const Bound& bound = bounds_[constraint - firstBound_];
            text += local_.search().names().variable(bound.axis) + (bound.side > 0 ? " ≤ " : " ≥ ") +
                    displayNumber(bound.value);
        } else {
            text += local_.search().names().constraint(constraint);
        }
    }
    return text.empty() ? "—" : text;
}

double ConstraintSet::value(const EvaluatedPoint& at, std::size_t constraint) const {
    if (!isBound(constraint)) {
        return asPoint(at.g)[constraint];
    }
    const Bound& bound = bounds_[constraint - firstBound_];
    return bound.side * (at.x[bound.axis] - bound.value);
}

Vector ConstraintSet::values(const EvaluatedPoint& at, const Set& set) const {
    Vector result(set.size());
    std::ranges::transform(set, result.begin(),
                           [&](std::size_t constraint) { return value(at, constraint); });
    return result;
}

Matrix ConstraintSet::normals(const EvaluatedPoint& at, const Set& set) {
    if (place_.size() == 0 || place_ != at.x) {
        place_ = at.x;
        normals_.assign(size(), Vector());
    }
    Matrix rows(set.size(), local_.dimension());
    Eigen::Index row = 0;
    for (const std::size_t constraint : set) {
        Vector& normal = normals_[constraint];
        if (normal.size() == 0 && isBound(constraint)) {
            normal = bounds_[constraint - firstBound_].side *
                     Vector::Unit(local_.dimension(), bounds_[constraint - firstBound_].axis);
        } else if (normal.size() == 0) {
            normal = local_.constraintGradient(at, static_cast<Eigen::Index>(constraint));
        }
        rows.row(row++) = normal;
    }
    return rows;
}

Vector ConstraintSet::onBounds(Vector x, const Set& set) const {
    for (const std::size_t constraint : set) {
        if (isBound(constraint)) {
            x[bounds_[constraint - firstBound_].axis] = bounds_[constraint - firstBound_].value;
        }
    }
    return x;
}

std::shared_ptr<const Penalised> ConstraintSet::lagrangian(const Set& set, const Vector& multipliers) const {
    std::vector<double> lambda(size());
    for (std::size_t i = 0; i < set.size(); ++i) {
        lambda[set[i]] = asPoint(multipliers)[i];
    }
    return std::make_shared<const Penalised>(
        Penalised{[lambda](std::size_t i, double g) { return Penalised::Term{lambda[i] * g, lambda[i]}; }});
}

Matrix ConstraintSet::hessian(const EvaluatedPoint& at, const Set& set, const Vector& multipliers) {
    local_.setPenalty(lagrangian(set, multipliers));
    Matrix result = local_.hessian(at);
    local_.setPenalty(nullptr);
    return result;
}

Matrix ConstraintSet::constraintHessian(const EvaluatedPoint& at, const Set& set, const Vector& multipliers) {
    Penalised sum = *lagrangian(set, multipliers);
    sum.withObjective = false;
    local_.setPenalty(std::make_shared<const Penalised>(std::move(sum)));
    Matrix result = local_.hessian(at);
    local_.setPenalty(nullptr);
    return result;
}

Tangent::Tangent(const Matrix& normals)
    : lengths_(normals.rowwise().norm().cwiseMax(1e-150)),
      units_(lengths_.cwiseInverse().asDiagonal() * normals),
      basis_(Matrix::Identity(normals.cols(), normals.cols())) {
    if (normals.rows() > 0) {
        gram_.emplace(units_ * units_.transpose());
        // Gradients from differences are good to about 1e-9, and the Gram matrix squares their angle.
        regular_ = normals.rows() <= normals.cols() && gram_->least() > 1e-12;
        basis_ = orthonormalised(units_.transpose())
                     .rightCols(std::max<Eigen::Index>(normals.cols() - normals.rows(), 0));
    }
}

Vector Tangent::multipliers(const Vector& gradient) const {
    return gram_ ? Vector(-gram_->leastSquares(units_ * gradient).cwiseQuotient(lengths_)) : Vector();
}

Vector Tangent::correction(const Vector& values) const {
    return gram_ ? Vector(-units_.transpose() * gram_->leastSquares(values.cwiseQuotient(lengths_)))
                 : Vector(Vector::Zero(units_.cols()));
}

} // namespace extremum
