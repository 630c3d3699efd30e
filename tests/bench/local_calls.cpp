#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/bench/bench.hpp"

#include <cstdio>

namespace extremum::bench {
namespace {

/// Calls of the function, those for gradients included, until a value first comes within 1e-8 of
/// the optimum, relative to the start's. Infinite if none does.
template <class Solve>
double callsToReach(Problem problem, Solve solveIt) {
    const double optimum = problem.knownOptimum->value;
    const double goal = optimum + 1e-8 * std::max(problem.objective(problem.start) - optimum, 1.0);
    double calls = 0;
    double reached = infinity;
    problem.objective = [&, f = problem.objective](Point x) {
        const double value = f(x);
        reached = value <= goal ? std::min(reached, calls + 1) : reached;
        ++calls;
        return value;
    };
    solveIt(problem);
    return reached;
}

} // namespace

void localCalls() {
    std::vector<std::pair<std::string, Problem>> problems;
    for (const CatalogueEntry& entry : catalogue()) {
        const Problem problem = makeProblem({.id = entry.id});
        // Rastrigin's function is not a local problem.
        if (problem.dimension() > 1 && problem.constraints.empty() && problem.knownOptimum &&
            std::isinf(problem.bounds[0].length())) {
            problems.emplace_back(entry.id, problem);
        }
    }
    for (const std::string n : {"5", "10"}) {
        problems.emplace_back("quadratic:n=" + n, makeProblem({.id = "quadratic", .settings = {{"n", n}}}));
    }
    constexpr std::size_t budget = 20'000;
    for (const auto& [method, peer, name] : {std::tuple{"nelder-mead", Peer::NelderMead, "Nelder-Mead"},
                                             {"powell", Peer::Praxis, "PRAXIS"},
                                             {"bfgs", Peer::Lbfgs, "L-BFGS"}}) {
        std::printf("%s against NLopt %s\n", method, name);
        std::vector<double> ratios;
        for (const auto& [id, problem] : problems) {
            const double ours = callsToReach(problem, [id = method](const Problem& counted) {
                // The check of the stop would find minima that the method has not.
                static_cast<void>(solve(counted, methodById(id), {{"eps", "1e-12"}},
                                        {.maxTrials = budget, .assessed = false}));
            });
            const double theirs = callsToReach(
                problem, [which = peer](const Problem& counted) { runPeer(which, counted, budget); });
            std::printf("  %-24s %6.0f %6.0f\n", id.c_str(), ours, theirs);
            if (std::isfinite(std::min(ours, theirs))) {
                ratios.push_back(ours / theirs);
            }
        }
        std::ranges::sort(ratios);
        std::printf("  median ratio %.2f over the %zu problems that either solves\n",
                    (ratios[(ratios.size() - 1) / 2] + ratios[ratios.size() / 2]) / 2, ratios.size());
    }
}

} // namespace extremum::bench
