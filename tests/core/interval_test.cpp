#include "core/math/random.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

namespace {

constexpr std::array intervalMethods{"golden", "fibonacci", "dichotomy", "parabolic", "passive"};

Step lastStep(const Trace& trace) {
    return trace.step(trace.stepCount() - 1);
}

} // namespace

class IntervalTest : public QObject {
    Q_OBJECT

private slots:
    void goldenReferenceCase() {
        const auto trace = run(named("parabola"), "golden", {{"eps", "1e-3"}});
        VERIFY_NEAR(trace->x(0), 1.909830, 5e-7);
        VERIFY_NEAR(trace->x(1), 3.090170, 5e-7);
        QCOMPARE(trace->iterations(), 18);
        QCOMPARE(trace->trialCount(), 19);
    }

    void dichotomyReferenceCase() {
        const auto trace = run(named("parabola"), "dichotomy", {{"eps", "1e-3"}, {"delta", "1e-4"}});
        QCOMPARE(trace->x(0), 2.4999);
        QCOMPARE(trace->x(1), 2.5001);
        QCOMPARE(trace->x(2), 2.5001 / 2 - 1e-4);
        QCOMPARE(trace->iterations(), 13);
        QCOMPARE(refusal([] { return run(named("parabola"), "dichotomy", {{"delta", "0.01"}}); })->field(),
                 "delta");
    }

    void fibonacciOnThirteenUnits() {
        const auto trace = run(typed("(x - 3.2)^2", "0", "13"), "fibonacci", {{"eps", "1.1"}});
        const std::vector<double> expected{5, 8, 3, 2, 4, 3.011};
        QCOMPARE(trace->trialCount(), expected.size());
        for (TrialId trial = 0; trial < expected.size(); ++trial) {
            VERIFY_NEAR(trace->x(trial), expected[trial], 1e-12);
        }
    }

    void passiveGrid() {
        const auto trace = run(named("parabola"), "passive", {{"n", "4"}});
        QCOMPARE(placesOf(*trace), (std::vector<double>{1, 2, 3, 4}));
        QCOMPARE(lastStep(*trace).quantity("length"), 2.0);
        QCOMPARE(trace->stop().reason, StopReason::Budget);
        QCOMPARE(run(named("parabola"), "passive", {{"eps", "0.1"}})->trialCount(), 99);
    }

    void parabolasAreExactOnAParabola() {
        const auto trace = run(named("parabola"), "parabolic");
        VERIFY_NEAR(trace->x(3), 2.0, 1e-14);
        QCOMPARE(trace->trialCount(), 6);
    }

    void intervalsAreNestedAndHoldTheMinimum() {
        Random random(2);
        for (int attempt = 0; attempt < 60; ++attempt) {
            const double minimum = random.uniform({0, 1});
            const double power = random.uniform({0.5, 4});
            Problem problem = named("linear");
            problem.objective = [=](Point x) {
                return std::pow(std::abs(x[0] - minimum), power) * (x[0] > minimum ? 3 : 1);
            };
            const std::string eps = exactNumber(random.uniform({0.004, 0.02}));
            const std::size_t goldenTrials = run(problem, "golden", {{"eps", eps}})->trialCount();
            for (const std::string method : intervalMethods) {
                const auto trace = run(problem, method, {{"eps", eps}});
                Range outer{0, 1};
                for (std::size_t number = 0; number < trace->stepCount(); ++number) {
                    const Step step = trace->step(number);
                    const Range inner{step.quantity("a"), step.quantity("b")};
                    QVERIFY(outer.contains(inner.from) && outer.contains(inner.to) &&
                            inner.contains(minimum));
                    // Fibonacci's last cut may beat its promise by the offset.
                    const double slack =
                        method == "fibonacci" && number + 1 == trace->stepCount() ? 2.1e-4 : 1e-12;
                    QVERIFY2(method == "parabolic" ||
                                 std::abs(inner.length() - step.quantity("theory")) < slack,
                             method.c_str());
                    outer = inner;
                }
                QCOMPARE(trace->stop().reason, StopReason::Accuracy);
                QVERIFY(trace->warnings().empty());
                QVERIFY(method != "fibonacci" || trace->trialCount() <= goldenTrials);
                QVERIFY(method != "parabolic" || trace->trialCount() <= 3 * goldenTrials);
            }
        }
    }

    void roundingAtTheBottomIsNoWarning() {
        for (const char* method : intervalMethods) {
            QVERIFY2(run(typed("x^2 - 4x + 4", "0", "5"), method, {{"eps", "0"}}, {.maxTrials = 500})
                         ->warnings()
                         .empty(),
                     method);
        }
    }

    void aHillBetweenTrialsIsReported() {
        for (const char* method : intervalMethods) {
            const auto trace = run(named("hansen-3"), method);
            QVERIFY2(trace->warnings().size() == 1, method);
            QVERIFY(trace->warnings()[0].text.render().find("not unimodal") != std::string::npos);
        }
    }

    void findsTheDefinedPartFirst() {
        for (const char* method : intervalMethods) {
            const auto trace = run(typed("x ln x", "-9", "1"), method);
            VERIFY_NEAR(trace->x(trace->best()), std::exp(-1.0), 1e-3);
        }
    }

    void aTrialByHandNarrowsTheInterval() {
        const auto trace = run(named("parabola"), "golden", {}, {.manualTrials = {{2, {2.2}}}});
        QCOMPARE(trace->step(2).quantity("b"), 2.2);
        VERIFY_NEAR(trace->x(trace->best()), 2.0, 1e-3);
    }
};

const bool intervalSuite = addSuite<IntervalTest>();
#include "interval_test.moc"
