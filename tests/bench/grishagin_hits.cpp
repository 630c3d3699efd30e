#include "core/analysis/polish.hpp"
#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "tests/bench/bench.hpp"

#include <cstdio>

namespace extremum::bench {
namespace {

constexpr std::size_t mostCalls = 30'000;
constexpr std::array<std::size_t, 6> marks{50, 100, 200, 400, 1000, mostCalls};

/// Counts every call, so that those for derivatives are paid for too.
std::size_t callsToHit(const char* method, Problem problem, const std::function<bool(Point)>& hits) {
    std::size_t calls = 0;
    std::size_t first = mostCalls;
    problem.objective = [&, f = problem.objective](Point x) {
        ++calls;
        first = hits(x) ? std::min(first, calls) : first;
        return f(x);
    };
    Run run(problem, methodById(method), {}, {.maxTrials = mostCalls});
    while (first == mostCalls && run.advance()) {
    }
    return first;
}

void characterise(std::uint64_t count) {
    std::vector<std::pair<Problem, Optimum>> cases;
    for (std::uint64_t seed = 1; seed <= count; ++seed) {
        const Problem problem = makeProblem({.id = "grishagin", .seed = seed});
        cases.emplace_back(problem, *estimateByMultistart(problem));
    }
    std::printf("%zu functions; share solved within 50, 100, 200, 400, 1000 and 30000 calls\n", cases.size());
    const auto report = [&](const char* name, auto calls) {
        std::vector<std::size_t> solved;
        double total = 0;
        for (const auto& one : cases) {
            if (const std::size_t used =
                    calls(one.first, [&](Point x) { return one.second.distanceTo(x) <= 0.01; });
                used < mostCalls) {
                solved.push_back(used);
                total += static_cast<double>(used);
            }
        }
        std::printf("  %-24s mean %7.1f ", name, total / static_cast<double>(solved.size()));
        for (const std::size_t mark : marks) {
            std::printf(" %5.3f", static_cast<double>(std::ranges::count_if(
                                      solved, [mark](std::size_t used) { return used <= mark; })) /
                                      static_cast<double>(count));
        }
        std::puts("");
    };
    report("NLopt DIRECT",
           [](const Problem& problem, auto hits) { return runPeer(Peer::Direct, problem, mostCalls, hits); });
    report("NLopt AGS",
           [](const Problem& problem, auto hits) { return runPeer(Peer::Ags, problem, mostCalls, hits); });
    for (const char* method : {"direct", "peano", "nested", "multistart", "differential-evolution",
                               "particle-swarm", "annealing"}) {
        report(method,
               [method](const Problem& problem, auto hits) { return callsToHit(method, problem, hits); });
    }
}

} // namespace

void grishaginHits() {
    characterise(100);
    characterise(1000);
}

} // namespace extremum::bench
