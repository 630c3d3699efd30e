
#include "core/analysis/results.hpp"
#include "tests/bench/bench.hpp"
#include "tests/bench/own_process.hpp"

#include <sys/resource.h>

#include <cstdio>

namespace extremum::bench {
namespace {

struct Cost {
    double seconds = undefined;
    double mebibytes = undefined;
    double trials = undefined;
};

double peakSoFar() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

Cost costOf(const Experiment& experiment) {
    return inOwnProcess([&] {
        Cost cost;
        const double before = peakSoFar();
        const std::clock_t start = std::clock();
        cost.trials = static_cast<double>(computeResults(experiment).methods[0].trace().trialCount());
        cost.seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        cost.mebibytes = peakSoFar() - before;
        return cost;
    });
}

void compareSizes(const Experiment& usual, const Experiment& tenfold) {
    const Cost lesser = costOf(usual);
    const Cost large = costOf(tenfold);
    std::printf("%-22s trials x%4.1f   time %6.3f s, x%5.1f   memory %5.1f MiB, x%4.1f\n",
                usual.methods[0].id.c_str(), large.trials / lesser.trials, large.seconds,
                large.seconds / lesser.seconds, large.mebibytes, large.mebibytes / lesser.mebibytes);
}

} // namespace

void growth() {
    const auto byTrials = [](const char* problem, const MethodSetup& setup) {
        compareSizes({{.id = problem}, {setup}, 30'000}, {{.id = problem}, {setup}, 300'000});
    };
    for (const char* id : {"piyavskii", "strongin", "hybrid", "index"}) {
        byTrials("hansen-2", {id, {{"eps", "0"}, {"r", "50"}}});
    }
    byTrials("hansen-2", {"scan", {{"eps", "0"}}});
    byTrials("hansen-2", {"kushner", {{"eps", "0"}}});
    byTrials("rosenbrock", {"gradient", {{"eps", "0"}, {"step", "1e-6"}}});
    byTrials("rastrigin", {"cover", {{"n", "300000"}}});
    byTrials("rastrigin", {"peano", {{"eps", "0"}, {"r", "50"}}});
    byTrials("rastrigin", {"nested", {{"eps", "1e-4"}, {"r", "50"}}});
    std::printf("a million trials of descent\n");
    for (const MethodSetup& setup :
         {MethodSetup{"gradient", {{"eps", "0"}, {"step", "1e-6"}}}, MethodSetup{"steepest", {{"eps", "0"}}},
          MethodSetup{"momentum", {{"eps", "0"}, {"step", "1e-8"}}},
          MethodSetup{"adam", {{"eps", "0"}, {"step", "1e-7"}}}}) {
        const Cost cost =
            costOf({{.formula = "10000(y - x^2)^2 + (1 - x)^2", .start = "-1.2; 1"}, {setup}, 1'000'000});
        std::printf("%-22s %7.0f trials   time %6.3f s   memory %5.1f MiB\n", setup.id.c_str(), cost.trials,
                    cost.seconds, cost.mebibytes);
    }
    const auto knapsack = [](const char* capacity) {
        return Experiment{{.id = "knapsack", .settings = {{"n", "500"}, {"capacity", capacity}}},
                          {{"knapsack-dp"}}};
    };
    compareSizes(knapsack("2000"), knapsack("20000"));
}

} // namespace extremum::bench
