#include "core/formula/derivatives.hpp"
#include "core/methods/local/local_search.hpp"
#include "core/problem/exact_derivatives.hpp"

#include <numeric>

namespace extremum {

EvaluatedPoint LocalSearch::withConstraints(EvaluatedPoint at) {
    if (penalty_ && at.trial == noTrial) {
        at.objective = search().peek(asPoint(at.x), Evaluator::Purpose::Derivative).z;
        at.g = asVector(search().constraintValues());
    }
    return at;
}

bool LocalSearch::derivativesAreExact() const {
    // The choice of an outer method holds for those that serve it.
    const Parameters& outer = search().parameters();
    if (exact_) {
        return *exact_;
    }
    exact_ = parameters_.has("derivatives") && parameters_.text("derivatives") == "exact" &&
             (!outer.has("derivatives") || outer.text("derivatives") == "exact") &&
             hasOnlyFormulas(search().statement());
    return *exact_;
}

Vector LocalSearch::derivatives(const EvaluatedPoint& at, int order) {
    std::vector<double> slopes(penalty_ ? at.g.size() : 0);
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        slopes[i] = penalty_->term(i, asPoint(at.g)[i]).slope;
    }
    if (derivativesAreExact()) {
        std::vector<double> weights = slopes;
        weights.resize(search().constraintCount());
        weights.push_back(!penalty_ || penalty_->withObjective ? 1 : 0);
        if (const auto exact = search().exactDerivatives(asPoint(at.x), weights, order)) {
            return asVector(*exact);
        }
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
        gradient_ = penalty_ ? derivatives(withConstraints(at), 1) : derivatives(at, 1);
    }
    return gradient_;
}

Matrix LocalSearch::hessian(const EvaluatedPoint& at) {
    const EvaluatedPoint full = withConstraints(at);
    Matrix result = derivatives(full, 2).reshaped(dimension(), dimension());
    for (Eigen::Index i = 0; penalty_ && i < full.g.size(); ++i) {
        if (const double curvature = penalty_->term(i, full.g[i]).curvature; curvature != 0) {
            const Vector normal = constraintGradient(full, i);
            result += curvature * normal * normal.transpose();
        }
    }
    return result;
}

Vector LocalSearch::constraintGradient(const EvaluatedPoint& at, Eigen::Index constraint) {
    if (derivativesAreExact()) {
        std::vector<double> weights(constraint + 1);
        weights.back() = 1;
        if (const auto exact = search().exactDerivatives(asPoint(at.x), weights, 1)) {
            return asVector(*exact);
        }
    }
    const Function function = [&](Point x) {
        const bool reached = search().peek(x, Evaluator::Purpose::Derivative).index > constraint;
        return reached ? search().constraintValues()[constraint] : undefined;
    };
    return asVector(Differentiator(function, search().bounds(), asPoint(at.x), at.g[constraint]).gradient());
}

} // namespace extremum
