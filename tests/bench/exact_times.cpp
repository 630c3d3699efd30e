#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "tests/bench/bench.hpp"

#include <cstdio>

namespace extremum::bench {

void exactTimes() {
    const Problem wave = makeProblem({.id = "hansen-2"});
    const double unit = secondsFor([&] {
        static_cast<void>(
            solve(wave, methodById("strongin"), {{"eps", "0"}, {"r", "3"}}, {.maxTrials = 1'000'000}));
    });
    std::printf("A million trials of strongin: %.2f s\n", unit);
    for (const auto& [id, method, settings] : std::vector<std::tuple<const char*, const char*, Settings>>{
             {"linear-program", "simplex-tableau", {{"n", "30"}, {"m", "30"}}},
             {"salesman", "tsp-branch-bound", {{"n", "15"}}},
             {"salesman", "tsp-branch-bound", {{"n", "15"}, {"kind", "random"}}},
             {"knapsack", "knapsack-dp", {{"n", "100"}, {"capacity", "10000"}}}}) {
        double slowest = 0;
        int optimal = 0;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            const Problem problem = makeProblem({.id = id, .seed = seed, .settings = settings});
            slowest = std::max(
                slowest, secondsFor([&, own = method] {
                    optimal += solve(problem, methodById(own))->stop().reason == StopReason::Optimal ? 1 : 0;
                }));
        }
        std::printf("  %-18s slowest of 20: %.3f s, %.2f of that; %d optimal\n", method, slowest,
                    slowest / unit, optimal);
    }
}

} // namespace extremum::bench
