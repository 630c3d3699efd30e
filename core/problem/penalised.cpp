#include "core/problem/penalised.hpp"

#include "core/problem/outcome.hpp"

namespace extremum {

double Penalised::value(double z, Point g) const {
    double total = withObjective ? z : 0;
    for (std::size_t i = 0; i < g.size(); ++i) {
        total += std::isfinite(g[i]) ? term(i, g[i]).value : undefined;
    }
    return std::isfinite(total) ? total : undefined;
}

Function Penalised::over(Problem problem) const {
    std::vector<double> g(problem.constraints.size());
    if (scalarised) {
        std::vector<double> f(problem.criterionCount());
        return [*this, problem = std::move(problem), g, f](Point x) mutable {
            return withCriteria(problem, x, outcomeAt(problem, x, g, 0), f).defined() && !std::isnan(f[0])
                       ? value(scalarised(f), g)
                       : undefined;
        };
    }
    return [*this, problem = std::move(problem), g](Point x) mutable {
        const double z = outcomeAt(problem, x, g, 0).z;
        return problem.maximize ? -value(z, g) : value(z, g);
    };
}

} // namespace extremum
