#include "core/analysis/polish.hpp"
#include "core/analysis/proof.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/collections.hpp"
#include "tests/support/problems.hpp"

#include <cstdio>

namespace extremum::bench {
namespace {

using test::Scaling;
using test::StandardProblem;

/// Of runs, by how their verdict compares with the published minima.
struct VerdictCount {
    int runs = 0;
    int solved = 0;
    int wrong = 0;
    int doubted = 0;

    void add(const Trace& trace, double error) {
        const StopReason reason = trace.stop().reason;
        const bool claims = reason == StopReason::Accuracy && trace.warnings().empty();
        ++runs;
        solved += static_cast<int>(error <= 1e-4);
        wrong += static_cast<int>((claims && error > 1e-4) || reason == StopReason::Infeasible ||
                                  reason == StopReason::Unbounded);
        doubted += static_cast<int>(error <= 1e-8 && !claims &&
                                    (reason == StopReason::Accuracy || reason == StopReason::Stalled));
    }
};

VerdictCount countVerdicts(const Scaling& scaling, bool assessed) {
    VerdictCount count;
    const auto tryAll = [&](const std::vector<StandardProblem>& problems,
                            std::initializer_list<const char*> ids) {
        for (const StandardProblem& problem : problems) {
            const Problem posed = scaled(problem, scaling);
            for (const char* id : ids) {
                const auto trace = test::run(posed, id, {}, {.maxTrials = 20'000, .assessed = assessed});
                count.add(*trace, trace->foundFeasible()
                                      ? errorOf(problem, scaling, trace->value(trace->best()))
                                      : infinity);
            }
        }
    };
    tryAll(test::moreGarbowHillstrom(), {"nelder-mead", "hooke-jeeves", "rosenbrock", "powell",
                                         "fletcher-reeves", "bfgs", "trust-region"});
    tryAll(test::hockSchittkowski(), {"penalty", "augmented-lagrangian", "gradient-projection"});
    return count;
}

} // namespace

void verdicts() {
    using Row = std::pair<const char*, Scaling>;
    for (const auto& [name, scaling] :
         {Row{"as published", {}}, Row{"f * 1e-9", {1e-9}}, Row{"x * 1e-5", {1, 1e-5}},
          Row{"x * 1e6", {1, 1e6}}, Row{"f + 1e6", {1, 1, 1e6}}}) {
        const VerdictCount count = countVerdicts(scaling, true);
        std::printf("%-14s runs %d  solved %3d  false %2d (%3d by the stop rule alone)  doubted %d\n", name,
                    count.runs, count.solved, count.wrong, countVerdicts(scaling, false).wrong,
                    count.doubted);
    }
}

void proofs() {
    const Problem sine = test::named("hansen-2");
    const double unit = secondsFor(
        [&] { test::run(sine, "strongin", {{"eps", "0"}, {"r", "50"}}, {.maxTrials = 1'000'000}); });
    std::vector<StandardProblem> problems = test::boxProblems();
    problems.push_back({"Needle", "x1^2-5exp(-((x1-0.75)/1e-7)^2)", {0.5625 - 5}, {}, {{-1, 1.1}}});
    for (const StandardProblem& problem : problems) {
        const Problem posed = scaled(problem);
        ReferenceSolution reference;
        const double seconds = secondsFor([&] {
            reference = *referenceSolution(posed, defaultScanCells);
            if (reference.worthMoreEffort) {
                prove(posed, reference, Effort::Thorough);
            }
        });
        std::printf(
            "%-16s %-9s error %7.1e  optimisers %2zu  %5.3f s, %5.2f times a million trials of strongin\n",
            problem.name.c_str(), std::string(reference.optimum->statusId()).c_str(),
            errorOf(problem, {}, reference.optimum->value), reference.optimum->places.size(), seconds,
            seconds / unit);
    }
}

} // namespace extremum::bench
