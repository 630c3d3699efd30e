#include "core/formula/derivatives.hpp"
#include "core/methods/local/local_search.hpp"

#include <numeric>

namespace extremum {

EvaluatedPoint LocalSearch::withConstraints(EvaluatedPoint at) {
    if (penalty_ && at.trial == noTrial) {
        at.objective = search().peek(asPoint(at.x), Evaluator::Purpose::Derivative).z;
        at.g = asVector(search().constraintValues());
    }
    return at;
}

Vector LocalSearch::differences(const EvaluatedPoint& at, int order) {
    std::vector<double> slopes(penalty_ ? at.g.size() : 0);
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        slopes[i] = penalty_->term(i, asPoint(at.g)[i]).slope;
    }
    const auto combined = [&](double z, Point g) {
        return std::inner_product(slopes.begin(), slopes.end(), g.begin(),
                                  !penalty_ || penalty_->withObjective ? z : 0);
    };
    const Function function = [&](Point x) {
        const double z = search().peek(x, Evaluator::Purpose::Derivative).z;
        return combined(z, search().constraintValues());
    };
    Differentiator differentiator(function, search().bounds(), asPoint(at.x),
                                  penalty_ ? combined(at.objective, asPoint(at.g)) : at.z);
    return asVector(order == 1 ? differentiator.gradient() : differentiator.hessian());
}

const Vector& LocalSearch::gradient(const EvaluatedPoint& at) {
    if (gradientPlace_.size() == 0 || gradientPlace_ != at.x) {
        gradientPlace_ = at.x;
        gradient_ = differences(withConstraints(at), 1);
    }
    return gradient_;
}

Matrix LocalSearch::hessian(const EvaluatedPoint& at) {
    const EvaluatedPoint full = withConstraints(at);
    Matrix result = differences(full, 2).reshaped(dimension(), dimension());
    for (Eigen::Index i = 0; penalty_ && i < full.g.size(); ++i) {
        if (const double curvature = penalty_->term(i, full.g[i]).curvature; curvature != 0) {
            const Vector normal = constraintGradient(full, i);
            result += curvature * normal * normal.transpose();
        }
    }
    return result;
}

Vector LocalSearch::constraintGradient(const EvaluatedPoint& at, Eigen::Index constraint) {
    const Function function = [&](Point x) {
        const bool reached = search().peek(x, Evaluator::Purpose::Derivative).index > constraint;
        return reached ? search().constraintValues()[constraint] : undefined;
    };
    return asVector(Differentiator(function, search().bounds(), asPoint(at.x), at.g[constraint]).gradient());
}

} // namespace extremum
