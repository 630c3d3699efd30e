#include "core/analysis/polish.hpp"
#include "core/methods/explore/hilbert_curve.hpp"
#include "core/methods/explore/sobol.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <set>

using namespace extremum;
using namespace extremum::test;

/// The methods that search a whole box.
class ExploreTest : public QObject {
    Q_OBJECT

    static std::vector<const Method*> boxSearchMethods() {
        std::vector<const Method*> all;
        for (const Method& method : methods()) {
            if (method.explores && method.needs.leastCriteria == 1) {
                all.push_back(&method);
            }
        }
        return all;
    }

    static Problem square(const char* formula, std::vector<std::string> constraints = {}) {
        return makeProblem({.formula = formula,
                            .bounds = {{{"-1", "2"}, {"-1", "3"}}},
                            .constraints = std::move(constraints)});
    }

    static std::vector<double> history(const Trace& trace) {
        std::vector<double> all;
        for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
            all.insert(all.end(), trace.point(trial).begin(), trace.point(trial).end());
        }
        return all;
    }

private slots:
    void initTestCase() { QVERIFY(boxSearchMethods().size() >= 9); }

    void deterministicCountedBoundedAndExplained() {
        for (const Method* method : boxSearchMethods()) {
            for (Problem problem : {named("grishagin", 3), square("x ln x + y ln y"), square("3 + 0x y"),
                                    square("floor(x) + |y|"), square("x + y", {"x^2 + y^2 <= 1"})}) {
                std::size_t calls = 0;
                bool inside = true;
                Function& first = problem.constraints.empty() ? problem.objective : problem.constraints[0].g;
                first = [&, f = first, bounds = problem.bounds](Point x) {
                    ++calls;
                    inside = inside && std::ranges::equal(bounds, x, &Range::contains);
                    return f(x);
                };
                for (const std::size_t budget : {1, 2, 400}) {
                    calls = 0;
                    const auto trace = solve(problem, *method, {}, {.maxTrials = budget});
                    QVERIFY2(inside && trace->trialCount() <= budget, method->id.data());
                    QCOMPARE(calls, trace->trialCount() + trace->derivativeCalls() + trace->checkCalls());
                    QCOMPARE(history(*trace), history(*solve(problem, *method, {}, {.maxTrials = budget})));
                    for (std::size_t number = 0; number < trace->stepCount(); ++number) {
                        const Step step = trace->step(number);
                        QVERIFY2(!step.title.empty() && !step.explanation.empty() &&
                                     wordsOf(step).find('%') == std::string::npos,
                                 method->id.data());
                    }
                }
            }
        }
    }

    void undefinedInfeasibleAndMaximised() {
        for (const Method* method : boxSearchMethods()) {
            QCOMPARE(solve(square("sqrt(-1 - x^2) + y"), *method)->stop().reason, StopReason::Undefined);
            QCOMPARE(solve(square("x + y", {"x^2 + y^2 + 1 <= 0"}), *method)->stop().reason,
                     StopReason::Infeasible);
            const auto trace = solve(square("-x ln x - y ln y -> max"), *method);
            QVERIFY2(std::abs(trace->value(trace->best()) - 2 / std::exp(1)) < 0.01, method->id.data());
        }
    }

    void takesATrialByHandAndHandsOver() {
        for (const Method* method : boxSearchMethods()) {
            const std::vector<double> own{0.123, 0.456};
            const auto trace = solve(named("example-nested"), *method, {{"then", "gradient-projection"}},
                                     {.manualTrials = {{7, own}}});
            QVERIFY2(trace->warnings().empty() && trace->stop().reason == StopReason::Accuracy,
                     method->id.data());
            VERIFY_NEAR(trace->value(trace->best()), 3 - 2 * std::sqrt(2), 1e-8);
            TrialId placed = 7;
            while (placed < trace->trialCount() && !trace->placedByHand(placed)) {
                ++placed;
            }
            QVERIFY(placed < 70 && std::ranges::equal(trace->point(placed), own));
        }
    }

    void nestedByTheBook() {
        const auto trace = run(named("example-nested"), "nested", {{"eps", "1e-5"}});
        VERIFY_NEAR(trace->value(trace->best()), 3 - 2 * std::sqrt(2), 2e-5);
        VERIFY_NEAR(trace->x(trace->best()), 1 - 1 / std::sqrt(2), 2e-3);
        QVERIFY(trace->evaluations(trace->trialCount())[1] < trace->trialCount());
        const Step step = trace->step(trace->stepOf(2));
        QCOMPARE(step.subproblems.size(), 2);
        QCOMPARE(step.subproblems[0].pending, 1.0);
        QCOMPARE(step.subproblems[1].trials, 3);
    }

    /// On a sum of two functions each section repeats the one-variable search, and so does the outer one.
    void nestedRunsTheOneVariableMethodsThemselves() {
        for (const Parameter::Preset& line : methodById("nested").parameters[0].presets) {
            const std::string id(line.value);
            const auto trace =
                run(makeProblem({.formula = "(x - 1)^2 + sin y + sin(10y/3)",
                                 .bounds = {{{"0", "3"}, {"2.7", "7.5"}}}}),
                    "nested", {{"level1", "scan"}, {"level1.eps", "1"}, {"level2", id}, {"eps", "0.01"}});
            Settings own{{"eps", "0.01"}};
            if (std::ranges::count(methodById(id).parameters, "r", &Parameter::key) != 0) {
                own["r"] = "3";
            }
            const auto alone =
                run(typed("(" + exactNumber(std::pow(trace->x(0) - 1, 2)) + ") + sin x + sin(10x/3)", "2.7",
                          "7.5"),
                    id, own);
            for (TrialId trial = 0; trial < alone->trialCount(); ++trial) {
                QCOMPARE(trace->point(trial)[1], alone->x(trial));
            }
            QCOMPARE(trace->iterations(), 5);
        }
    }

    void hilbertCurveVisitsEveryCellByNeighbours() {
        for (std::size_t dimension = 2; dimension <= 5; ++dimension) {
            const std::size_t density = 12 / dimension + dimension / 5;
            const HilbertCurve curve(dimension, density);
            std::set<Location> seen{curve.centre(0)};
            for (std::uint64_t cell = 1; cell < curve.cellCount(); ++cell) {
                QCOMPARE(separation(curve.centre(cell - 1), curve.centre(cell)), std::pow(0.5, density));
                seen.insert(curve.centre(cell));
            }
            QCOMPARE(seen.size(), curve.cellCount());
            QCOMPARE(curve.at(1), curve.centre(curve.cellCount() - 1));
        }
    }

    void sobolPointsFillEveryStratum() {
        Sobol sobol(50);
        std::vector<std::set<int>> strata(51, {0});
        for (int number = 1; number < 256; ++number) {
            const Location x = sobol.next();
            for (std::size_t axis = 0; axis < 50; ++axis) {
                strata[axis].insert(static_cast<int>(x[axis] * 256));
            }
            strata[50].insert(static_cast<int>(x[0] * 16) * 16 + static_cast<int>(x[1] * 16));
        }
        QVERIFY(std::ranges::all_of(strata, [](const std::set<int>& own) { return own.size() == 256; }));
    }

    /// Jones, Perttunen and Stuckman report 195 calls to come within 0.01% on Branin's function, at the end
    /// of an iteration.
    void directOnBranin() {
        const auto trace =
            run(makeProblem({.formula = "(y - 5.1x^2/(4pi^2) + 5x/pi - 6)^2 + 10(1 - 1/(8pi))cos x + 10",
                             .bounds = {{{"-5", "10"}, {"0", "15"}}}}),
                "direct");
        QVERIFY(separation(trace->point(1), std::array{-2.5, 7.5}) < 1e-12 &&
                separation(trace->point(4), std::array{2.5, 12.5}) < 1e-12);
        QVERIFY(trace->value(trace->bestOf(195)) < 0.397887 * 1.0001);
    }

    void grishaginFunctionsAreSolved() {
        std::map<std::string, int> solved;
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            const Problem problem = named("grishagin", seed);
            const Optimum optimum = *estimateByMultistart(problem);
            for (const char* method : {"nested", "peano", "direct"}) {
                const auto trace = run(problem, method, {}, {.maxTrials = 30'000});
                QVERIFY(trace->value(trace->best()) > optimum.value - 1e-9);
                solved[method] += optimum.distanceTo(trace->point(trace->best())) <= 0.01 ? 1 : 0;
            }
        }
        for (const auto& [method, count] : solved) {
            QVERIFY2(count >= 95, method.c_str());
        }
    }

    void limitsAreRefused() {
        const Problem six =
            makeProblem({.formula = "x1 + x6", .bounds = std::vector<BoundsText>(6, {"0", "1"})});
        QVERIFY(refusal([&] { return run(six, "nested"); }) && refusal([&] { return run(six, "peano"); }));
        QCOMPARE(refusal([] { return run(named("manipulator"), "peano", {{"density", "20"}}); })->field(),
                 "density");
    }
};

const bool exploreSuite = addSuite<ExploreTest>();
#include "explore_test.moc"
