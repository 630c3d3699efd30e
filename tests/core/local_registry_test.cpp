#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

/// Properties that every local method has.
class LocalRegistryTest : public QObject {
    Q_OBJECT

    static const Method& current() {
        QFETCH_GLOBAL(QString, id);
        return methodById(id.toStdString());
    }

    static Problem boxed(const char* formula, const char* start) {
        return makeProblem({.formula = formula, .bounds = {{{"-1", "2"}, {"-1", "3"}}}, .start = start});
    }

    static std::vector<Problem> assorted() {
        return {boxed("100(y - x^2)^2 + (1 - x)^2", "-1;1"),
                boxed("x ln x + y ln y", "-0.5;1"),
                boxed("3 + 0x y", "0;0"),
                boxed("x + y", "2;3"),
                boxed("|x| + floor(y)", "1.5;1.5"),
                boxed("sqrt(x) + sqrt(y)", "1;1"),
                boxed("x y", "0;0"),
                typed("sin 3x", "0", "4")};
    }

    static std::vector<double> coordinatesOf(const Trace& trace) {
        std::vector<double> all;
        for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
            all.insert(all.end(), trace.point(trial).begin(), trace.point(trial).end());
        }
        return all;
    }

    /// RMSProp swings by about its step, and blind search without shrinking only scatters.
    static double tolerance() {
        return current().id == "blind" ? 0.4 : current().id == "rmsprop" ? 0.02 : 1e-4;
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const Method& method : methods()) {
            if (const std::string id(method.id); method.improve != nullptr) {
                QTest::newRow(id.c_str()) << QString::fromStdString(id);
            }
        }
    }

    void sameExperimentSameTrace() {
        for (const Problem& problem : assorted()) {
            QCOMPARE(coordinatesOf(*solve(problem, current(), {}, {.maxTrials = 300})),
                     coordinatesOf(*solve(problem, current(), {}, {.maxTrials = 300})));
        }
    }

    void everyCallIsCountedAndInsideTheBounds() {
        for (Problem problem : assorted()) {
            std::size_t calls = 0;
            bool inside = true;
            problem.objective = [&, f = problem.objective, bounds = problem.bounds](Point x) {
                ++calls;
                inside = inside && std::ranges::equal(bounds, x, &Range::contains);
                return f(x);
            };
            for (const std::size_t budget : {1, 2, 3, 2000}) {
                calls = 0;
                const auto trace =
                    solve(problem, current(), {{"eps", budget == 3 ? "1e-6" : "0"}}, {.maxTrials = budget});
                QVERIFY2(inside && trace->trialCount() <= budget, problem.echo.c_str());
                QCOMPARE(calls, trace->trialCount() + trace->derivativeCalls() + trace->checkCalls());
            }
        }
    }

    void findsTheBottomOfABowl() {
        for (const char* formula :
             {"2(x - 0.5)^2 + (y - 1)^2 + (x - 0.5)(y - 1)", "-(x - 0.5)^2 - 3(y - 1)^2 -> max"}) {
            const auto trace = solve(boxed(formula, "1.7;-0.6"), current());
            QVERIFY2(separation(trace->point(trace->best()), std::array{0.5, 1.0}) < tolerance(),
                     trace->stop().message.render().c_str());
            QVERIFY2(trace->stop().reason == StopReason::Accuracy || tolerance() > 1e-4,
                     trace->stop().message.render().c_str());
        }
    }

    void findsAMinimumOnABound() {
        const auto trace = solve(boxed("(x - 3)^2 + (y - 1)^2 + x y/2", "0;2.5"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{2.0, 0.5}) < tolerance(),
                 displayPoint(trace->point(trace->best())).c_str());
        QVERIFY2(trace->stop().reason == StopReason::Accuracy || tolerance() > 1e-4,
                 trace->stop().message.render().c_str());
    }

    void endsOnRandomBoundedQuadratics() {
        for (std::uint64_t seed = 1; seed <= 25; ++seed) {
            const std::size_t n = 2 + seed % 3;
            const Problem problem = makeProblem({.id = "quadratic",
                                                 .bounds = std::vector<BoundsText>(n, {"-0.7", "0.9"}),
                                                 .seed = seed,
                                                 .settings = {{"n", std::to_string(n)}}});
            Run stepped(problem, current(), {}, {.maxTrials = 3000});
            while (stepped.advance()) { // Steps without trials would escape the budget.
                QVERIFY(stepped.trace()->stepCount() < 20'000);
            }
            // A convex problem has one minimum, so all who claim accuracy must agree on its value.
            const auto trace = stepped.trace();
            const auto other = run(problem, "newton-modified");
            QVERIFY2(trace->stop().reason != StopReason::Accuracy ||
                         trace->value(trace->best()) < other->value(other->best()) + 5e-3,
                     qPrintable(QString::number(seed)));
        }
    }

    void goesAroundUndefinedPlaces() {
        const auto trace = solve(boxed("x ln x + y ln y", "-0.5;2"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{std::exp(-1.0), std::exp(-1.0)}) <
                     tolerance(),
                 trace->stop().message.render().c_str());
        QCOMPARE(solve(boxed("sqrt(-1 - x^2) + y", "0;0"), current())->stop().reason, StopReason::Undefined);
    }

    void neverClaimsToConvergeWithoutAMinimum() {
        for (const char* formula : {"x + 2y", "x^2 - y^2", "x y", "-x^2 - y^2"}) {
            for (const char* start : {"0;0", "1;0.3"}) {
                if (!current().needs.finiteBounds) {
                    const auto trace = solve(from(formula, start), current(), {}, {.maxTrials = 3000});
                    QVERIFY2(trace->stop().reason != StopReason::Accuracy &&
                                 trace->stop().reason != StopReason::Resolution,
                             formula);
                }
            }
        }
    }

    void anEndlessSlopeIsCalledUnbounded() {
        if (!current().needs.finiteBounds) {
            const auto trace = solve(from("x + 2y", "0;0"), current(), {}, {.maxTrials = 3000});
            // Newton's plain step does not exist on a plane, and says so.
            QVERIFY(trace->stop().reason == StopReason::Unbounded ||
                    trace->stop().message.render().find("singular") != std::string::npos);
            for (const char* formula : {"exp(-x) + exp(-y)", "(x - 1e6)^2 + (y - 1e6)^2"}) {
                QVERIFY2(solve(from(formula, "0;0"), current(), {}, {.maxTrials = 3000})->stop().reason !=
                             StopReason::Unbounded,
                         formula);
            }
        }
    }

    void goesOnFromAManualTrial() {
        const Problem problem = boxed("100(y - x^2)^2 + (1 - x)^2", "-1;1");
        const std::vector<double> own{0.5, 0.3};
        const auto trace = solve(problem, current(), {}, {.maxTrials = 60, .manualTrials = {{2, own}}});
        QVERIFY(trace->placedByHand(2) && std::ranges::equal(trace->point(2), own) &&
                trace->trialCount() > 3);
        QVERIFY(std::ranges::equal(trace->iteratePoint(trace->iteratesAfter(trace->stepOf(2) + 1)), own));
    }

    void everyStepExplainsItself() {
        for (const Problem& problem : assorted()) {
            const auto trace = solve(problem, current(), {}, {.maxTrials = 40});
            for (std::size_t number = 0; number < trace->stepCount(); ++number) {
                const Step step = trace->step(number);
                QVERIFY(!step.title.empty() && (!step.explanation.empty() || !step.geometry.empty()));
                QVERIFY2(wordsOf(step).find('%') == std::string::npos, wordsOf(step).c_str());
                QVERIFY(trace->trialsAfter(number + 1) - trace->trialsAfter(number) <= 1);
            }
        }
    }
};

const bool localRegistrySuite = addSuite<LocalRegistryTest>();
#include "local_registry_test.moc"
