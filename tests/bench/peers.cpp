#include "tests/bench/bench.hpp"

#include "core/formula/derivatives.hpp"

#include <nlopt.h>

#include <array>
#include <memory>

namespace extremum::bench {
namespace {

struct Calls {
    const Problem& problem;
    const std::function<bool(Point)>& done;
    nlopt_opt optimizer;
    std::size_t count = 0;
    bool finished = false;
};

double objective(unsigned dimension, const double* x, double* gradient, void* data) {
    Calls& calls = *static_cast<Calls*>(data);
    calls.count += calls.finished ? 0 : 1;
    if (calls.done && calls.done({x, dimension})) {
        calls.finished = true;
        nlopt_force_stop(calls.optimizer);
    }
    const double value = calls.problem.objective({x, dimension});
    if (gradient != nullptr) { // The same differences as our own methods use.
        std::ranges::copy(
            Differentiator(calls.problem.objective, calls.problem.bounds, {x, dimension}, value).gradient(),
            gradient);
    }
    return value;
}

} // namespace

std::size_t runPeer(Peer peer, const Problem& problem, std::size_t budget,
                    const std::function<bool(Point)>& done) {
    constexpr std::array algorithms{NLOPT_GN_AGS, NLOPT_GN_DIRECT, NLOPT_LN_NELDERMEAD, NLOPT_LN_PRAXIS,
                                    NLOPT_LD_LBFGS};
    nlopt_srand(1);
    const auto dimension = static_cast<unsigned>(problem.dimension());
    const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimizer(
        nlopt_create(algorithms.at(static_cast<std::size_t>(peer)), dimension), nlopt_destroy);
    std::vector<double> x;
    for (const Range& range : problem.bounds) {
        nlopt_set_lower_bound(optimizer.get(), static_cast<int>(x.size()), range.from);
        nlopt_set_upper_bound(optimizer.get(), static_cast<int>(x.size()), range.to);
        x.push_back(problem.start.empty() ? range.middle() : problem.start[x.size()]);
    }
    Calls calls{problem, done, optimizer.get()};
    nlopt_set_min_objective(optimizer.get(), objective, &calls);
    nlopt_set_maxeval(optimizer.get(), static_cast<int>(budget));
    double value = 0;
    nlopt_optimize(optimizer.get(), x.data(), &value);
    return calls.count;
}

} // namespace extremum::bench
