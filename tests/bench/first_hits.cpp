#include "app/common/series_runner.hpp"
#include "core/analysis/reference_solution.hpp"
#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "tests/bench/bench.hpp"

#include <QThread>

#include <cstdio>

namespace extremum::bench {
namespace {

constexpr std::size_t budget = 100'000;

/// Prints the mean trials to the first hit, as a ratio to DIRECT's, and the problems never hit.
void compareOn(const char* name, const std::vector<Problem>& problems) {
    std::vector<Optimum> optima;
    std::ranges::transform(problems, std::back_inserter(optima),
                           [](const Problem& problem) { return *scanForReference(problem, 4000)->optimum; });
    double direct = 0;
    const auto report = [&](const char* method, auto trialsToHit) {
        double total = 0;
        std::size_t solved = 0;
        for (std::size_t i = 0; i < problems.size(); ++i) {
            const std::size_t trials = trialsToHit(problems[i], [&](Point x) {
                return optima[i].distanceTo(x) <= 1e-4 * problems[i].bounds[0].length();
            });
            total += trials < budget ? static_cast<double>(trials) : 0;
            solved += trials < budget ? 1 : 0;
        }
        const double mean = total / static_cast<double>(solved);
        direct = direct > 0 ? direct : mean;
        std::printf("  %-14s mean %6.1f  %5.2f of DIRECT  missed %zu\n", method, mean, mean / direct,
                    problems.size() - solved);
    };
    std::printf("%s, %zu functions\n", name, problems.size());
    report("NLopt DIRECT",
           [](const Problem& problem, auto hits) { return runPeer(Peer::Direct, problem, budget, hits); });
    report("NLopt AGS",
           [](const Problem& problem, auto hits) { return runPeer(Peer::Ags, problem, budget, hits); });
    report("hybrid", [](const Problem& problem, auto hits) {
        const auto trace = solve(problem, methodById("hybrid"));
        for (TrialId trial = 0; trial < trace->trialCount(); ++trial) {
            if (hits(trace->point(trial))) {
                return trial + std::size_t{1};
            }
        }
        return budget;
    });
}

} // namespace

void firstHits() {
    std::vector<Problem> hansen;
    for (int number = 1; number <= 20; ++number) {
        hansen.push_back(makeProblem({.id = "hansen-" + std::to_string(number)}));
    }
    compareOn("hansen", hansen);
    for (const std::uint64_t count : {200, 10'000}) {
        for (const char* family : {"hill", "shekel"}) {
            std::vector<Problem> drawn;
            for (std::uint64_t seed = 1; seed <= count; ++seed) {
                drawn.push_back(makeProblem({.id = family, .seed = seed}));
            }
            compareOn(family, drawn);
        }
    }
}

void seriesSpeed() {
    const Series series(
        {.experiment = {{.id = "hill"}, {{"strongin"}, {"piyavskii"}, {"hybrid"}}}, .count = 1000});
    const double alone = secondsFor([&] { static_cast<void>(runSeries(series, 1)); });
    const double together = secondsFor([&] { static_cast<void>(runSeries(series)); });
    std::printf("1000 Hill functions by 3 methods: %.2f s on 1 thread, %.2f s on %d, %.2f times as fast\n",
                alone, together, QThread::idealThreadCount(), alone / together);
}

} // namespace extremum::bench
