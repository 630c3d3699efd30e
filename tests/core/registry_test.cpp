#include "core/engine/scene.hpp"
#include "core/math/random.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <set>

using namespace extremum;
using namespace extremum::test;

/// Properties that every one-variable method has, whatever its rule.
class RegistryTest : public QObject {
    Q_OBJECT

    static const Method& current() {
        QFETCH_GLOBAL(QString, id);
        return methodById(id.toStdString());
    }

    /// The method by hand gets random points, so that it has something to do.
    static std::shared_ptr<const Trace> runCurrent(const Problem& problem, std::size_t budget,
                                                   const Settings& settings = {}) {
        RunOptions options{.maxTrials = budget};
        Random random(budget);
        while (current().byHand && options.manualTrials.size() < 30) {
            options.manualTrials.push_back({0, {random.uniform(problem.bounds[0])}});
        }
        return solve(problem, current(), settings, options);
    }

    static std::vector<Problem> assorted() {
        std::vector<Problem> problems{
            typed("ln x", "-1", "2"), typed("1/x", "-1", "1"),      typed("sqrt(sin 3x)", "-4", "4"),
            typed("3", "0", "1"),     typed("floor(x)", "-2", "2"), typed("x", "1e9", "1e9+1e-5"),
            typed("-x", "0", "1"),    typed("|x|", "-1", "1"),      named("parabola")};
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            problems.push_back(named(seed % 2 == 0 ? "hill" : "shekel", seed));
        }
        return problems;
    }

    static bool allDistinctAndInside(const Trace& trace) {
        const std::vector<double> places = placesOf(trace);
        return std::set(places.begin(), places.end()).size() == places.size() &&
               std::ranges::all_of(places, [&](double x) { return trace.bounds()[0].contains(x); });
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        int rows = 0;
        for (const Method& method : methods()) {
            if (method.improve != nullptr || method.explores || method.onBoard()) {
                continue;
            }
            const std::string id(method.id);
            QTest::newRow(id.c_str()) << QString::fromStdString(id);
            ++rows;
        }
        QVERIFY(rows >= 14);
    }

    void sameExperimentSameTrace() {
        for (const Problem& problem : assorted()) {
            QCOMPARE(placesOf(*runCurrent(problem, 300)), placesOf(*runCurrent(problem, 300)));
        }
    }

    void budgetIsCheckedBeforeTheCall() {
        for (const std::size_t budget : {1, 2, 3, 4}) {
            Problem problem = named("hansen-3");
            std::size_t calls = 0;
            problem.objective = [&calls, f = problem.objective](Point x) {
                ++calls;
                return f(x);
            };
            const auto trace = runCurrent(problem, budget);
            QCOMPARE(calls, budget);
            QCOMPARE(trace->evaluations(trace->trialCount()), std::vector{budget});
            QCOMPARE(trace->stop().reason, StopReason::Budget);
        }
    }

    void zeroAccuracyEndsWithoutRepeats() {
        for (const Problem& problem : assorted()) {
            const auto trace = runCurrent(problem, 2000, {{"eps", "0"}});
            QVERIFY2(allDistinctAndInside(*trace), problem.echo.c_str());
            const bool hasPole = problem.echo == "ln(x)" || problem.echo == "1/x";
            QVERIFY2(trace->stop().reason == StopReason::Budget ||
                         trace->stop().reason == (hasPole ? StopReason::Unbounded : StopReason::Resolution),
                     (problem.echo + ": " + trace->stop().message.render()).c_str());
        }
    }

    void bestIsTheLeastDefinedValue() {
        for (const Problem& problem : assorted()) {
            const auto trace = runCurrent(problem, 300);
            QVERIFY2(trace->best() != noTrial, problem.echo.c_str());
            for (TrialId trial = 0; trial < trace->trialCount(); ++trial) {
                QCOMPARE(trace->outcome(trial).defined(),
                         std::isfinite(problem.objective(trace->point(trial))));
                QVERIFY(!(trace->value(trial) < trace->value(trace->best())));
            }
        }
    }

    void undefinedEverywhere() {
        const auto trace = runCurrent(typed("sqrt(-1-x^2)", "0", "1"), 5000);
        QCOMPARE(trace->stop().reason, StopReason::Undefined);
        QCOMPARE(trace->best(), noTrial);
    }

    void constantFunctionStops() {
        const StopReason reason = runCurrent(typed("3", "0", "1"), 5000)->stop().reason;
        QVERIFY(reason == StopReason::Accuracy || reason == StopReason::Budget);
    }

    void maximisingMirrorsMinimising() {
        const auto up = runCurrent(typed("x sin x -> max", "0", "10"), 200);
        const auto down = runCurrent(typed("-(x sin x)", "0", "10"), 200);
        QCOMPARE(placesOf(*up), placesOf(*down));
        QCOMPARE(up->value(up->best()), -down->value(down->best()));
    }

    void goesOnFromAManualTrial() {
        Random random(3);
        for (const Problem& problem : {named("parabola"), named("hill", 4), typed("ln x", "-1", "2")}) {
            const std::vector<double> alone = placesOf(*solve(problem, current(), {}, {.maxTrials = 60}));
            for (std::size_t after = 0; after <= std::min<std::size_t>(alone.size(), 12); ++after) {
                const double x =
                    after == 3 ? problem.bounds[0].middle() + 0.01 : random.uniform(problem.bounds[0]);
                const auto trace =
                    solve(problem, current(), {}, {.maxTrials = 60, .manualTrials = {{after, {x}}}});
                QVERIFY(std::equal(alone.begin(), alone.begin() + after, placesOf(*trace).begin()));
                QCOMPARE(trace->x(after), x);
                QCOMPARE(trace->step(after).action, "manual");
                QVERIFY(trace->placedByHand(after) && allDistinctAndInside(*trace));
                QVERIFY(alone.size() < after + 8 || trace->trialCount() > after + 1);
            }
        }
    }

    void goesPastItsStopOnTheSamePath() {
        const std::vector<double> stopped = placesOf(*solve(named("skewed"), current(), {{"eps", "0.05"}}));
        const auto continued =
            solve(named("skewed"), current(), {{"eps", "0.05"}}, {.continueTo = stopped.size() + 6});
        QCOMPARE(continued->trialCount(), current().byHand ? 0 : stopped.size() + 6);
        QVERIFY(std::equal(stopped.begin(), stopped.end(), placesOf(*continued).begin()));
        QVERIFY(allDistinctAndInside(*continued));
    }

    void findsTheBottomOfOneValley() {
        for (const char* id : {"parabola", "skewed", "kink", "linear"}) {
            const auto trace = solve(named(id), current());
            if (current().byHand) { // It waits for the user's first trial.
                QVERIFY2(trace->stop().awaitsUser && trace->trialCount() == 0, id);
            } else {
                QCOMPARE(trace->stop().reason, StopReason::Accuracy);
                QVERIFY2(named(id).knownOptimum->distanceTo(trace->point(trace->best())) <= 2e-3, id);
            }
            QVERIFY(trace->warnings().empty());
        }
    }

    void everyStepExplainsAndDrawsItself() {
        for (const Problem& problem : assorted()) {
            const auto trace = runCurrent(problem, 40);
            const SortedTrials sorted = SortedTrials::byPlace(*trace);
            QCOMPARE(trace->stepCount(), trace->trialCount());
            for (TrialId trial = 0; trial < trace->stepCount(); ++trial) {
                Step step = trace->step(trial);
                QVERIFY(!step.title.empty() && step.explanation.size() >= 2);
                QVERIFY2(wordsOf(step).find('%') == std::string::npos, wordsOf(step).c_str());
                trace->record(trial).draw({*trace, sorted, trial, problem.bounds[0], 300}, step.geometry);
                for (const Shape& shape : step.geometry) {
                    const auto* span = std::get_if<Span>(&shape.form);
                    QVERIFY(span == nullptr || shape.role != Role::Chosen ||
                            span->x.contains(trace->x(trial)));
                }
            }
        }
    }
};

const bool registrySuite = addSuite<RegistryTest>();
#include "registry_test.moc"
