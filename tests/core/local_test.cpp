#include "core/formula/derivatives.hpp"
#include "core/math/random.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

namespace {

using Points = std::vector<std::vector<double>>;

/// Whether the accepted points after the start begin so, leaving out those that repeat the last.
bool pathBegins(const Trace& trace, const Points& expected, double tolerance = 1e-6) {
    std::size_t matched = 0;
    for (std::size_t i = 1; i < trace.iterates().size() && matched < expected.size(); ++i) {
        if (!std::ranges::equal(trace.iteratePoint(i), trace.iteratePoint(i - 1)) &&
            separation(trace.iteratePoint(i), expected[matched++]) > tolerance) {
            qWarning("point %zu is %s", matched, displayPoint(trace.iteratePoint(i), 9).c_str());
            return false;
        }
    }
    return matched == expected.size();
}

bool someStepSays(const Trace& trace, const char* words) {
    for (std::size_t number = 0; number < trace.stepCount(); ++number) {
        if (wordsOf(trace.step(number)).find(words) != std::string::npos) {
            return true;
        }
    }
    return false;
}

bool endsAs(const Trace& trace, StopReason reason, const char* words) {
    const bool named =
        trace.stop().reason == reason && trace.stop().message.render().find(words) != std::string::npos;
    if (!named) {
        qWarning("%s", trace.stop().message.render().c_str());
    }
    return named &&
           std::ranges::count(trace.step(trace.stepCount() - 1).geometry, Role::Failure, &Shape::role) > 0;
}

} // namespace

class LocalTest : public QObject {
    Q_OBJECT

private slots:
    void hookeJeevesExample() {
        for (const char* shrink : {"2", "0.5"}) {
            const auto trace = run(named("example-hooke-jeeves"), "hooke-jeeves",
                                   {{"pattern", "direct"}, {"step", "1"}, {"shrink", shrink}});
            QVERIFY(pathBegins(*trace, {{-1, 2}, {-1.25, 2.25}, {-1.25, 2.5}, {-1.3125, 2.5625}}, 0));
            VERIFY_NEAR(trace->value(trace->best()), -25.0 / 3, 1e-9);
        }
    }

    void nelderMeadExample() {
        const auto trace = run(named("example-nelder-mead"), "nelder-mead", {{"simplex", "0;0|1;0|0;1"}});
        QVERIFY(
            pathBegins(*trace, {{1.5, 1.5}, {0.25, 3.75}, {1.75, 4.25}, {1.25, 2.75}, {1.125, 3.375}}, 0));
        VERIFY_NEAR(trace->value(trace->best()), -21.0, 1e-10);
        QCOMPARE(refusal([] {
                     return run(named("rosenbrock"), "nelder-mead", {{"simplex", "0;0|1;1|2;2"}});
                 })->field(),
                 "simplex");
        QCOMPARE(refusal([] {
                     return run(named("rosenbrock"), "nelder-mead", {{"simplex", "0;0|1;1"}});
                 })->field(),
                 "simplex");
    }

    void simplexSearchExample() {
        const auto trace = run(named("example-simplex-search"), "simplex-search", {{"size", "2"}});
        QVERIFY(separation(trace->point(1), std::array{0.5176, 1.9318}) < 1e-4);
        QVERIFY(separation(trace->point(2), std::array{1.9318, 0.5176}) < 1e-4);
        QVERIFY(pathBegins(*trace, {{2.4494, 2.4494}}, 2e-4));
        QVERIFY(someStepSays(*trace, "the second worst is reflected") &&
                someStepSays(*trace, "only circling"));
    }

    void rosenbrockExample() {
        const auto trace = run(named("example-rosenbrock"), "rosenbrock",
                               {{"step", "0.1"}, {"alpha", "3"}, {"beta", "-0.5"}});
        QVERIFY(pathBegins(*trace, {{6, 7}}, 1e-12));
        const Drawing axes = trace->step(trace->iterates()[1].steps - 1).geometry;
        // Drawn from (6, 7), half as long as the move of 2√2.
        QVERIFY(separation(std::get<Chain>(axes[0].form).points[1], std::array{5.0, 6.0}) < 1e-12);
        QVERIFY(separation(std::get<Chain>(axes[1].form).points[1], std::array{7.0, 6.0}) < 1e-12);
    }

    void gradientExample() {
        const Problem problem = named("example-gradient");
        const auto tooLong = run(problem, "gradient", {{"step", "0.5"}});
        QVERIFY(pathBegins(*tooLong, {{7.5, -1}, {-13.5, 3.75}}, 1e-9));
        QVERIFY(endsAs(*tooLong, StopReason::Diverged, "run away"));
        QVERIFY(pathBegins(*run(problem, "gradient", {{"step", "0.1"}, {"rule", "constant"}}),
                           {{-0.1, 2.2}, {0.58, 1.75}, {0.807, 1.458}}, 1e-9));
        QVERIFY(pathBegins(*run(problem, "gradient", {{"step", "1"}, {"rule", "split"}}),
                           {{2.75, 1}, {-0.125, 1.1875}, {1.359375, 0.5625}}, 1e-9));
        QVERIFY(pathBegins(*run(problem, "steepest"), {{1.108160, 1.691301}, {0.600672, 0.486017}}));
        QVERIFY(pathBegins(*run(problem, "steepest", {{"line", "golden"}, {"eta", "0"}}),
                           {{1.108160, 1.691301}, {0.600672, 0.486017}}));
        const auto newton = run(problem, "newton");
        QCOMPARE(newton->iterations(), 1);
        QCOMPARE(newton->trialCount(), 2);
        QVERIFY(newton->derivativeCalls() > 0 && pathBegins(*newton, {{8.0 / 11, 4.0 / 11}}, 1e-8));
    }

    void firstStepsOfTheMachineLearningMethods() {
        const Problem problem = named("example-gradient"); // g = (−19, 8) at the start (−2, 3).
        QVERIFY(pathBegins(*run(problem, "momentum", {{"step", "0.1"}, {"beta", "0.5"}}),
                           {{-0.1, 2.2}, {1.53, 1.35}}));
        QVERIFY(
            pathBegins(*run(problem, "momentum", {{"step", "0.1"}, {"beta", "0.5"}, {"variant", "nesterov"}}),
                       {{-0.1, 2.2}, {0.92, 1.525}}));
        QVERIFY(pathBegins(*run(problem, "adagrad", {{"step", "1"}}),
                           {{-1, 2}, {-1 + 12 / std::hypot(19, 12), 2 - 5 / std::hypot(8, 5)}}));
        QVERIFY(pathBegins(*run(problem, "rmsprop", {{"step", "0.1"}, {"beta", "0.75"}}), {{-1.8, 2.8}}));
        QVERIFY(pathBegins(*run(problem, "adam", {{"step", "0.1"}}), {{-1.9, 2.9}}));
    }

    void quadraticsTakeNSteps() {
        for (std::uint64_t seed = 1; seed <= 21; ++seed) {
            const std::size_t n = 2 + seed % 7;
            const Problem problem =
                makeProblem({.id = "quadratic",
                             .seed = seed,
                             .settings = {{"n", std::to_string(n)}, {"condition", "20"}}});
            for (const char* method : {"fletcher-reeves", "dfp", "bfgs"}) {
                const auto trace = run(problem, method, {{"eta", "0"}, {"eps", "1e-5"}});
                QCOMPARE(trace->stop().reason, StopReason::Accuracy);
                QVERIFY2(trace->iterations() <= n, method);
            }
            const auto powell = run(problem, "powell", {{"eta", "0"}});
            QVERIFY(problem.knownOptimum->distanceTo(
                        powell->iteratePoint(std::min(n * n, powell->iterations()))) < 1e-4);
        }
    }

    void acceptedStepsMeetTheCriteria() {
        const Problem problem = named("rosenbrock");
        const auto trace = run(problem, "bfgs", {{"eta", "0.3"}, {"mu", "0.1"}});
        for (std::size_t i = 1; i < trace->iterates().size(); ++i) {
            const Point from = trace->iteratePoint(i - 1);
            const Point to = trace->iteratePoint(i);
            const auto slope = [&](Point p) {
                return (-400 * p[0] * (p[1] - p[0] * p[0]) - 2 * (1 - p[0])) * (to[0] - from[0]) +
                       200 * (p[1] - p[0] * p[0]) * (to[1] - from[1]);
            };
            QVERIFY(std::abs(slope(to)) <= 0.3001 * std::abs(slope(from)));
            QVERIFY(problem.objective(to) <= problem.objective(from) + 0.0999 * slope(from));
        }
    }

    void derivativesAreAccurate() {
        const Function function = [](Point p) {
            return std::exp(p[0] * p[1]) + std::sin(30 * p[0]) + std::log(p[1]);
        };
        Random random(1);
        for (int attempt = 0; attempt < 200; ++attempt) {
            const double x = random.uniform({-2, 2});
            const double y = attempt % 5 == 0 ? 1e-4 : random.uniform({0.1, 2});
            // Every third point lies on a corner of its bounds.
            const Box bounds = attempt % 3 == 0 ? Box{{x, x + 5}, {y, y + 5}} : Box(2, {-infinity, infinity});
            const std::array point{x, y};
            Differentiator derivatives(function, bounds, point, function(point));
            const double e = std::exp(x * y);
            const std::array gradient{y * e + 30 * std::cos(30 * x), x * e + 1 / y};
            const std::array hessian{y * y * e - 900 * std::sin(30 * x), (1 + x * y) * e, (1 + x * y) * e,
                                     x * x * e - 1 / (y * y)};
            QVERIFY2(separation(derivatives.gradient(), gradient) <
                         2e-9 * separation(gradient, std::array<double, 2>{}),
                     qPrintable(QString::number(attempt)));
            QVERIFY2(separation(derivatives.hessian(), hessian) <
                         2e-6 * separation(hessian, std::array<double, 4>{}),
                     qPrintable(QString::number(attempt)));
        }
        const Function edge = [](Point p) { return p[0] > 1 ? undefined : p[0] * p[0] * p[0]; };
        VERIFY_NEAR(Differentiator(edge, Box{{-infinity, infinity}}, std::array{1.0}, 1).gradient()[0], 3.0,
                    1e-9);
    }

    void hessianSurvivesAHugeValue() {
        const auto distant = run(from("(x - 1e6)^2 + (y - 2e6)^2", "0;0"), "newton");
        QCOMPARE(distant->stop().reason, StopReason::Accuracy);
        const Function raised = [](Point p) { return 1e6 + std::sin(p[0]); };
        VERIFY_NEAR(
            Differentiator(raised, Box{{-infinity, infinity}}, std::array{1.0}, raised(std::array{1.0}))
                .hessian()[0],
            -std::sin(1.0), 1e-5);
    }

    void simplexDoesNotCollapseOnBounds() {
        const auto line =
            run(makeProblem({.formula = "x^2 - 3", .bounds = {{{"0", "4"}}}, .start = "4"}), "nelder-mead");
        VERIFY_NEAR(line->x(line->best()), 0.0, 1e-6);
        const auto plane =
            run(makeProblem(
                    {.formula = "x^2 + y^2", .bounds = {{{"-0.3", "inf"}, {"-0.3", "inf"}}}, .start = "1;1"}),
                "nelder-mead", {{"size", "0.7"}});
        QVERIFY(separation(plane->point(plane->best()), std::array{0.0, 0.0}) < 1e-5);
    }

    void failuresAreNamedAndDrawn() {
        QVERIFY(endsAs(*run(named("saddle"), "newton"), StopReason::Stalled, "saddle"));
        QVERIFY(endsAs(*run(from("x^2 - y^2", "1;0"), "steepest"), StopReason::Stalled, "saddle"));
        QVERIFY(endsAs(*run(from("cos x + cos y", "0.2;0.1"), "newton"), StopReason::Stalled, "peak"));
        QVERIFY(endsAs(*run(from("x^3 + y^2", "1;1"), "newton"), StopReason::Stalled, "shelf"));
        QVERIFY(endsAs(*run(from("(x + y)^2", "1;2"), "newton"), StopReason::Stalled, "singular"));
        QVERIFY(endsAs(*run(from("x^2 + y", "1;2"), "newton"), StopReason::Stalled, "singular"));
        QVERIFY(
            endsAs(*run(from("cos x + cos y", "0.2;0.1"), "newton-raphson"), StopReason::Stalled, "uphill"));
        QVERIFY(endsAs(*run(from("sqrt(1 + x^2) + sqrt(1 + y^2)", "2;2"), "newton"), StopReason::Diverged,
                       "run away"));
        QVERIFY(endsAs(*run(named("sharp-ravine"), "coordinate"), StopReason::Stalled, "not a minimum"));
        // McKinnon's convex function, on which the simplex contracts for ever towards a point that is no
        // minimum.
        const auto collapsed = run(from("(x <= 0 ? 360x^2 : 6x^2) + y + y^2", "0;0"), "nelder-mead",
                                   {{"simplex", "0;0|1;1|(1+√33)/8;(1-√33)/8"}});
        QVERIFY(endsAs(*collapsed, StopReason::Stalled, "collapsed"));
    }

    void repairsAndRestartsAreVisible() {
        for (const char* repair : {"spectral", "cholesky"}) {
            const auto trace = run(named("saddle"), "newton-modified", {{"repair", repair}});
            QVERIFY(someStepSays(*trace, "takes its place"));
            VERIFY_NEAR(trace->value(trace->best()), -1.0, 1e-10);
        }
        QVERIFY(someStepSays(*run(named("rosenbrock"), "fletcher-reeves"), "Restart"));
        QVERIFY(someStepSays(*run(named("rosenbrock"), "bfgs", {{"restart", "5"}}),
                             "Restart: G is the identity"));
        QVERIFY(someStepSays(*run(named("rosenbrock"), "broyden"), "modified Cholesky"));
        QVERIFY(someStepSays(*run(named("rosenbrock"), "broyden", {{"repair", "antigradient"}}),
                             "antigradient is taken"));
        // Here G = I is right from the start, so the rank-one update would be 0/0.
        QVERIFY(someStepSays(*run(from("x^2/2 + y^2/2", "4;0"), "broyden", {{"eta", "0.9"}}),
                             "is left as it was"));
    }

    void shorFollowsASharpRavine() {
        const auto trace = run(named("sharp-ravine"), "shor");
        QCOMPARE(trace->stop().reason, StopReason::Accuracy);
        QVERIFY(separation(trace->point(trace->best()), std::array{1.0, 1.0}) < 1e-4);
    }

    void randomVariantsConvergeAndFollowTheSeed() {
        const Problem problem =
            makeProblem({.id = "example-gradient", .bounds = {{{"-3", "4"}, {"-2", "5"}}}});
        const std::vector<std::pair<const char*, Settings>> variants{
            {"random-direction", {{"variant", "reverse"}}},
            {"random-direction", {{"variant", "forecast"}}},
            {"blind", {{"shrink", "0.5"}}}};
        for (const auto& [method, settings] : variants) {
            const auto trace = run(problem, method, settings);
            QVERIFY2(separation(trace->point(trace->best()), std::array{8.0 / 11, 4.0 / 11}) < 1e-4, method);
            QVERIFY(run(problem, method, settings, {.seed = 2})->x(1) != trace->x(1));
        }
    }

    void handingOver() {
        const auto alone = run(named("rastrigin"), "blind");
        const auto both = run(named("rastrigin"), "blind", {{"then", "bfgs"}, {"then.eps", "1e-5"}});
        QCOMPARE(both->stop().threshold, 1e-5);
        QVERIFY(
            std::ranges::equal(both->iteratePoint(alone->iterates().size()), alone->point(alone->best())));
        const auto polished = run(named("hansen-2"), "scan", {{"eps", "0.5"}, {"then", "newton"}});
        VERIFY_NEAR(polished->x(polished->best()), 5.145735290, 1e-7);
        QCOMPARE(refusal([] {
                     return run(named("rastrigin"), "blind", {{"then", "bfgs"}, {"then.r", "2"}});
                 })->field(),
                 "then.r");
        QCOMPARE(refusal([] { return run(named("rastrigin"), "blind", {{"then", "scan"}}); })->field(),
                 "then");
    }

    void pointsAndDirectionsByHand() {
        const auto trace =
            run(named("example-gradient"), "manual", {}, {.manualTrials = {{0, {0, 0}}, {0, {-5, 0}, true}}});
        QVERIFY(pathBegins(*trace, {{0, 0}, {2.0 / 3, 0}}));
    }
};

const bool localSuite = addSuite<LocalTest>();
#include "local_test.moc"
