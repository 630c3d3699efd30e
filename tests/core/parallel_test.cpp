#include "core/analysis/series_report.hpp"
#include "core/math/random.hpp"
#include "core/methods/global/interval_heap.hpp"
#include "core/presentation/blend.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <set>

using namespace extremum;
using namespace extremum::test;

class ParallelTest : public QObject {
    Q_OBJECT

    /// The next p trials by the textbook's rule, from the first `count`.
    static std::vector<double> byTheBook(const Trace& trace, std::size_t count, bool strongin,
                                         std::size_t p) {
        std::map<double, double> sorted;
        for (TrialId trial = 0; trial < count; ++trial) {
            sorted[trace.x(trial)] = trace.value(trial);
        }
        const std::vector<std::pair<double, double>> points(sorted.begin(), sorted.end());
        double m = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            m = std::max(m, 2 * std::abs(points[i].second - points[i - 1].second) /
                                (points[i].first - points[i - 1].first));
        }
        std::multimap<double, double, std::greater<>> rated;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double reach = m * (points[i].first - points[i - 1].first);
            const double rise = points[i].second - points[i - 1].second;
            const double sum = points[i].second + points[i - 1].second;
            rated.emplace(strongin ? reach + rise * rise / reach - 2 * sum : reach / 2 - sum / 2,
                          (points[i].first + points[i - 1].first) / 2 - rise / (2 * m));
        }
        std::vector<double> next;
        for (auto own = rated.begin(); own != rated.end() && next.size() < p; ++own) {
            next.push_back(own->second);
        }
        return next;
    }

    static std::vector<std::pair<const char*, Problem>> cases() {
        return {{"strongin", named("hill", 3)},
                {"piyavskii", named("shekel", 2)},
                {"strongin", named("gaps")},
                {"index", named("strongin-barkalov")},
                {"peano", named("example-nested")}};
    }

private slots:
    void anIterationSplitsTheBestIntervalsOfTheEarlierTrials() {
        for (const bool strongin : {true, false}) {
            for (const std::size_t p : {2, 4, 7}) {
                const auto trace = run(named("hansen-3"), strongin ? "strongin" : "piyavskii",
                                       {{"parallel", std::to_string(p)}});
                for (std::size_t steps = 3; steps <= trace->stepCount(); ++steps) {
                    const std::size_t first = trace->firstTrialOf(steps);
                    const std::vector<double> expected = byTheBook(*trace, first, strongin, p);
                    QCOMPARE(trace->trialsAfter(steps) - first, expected.size());
                    for (std::size_t i = 0; i < expected.size(); ++i) {
                        VERIFY_NEAR(trace->x(first + i), expected[i], 1e-12);
                    }
                }
                QCOMPARE(trace->iterations(), trace->stepCount() - 2);
            }
        }
    }

    void oneAtATimeIsTheUsualMethodAndMoreTakeFewerIterations() {
        for (const auto& [method, problem] : cases()) {
            const auto usual = run(problem, method, {{"r", "4"}});
            QCOMPARE(placesOf(*run(problem, method, {{"r", "4"}, {"parallel", "1"}})), placesOf(*usual));
            const auto four = run(problem, method, {{"r", "4"}, {"parallel", "4"}});
            QCOMPARE(four->stop().reason, StopReason::Accuracy);
            QVERIFY2(2 * four->iterations() < usual->iterations(), method);
            VERIFY_NEAR(four->value(four->best()), usual->value(usual->best()), 0.02);
        }
    }

    void everyTrialHasItsStepWhereverTheBudgetEnds() {
        for (const auto& [method, problem] : cases()) {
            for (std::size_t budget = 1; budget < 24; ++budget) {
                RunOptions options{.maxTrials = budget,
                                   .manualTrials = {{10, Location(problem.dimension(), 0.777)}}};
                options.manualTrials.resize(problem.bounds[0].contains(0.777) ? 1 : 0);
                const auto trace = run(problem, method, {{"parallel", "5"}}, options);
                QCOMPARE(trace->trialCount(), budget);
                QCOMPARE(trace->trialsAfter(trace->stepCount()), budget);
                const Step last = trace->step(trace->stepCount() - 1);
                QVERIFY(last.role == StepRole::Given ||
                        last.tables.at(0).rows == 1 + budget - trace->firstTrialOf(trace->stepCount()));
            }
        }
    }

    void noPointIsTriedTwiceDownToTheLastDigit() {
        for (const char* method : {"strongin", "piyavskii", "index"}) {
            const auto trace = run(typed("|x - 0.3|", "0", "1"), method, {{"parallel", "8"}, {"eps", "0"}},
                                   {.maxTrials = 5000});
            const std::vector<double> places = placesOf(*trace);
            QCOMPARE(std::set(places.begin(), places.end()).size(), places.size());
        }
        QCOMPARE(
            refusal([] { return run(named("rastrigin"), "nested", {{"inner.parallel", "2"}}); })->field(),
            "inner.parallel");
    }

    void theSeriesMeasuresSpeedUpAndRedundancy() {
        SeriesSpec spec = parallelSeries();
        spec.count = 5;
        const Series series(spec);
        std::vector<CaseResult> results(series.caseCount());
        for (std::size_t number = 0; number < results.size(); ++number) {
            results[number] = series.run(number, [] { return true; });
        }
        const SeriesReport report(series, results);
        QVERIFY(report.statistics[0].speedUp == 1 && report.statistics[0].redundancy == 0);
        const VariantStatistics& many = report.statistics[4];
        QVERIFY(many.speedUp > report.statistics[1].speedUp && many.speedUp < 16);
        VERIFY_NEAR(many.toStop.mean * (1 - many.redundancy), report.statistics[0].toStop.mean, 1e-9);
    }

    void anIterationsTableShowsNoTrialOfTheOneBefore() {
        const auto trace = run(makeProblem({.id = "hansen-2"}), "strongin", {{"parallel", "4"}});
        const Step before = trace->step(3);
        const Step step = trace->step(4);
        QVERIFY(before.tables.back().id == "parallel" && step.tables.back().id == "parallel");
        QVERIFY(forerunner(before.tables, step.tables.back()) == nullptr);
    }

    /// Keys that fall, rise, tie or differ in any digit reach all the ways in which the heap stores them.
    void theHeapGivesIntervalsInOrder() {
        const auto trace = run(typed("x", "0", "1"), "scan", {{"eps", "0"}}, {.maxTrials = 6000});
        Partition partition(*trace, {0, 1});
        for (TrialId trial = 0; trial < trace->trialCount(); ++trial) {
            partition.insert({trace->outcome(trial), trial, trace->x(trial)});
        }
        IntervalHeap heap;
        Random random(5);
        double level = 0;
        const auto digit = [&] { return static_cast<double>(random.below(9)); };
        const std::array<std::function<double()>, 6> keys{
            [&] { return --level + digit(); },
            [&] { return ++level + digit(); },
            digit,
            [&] { return (digit() - 4) * 0; }, // Zeros of both signs are equal.
            [&] { return 1 + static_cast<double>(random.below(5000)) * roundingUnit(1.0); },
            [&] { return std::ldexp(digit() - 4, static_cast<int>(random.below(2000)) - 1000); }};
        for (const auto& nextKey : keys) {
            partition.forEachInterval([&](Partition::NodeId left) { heap.push(partition, left, nextKey()); });
            QVERIFY(heap.top(partition) != nullptr);
            heap.clear();
            std::set<IntervalHeap::Entry> expected;
            partition.forEachInterval([&](Partition::NodeId left) {
                const double key = nextKey();
                heap.push(partition, left, key);
                expected.insert({key, partition.x(left), left});
                if (random.below(3) == 0) {
                    QCOMPARE(heap.top(partition)->left, expected.rbegin()->left);
                    heap.pop();
                    expected.erase(std::prev(expected.end()));
                }
            });
            for (auto next = expected.rbegin(); next != expected.rend(); ++next, heap.pop()) {
                QCOMPARE(heap.top(partition)->left, next->left);
            }
            QVERIFY(heap.top(partition) == nullptr);
        }
    }
};

const bool parallelSuite = addSuite<ParallelTest>();
#include "parallel_test.moc"
