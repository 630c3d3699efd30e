#include "core/engine/evaluator.hpp"

#include "core/problem/exact_derivatives.hpp"

namespace extremum {

void Evaluator::addCriteria(Point x, Outcome& outcome) {
    std::vector<double>& all = trace_.criteria_;
    all.resize(all.size() + problem_.criterionCount());
    outcome = withCriteria(problem_, x, outcome, std::span(all).last(problem_.criterionCount()));
}

std::optional<std::vector<double>> Evaluator::exactDerivatives(Point x, Point weights, int order) {
    std::vector<double> sum(order == 1 ? x.size() : x.size() * x.size());
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (weights[i] == 0) {
            continue;
        }
        const bool isObjective = i == problem_.constraints.size();
        const std::optional<std::vector<double>> term = extremum::exactDerivatives(
            isObjective ? problem_.objective : problem_.constraints[i].g, x, order);
        if (!term) {
            return std::nullopt;
        }
        const double weight = isObjective && problem_.maximize ? -weights[i] : weights[i];
        for (std::size_t k = 0; k < sum.size(); ++k) {
            sum[k] += weight * (*term)[k];
        }
    }
    ++trace_.derivativeCalls_;
    return sum;
}

} // namespace extremum
