#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <map>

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

    /// How near the current method comes to a minimum.
    static double tolerance() {
        if (current().id == "blind") {
            return 0.4; // Its region does not shrink by default, so it only scatters.
        }
        return current().id == "rmsprop" ? 0.02 : 1e-4; // RMSProp may end swinging by about its step.
    }

    /// How the current method ends at a smooth minimum. Blind search has no stop of its own by default.
    static StopReason usualStop() {
        return current().id == "blind" ? StopReason::Budget : StopReason::Accuracy;
    }

    static Stop stopWithoutBounds(const char* formula, const char* start) {
        return solve(from(formula, start), current(), {}, {.maxTrials = 3000})->stop();
    }

    /// Blind search draws its points from a box, so it alone refuses a problem without bounds.
    static bool needsBounds() { return current().id == "blind"; }

    static bool refusesWithoutBounds(const char* formula, const char* start) {
        const std::optional<InputError> error = refusal([&] { return stopWithoutBounds(formula, start); });
        return error && std::string_view(error->what()).find("finite bounds") != std::string_view::npos;
    }

    static bool says(const Stop& stop, std::string_view words) {
        return stop.message.render().find(words) != std::string::npos;
    }

    /// These two have no direction where the Hessian is singular, and are drawn to any stationary point.
    static bool isUnrepairedNewton() { return current().id == "newton" || current().id == "newton-raphson"; }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        int rows = 0;
        for (const Method& method : methods()) {
            if (const std::string id(method.id); method.improve != nullptr) {
                QTest::newRow(id.c_str()) << QString::fromStdString(id);
                ++rows;
            }
        }
        QVERIFY(rows >= 30);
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
        const auto trace = solve(boxed("2(x - 0.5)^2 + (y - 1)^2 + (x - 0.5)(y - 1)", "1.7;-0.6"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{0.5, 1.0}) < tolerance(),
                 trace->stop().message.render().c_str());
        if (current().id == "rmsprop") { // Its steps keep their length.
            QCOMPARE(trace->stop().reason, StopReason::Stalled);
            QVERIFY(says(trace->stop(), "swing"));
        } else {
            QCOMPARE(trace->stop().reason, usualStop());
        }
    }

    void findsTheTopOfAHill() {
        const auto trace = solve(boxed("-(x - 0.5)^2 - 3(y - 1)^2 -> max", "1.7;-0.6"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{0.5, 1.0}) < tolerance(),
                 trace->stop().message.render().c_str());
        QCOMPARE(trace->stop().reason, usualStop());
    }

    void findsAMinimumOnABound() {
        const auto trace = solve(boxed("(x - 3)^2 + (y - 1)^2 + x y/2", "0;2.5"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{2.0, 0.5}) < tolerance(),
                 displayPoint(trace->point(trace->best())).c_str());
        QCOMPARE(trace->stop().reason, usualStop());
    }

    void endsOnRandomBoundedQuadratics() {
        // The methods that may fall short, how they must then say so, and on at most how many of the
        // problems.
        const std::map<std::string_view, std::pair<StopReason, int>> shortfalls{
            {"blind", {StopReason::Budget, 25}},         // It has no stop of its own.
            {"rmsprop", {StopReason::Stalled, 13}},      // It swings about the minimum.
            {"adam", {StopReason::Stalled, 1}},          // It sticks short of the minimum, and says so.
            {"coordinate", {StopReason::Stalled, 1}},    // So does this.
            {"simplex-search", {StopReason::Budget, 1}}, // It needs more trials than it is given here.
        };
        const auto shortfall = shortfalls.find(current().id);
        const auto [excuse, mostExcused] =
            shortfall == shortfalls.end() ? std::pair(StopReason::Accuracy, 0) : shortfall->second;
        int excused = 0;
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
            const auto trace = stepped.trace();
            if (trace->stop().reason == StopReason::Accuracy) {
                // A convex problem has one minimum, so all who claim accuracy must agree on its value.
                const auto other = run(problem, "newton-modified");
                QCOMPARE(other->stop().reason, StopReason::Accuracy);
                VERIFY_NEAR(trace->value(trace->best()), other->value(other->best()), 5e-3);
            } else {
                QCOMPARE(trace->stop().reason, excuse);
                ++excused;
            }
        }
        QVERIFY2(excused <= mostExcused, qPrintable(QString::number(excused)));
    }

    void goesAroundUndefinedPlaces() {
        const auto trace = solve(boxed("x ln x + y ln y", "-0.5;2"), current());
        QVERIFY2(separation(trace->point(trace->best()), std::array{std::exp(-1.0), std::exp(-1.0)}) <
                     tolerance(),
                 trace->stop().message.render().c_str());
        QCOMPARE(solve(boxed("sqrt(-1 - x^2) + y", "0;0"), current())->stop().reason, StopReason::Undefined);
    }

    void neverClaimsToConvergeWithoutAMinimum() {
        for (const char* formula : {"x^2 - y^2", "x y", "-x^2 - y^2"}) {
            if (needsBounds()) {
                QVERIFY2(refusesWithoutBounds(formula, "0;0"), formula);
                continue;
            }
            // The origin is stationary: a method either finds a way off it or says that it is stuck.
            const StopReason fromOrigin = stopWithoutBounds(formula, "0;0").reason;
            QVERIFY2(fromOrigin == StopReason::Unbounded || fromOrigin == StopReason::Stalled, formula);
            QCOMPARE(stopWithoutBounds(formula, "1;0.3").reason,
                     isUnrepairedNewton() ? StopReason::Stalled : StopReason::Unbounded);
        }
    }

    void anEndlessSlopeIsCalledUnbounded() {
        for (const char* start : {"0;0", "1;0.3"}) {
            if (needsBounds()) {
                QVERIFY(refusesWithoutBounds("x + 2y", start));
            } else if (isUnrepairedNewton()) {
                const Stop stop = stopWithoutBounds("x + 2y", start);
                QCOMPARE(stop.reason, StopReason::Stalled);
                QVERIFY(says(stop, "singular"));
            } else {
                QCOMPARE(stopWithoutBounds("x + 2y", start).reason, StopReason::Unbounded);
            }
        }
    }

    void aLongSlopeIsNotCalledUnbounded() {
        for (const char* formula : {"exp(-x) + exp(-y)", "(x - 1e6)^2 + (y - 1e6)^2"}) {
            if (needsBounds()) {
                QVERIFY2(refusesWithoutBounds(formula, "0;0"), formula);
            } else {
                QVERIFY2(stopWithoutBounds(formula, "0;0").reason != StopReason::Unbounded, formula);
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
            QVERIFY(trace->stepCount() > 1);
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
