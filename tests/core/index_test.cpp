#include "core/analysis/reference_solution.hpp"
#include "core/analysis/series_report.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

namespace {

/// The paper's rules 1 to 7 with no reserves, recomputing everything from the first `count` trials.
double nextByThePaper(const Trace& trace, std::size_t count, double r) {
    struct Row {
        double x;
        double z;
        int index;
    };
    std::vector<Row> rows{{trace.bounds()[0].from, 0, 0}, {trace.bounds()[0].to, 0, 0}};
    for (TrialId trial = 0; trial < count; ++trial) {
        rows.push_back({trace.x(trial), trace.outcome(trial).z, trace.outcome(trial).index});
    }
    std::ranges::sort(rows, {}, &Row::x);
    const Outcome best = trace.outcome(trace.bestOf(count));
    std::vector<double> mu(trace.objectiveIndex() + 1);
    for (const Row& a : rows) {
        for (const Row& b : rows) {
            mu[a.index] = a.index == b.index && a.x < b.x
                              ? std::max(mu[a.index], std::abs(b.z - a.z) / (b.x - a.x))
                              : mu[a.index];
        }
    }
    double largest = -infinity;
    double next = undefined;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Row& a = rows[i - 1];
        const Row& b = rows[i];
        const Row& higher = a.index > b.index ? a : b;
        const double m = r * (mu[higher.index] > 0 ? mu[higher.index] : 1);
        const double target = higher.index == best.index ? best.z : 0;
        const double length = b.x - a.x;
        const double rating = a.index == b.index ? length + std::pow((b.z - a.z) / m, 2) / length -
                                                       2 * (a.z + b.z - 2 * target) / m
                                                 : 2 * length - 4 * (higher.z - target) / m;
        if (rating > largest) {
            largest = rating;
            next = (a.x + b.x) / 2 - (a.index == b.index ? (b.z - a.z) / (2 * m) : 0);
        }
    }
    return next;
}

} // namespace

class IndexTest : public QObject {
    Q_OBJECT

private slots:
    void firstTrials() {
        const auto trace = run(named("strongin-barkalov"), "index", {{"r", "2"}, {"eps", "1e-5"}});
        TrialId trial = 0;
        for (const auto& [x, index] :
             {std::pair{0.8, 2}, {1.5, 1}, {0.1, 3}, {-0.25, 4}, {0.45, 1}, {-0.425, 1}, {-0.075, 4}}) {
            VERIFY_NEAR(trace->x(trial), x, 1e-12);
            QCOMPARE(trace->outcome(trial++).index, index);
        }
        QCOMPARE(trace->iterations(), 101);
    }

    void callCounts_data() {
        QTest::addColumn<QString>("r");
        QTest::addColumn<QString>("reserves");
        QTest::addColumn<std::vector<std::size_t>>("calls");
        QTest::newRow("none") << "2" << "" << std::vector<std::size_t>{102, 80, 64, 27};
        QTest::newRow("fixed") << "2" << "0.2;0.2;0.2" << std::vector<std::size_t>{52, 39, 38, 26};
        QTest::newRow("one for all") << "3" << "0,2" << std::vector<std::size_t>{86, 66, 60, 43};
    }

    void callCounts() {
        QFETCH(QString, r);
        QFETCH(QString, reserves);
        QFETCH(std::vector<std::size_t>, calls);
        Problem problem = named("strongin-barkalov");
        std::vector<std::size_t> counted(4);
        for (std::size_t i = 0; i < 4; ++i) {
            Function& function = i < 3 ? problem.constraints[i].g : problem.objective;
            function = [&counted, i, inner = function](Point x) {
                ++counted[i];
                return inner(x);
            };
        }
        const auto trace =
            run(problem, "index",
                {{"r", r.toStdString()}, {"eps", "1e-5"}, {"reserves", reserves.toStdString()}});
        QCOMPARE(counted, calls);
        QCOMPARE(trace->evaluations(trace->trialCount()), calls);
        VERIFY_NEAR(trace->x(trace->best()), 2.0795775, 1e-5);
    }

    void adaptiveReservesReproduceThePaper() {
        const Series series(reservesSeries());
        std::vector<CaseResult> cases(series.caseCount());
        for (std::size_t number = 0; number < cases.size(); ++number) {
            cases[number] = series.run(number, [] { return true; });
        }
        const SeriesReport report(series, cases);
        const std::array medians{147, 143, 128, 105, 95, 73, 65};
        for (std::size_t i = 0; i < medians.size(); ++i) {
            // The reference medians come from other random starts.
            VERIFY_NEAR(report.statistics[i].toStop.median, static_cast<double>(medians[i]), 3);
            // Every run in the paper found the solution; the few that miss it run six times as long.
            double total = 0;
            for (const CaseResult& result : cases) {
                total += result[i].hit == 0 ? 0 : static_cast<double>(result[i].evaluations[0]);
            }
            const double published = series.spec().published[i];
            VERIFY_NEAR(total / static_cast<double>(report.statistics[i].hits.size()), published,
                        0.05 * published);
            QVERIFY(report.statistics[i].failures.size() < 50);
        }
    }

    void heapsAgreeWithThePaper() {
        for (std::uint64_t seed = 1; seed <= 15; ++seed) {
            const auto trace = run(named("constrained-hill", seed), "index", {{"r", "3"}},
                                   {.maxTrials = 90, .manualTrials = {{7, {0.3131}}}});
            QVERIFY(trace->trialCount() > 8 && trace->placedByHand(7));
            for (TrialId trial = 1; trial < trace->trialCount(); ++trial) {
                QVERIFY(trace->placedByHand(trial) ||
                        std::abs(trace->x(trial) - nextByThePaper(*trace, trial, 3)) < 1e-13);
            }
        }
    }

    void contradictionNamesTheConstraint() {
        const auto trace = run(typed("x", "0", "5", {"x <= 4", "x <= 1", "x >= 2"}), "index");
        QCOMPARE(trace->stop().reason, StopReason::Infeasible);
        QVERIFY(trace->stop().message.render().find("Constraint 3 (2 − x ≤ 0)") != std::string::npos);
        VERIFY_NEAR(trace->stop().value, 1.0, 1e-4);
        QCOMPARE(run(named("contradictory"), "index")->stop().reason, StopReason::Infeasible);
        QVERIFY(!scanForReference(named("contradictory"))->optimum);
    }

    void laterFunctionsNeedNoValueWhereEarlierOnesFail() {
        const auto trace = run(named("partly-defined"), "index", {{"r", "3"}});
        for (TrialId trial = 0; trial < trace->trialCount(); ++trial) {
            QVERIFY(trace->outcome(trial).defined());
        }
        VERIFY_NEAR(trace->x(trace->best()), 2.5, 1e-5);
    }

    void startsAnywhereEvenAtAnEnd() {
        for (const char* start : {"-0.6", "1", "2.2"}) {
            const auto trace = run(makeProblem({.id = "strongin-barkalov", .start = start}), "index",
                                   {{"r", "3"}}, {.manualTrials = {{9, {2.2}}}});
            QCOMPARE(trace->x(0), std::stod(start));
            VERIFY_NEAR(trace->x(trace->best()), 2.0795775, 1e-5);
        }
    }

    void reserveModesDoNotMix() {
        const Problem problem = named("strongin-barkalov");
        QCOMPARE(refusal([&] { return run(problem, "index", {{"p", "0.5"}}); })->field(), "p");
        QCOMPARE(refusal([&] { return run(problem, "index", {{"q", "5"}, {"reserves", "1"}}); })->field(),
                 "reserves");
        QCOMPARE(refusal([&] { return run(problem, "index", {{"reserves", "1;2"}}); })->field(), "reserves");
        QCOMPARE(refusal([&] { return run(typed("x", "0", "1", {"x = 1"}), "index"); })->field(), "method");
    }

    void familyHasTheChosenFeasibleShare() {
        const Problem problem =
            makeProblem({.id = "constrained-hill", .seed = 4, .settings = {{"share", "0.2"}}});
        int feasible = 0;
        for (int i = 0; i < 10'000; ++i) {
            feasible += outcomeAt(problem, std::array{i / 1e4}).index == 3 ? 1 : 0;
        }
        VERIFY_NEAR(feasible / 1e4, 0.2, 0.005);
    }
};

const bool indexSuite = addSuite<IndexTest>();
#include "index_test.moc"
