#include "core/analysis/reference_solution.hpp"
#include "core/engine/scene.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <map>

using namespace extremum;
using namespace extremum::test;

namespace {

/// The next trial by the textbook's rule, recomputing everything from the first `count` trials.
double nextByTheBook(const Trace& trace, std::size_t count, std::string_view method, double r) {
    std::map<double, double> sorted;
    for (TrialId trial = 0; trial < count; ++trial) {
        sorted[trace.x(trial)] = trace.outcome(trial).z;
    }
    const std::vector<std::pair<double, double>> points(sorted.begin(), sorted.end());
    const auto length = [&](std::size_t i) { return points[i].first - points[i - 1].first; };
    const auto rise = [&](std::size_t i) { return points[i].second - points[i - 1].second; };
    double steepest = 0;
    double longest = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        steepest = std::max(steepest, std::abs(rise(i)) / length(i));
        longest = std::max(longest, length(i));
    }
    double largest = -infinity;
    double next = undefined;
    for (std::size_t i = 1; i < points.size(); ++i) {
        double slope = steepest;
        if (method == "local-tuning") {
            slope = steepest * (length(i) / longest);
            for (std::size_t j = std::max<std::size_t>(i, 2) - 1; j <= std::min(i + 1, points.size() - 1);
                 ++j) {
                slope = std::max(slope, std::abs(rise(j)) / length(j));
            }
        }
        const double m = slope > 0 ? r * slope : 1;
        const double sum = points[i].second + points[i - 1].second;
        const double rating = method == "piyavskii"
                                  ? m * length(i) / 2 - sum / 2
                                  : m * length(i) + rise(i) * rise(i) / (m * length(i)) - 2 * sum;
        if (rating > largest) {
            largest = rating;
            next = (points[i].first + points[i - 1].first) / 2 - rise(i) / (2 * m);
        }
    }
    return next;
}

} // namespace

class GlobalTest : public QObject {
    Q_OBJECT

private slots:
    void referenceCases_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QList<double>>("first");
        QTest::addColumn<int>("trials");
        QTest::addColumn<int>("slack");
        QTest::newRow("strongin") << "strongin"
                                  << QList<double>{2.7, 7.5, 6.3, 4.412354, 4.921815, 5.401799, 5.153164}
                                  << 93 << 0;
        // Its intervals tie in pairs, and rounding breaks the ties.
        QTest::newRow("piyavskii") << "piyavskii"
                                   << QList<double>{2.7, 7.5, 6.3, 4.412354, 4.921815, 3.636739, 5.401799}
                                   << 141 << 2;
    }

    void referenceCases() {
        QFETCH(QString, method);
        QFETCH(QList<double>, first);
        QFETCH(int, trials);
        QFETCH(int, slack);
        const auto trace = run(named("hansen-2"), method.toStdString(), {{"r", "2"}, {"eps", "1e-3"}});
        for (TrialId trial = 0; trial < first.size(); ++trial) {
            VERIFY_NEAR(trace->x(trial), first[trial], 5e-7);
        }
        VERIFY_NEAR(static_cast<double>(trace->trialCount()), static_cast<double>(trials), slack);
        QCOMPARE(trace->stop().reason, StopReason::Accuracy);
        QVERIFY(trace->stop().value <= trace->stop().threshold);
        VERIFY_NEAR(trace->x(trace->best()), 5.145735, 1e-3);
    }

    void scanReferenceCase() {
        QCOMPARE(run(named("hansen-2"), "scan", {{"eps", "1e-2"}})->trialCount(), 513);
    }

    void stronginOnALine() {
        QCOMPARE(placesOf(*run(named("linear"), "strongin", {}, {.maxTrials = 5})),
                 (std::vector<double>{0, 1, 0.25, 0.0625, 0.015625}));
    }

    void tiesGoLeft() {
        QCOMPARE(placesOf(*run(typed("1", "0", "8"), "strongin", {}, {.maxTrials = 7})),
                 (std::vector<double>{0, 8, 4, 2, 6, 1, 3}));
    }

    void heapAgreesWithTheBook() {
        for (const char* method : {"strongin", "piyavskii"}) {
            for (std::uint64_t seed = 1; seed <= 20; ++seed) {
                const auto trace =
                    run(named(seed % 2 == 0 ? "hill" : "shekel", seed), method, {{"r", "2.5"}, {"eps", "0"}},
                        {.maxTrials = 150, .manualTrials = {{9, {0.123}}, {40, {0.77}}}});
                QCOMPARE(trace->trialCount(), 150);
                for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
                    QVERIFY(trace->placedByHand(trial) ||
                            trace->x(trial) == nextByTheBook(*trace, trial, method, 2.5));
                }
            }
        }
    }

    void localTuningAgreesWithTheBook() {
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            const auto trace = run(named(seed % 2 == 0 ? "hill" : "shekel", seed), "local-tuning",
                                   {{"r", "2.5"}, {"eps", "1e-5"}}, {.manualTrials = {{9, {0.123}}}});
            QVERIFY(trace->trialCount() > 10 && trace->placedByHand(9));
            for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
                QVERIFY(trace->placedByHand(trial) ||
                        trace->x(trial) == nextByTheBook(*trace, trial, "local-tuning", 2.5));
            }
        }
    }

    void kushnerTriesTheLikeliestPoint() {
        const auto trace = run(named("hansen-3"), "kushner", {}, {.maxTrials = 30});
        std::map<double, double> known{{trace->x(0), trace->value(0)}};
        for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
            known[trace->x(trial - 1)] = trace->value(trial - 1);
            // How many deviations the goal lies below the mean of the Brownian bridge.
            const auto distance = [&, goal = trace->step(trial).quantity("goal")](double x) {
                const auto [xr, zr] = *known.upper_bound(x);
                const auto [xl, zl] = *std::prev(known.upper_bound(x));
                return (std::lerp(zl, zr, (x - xl) / (xr - xl)) - goal) /
                       std::sqrt((x - xl) * (xr - x) / (xr - xl));
            };
            for (int i = 0; i < 4000; ++i) {
                QVERIFY(distance(trace->x(trial)) <= distance(-10 + i / 200.0) + 1e-9);
            }
        }
    }

    void hybridSolvesWhatItIsGiven() {
        std::vector<Problem> problems;
        for (int number = 1; number <= 20; ++number) {
            problems.insert(problems.end(), {named("hansen-" + std::to_string(number)), named("hill", number),
                                             named("shekel", number)});
        }
        for (const Problem& problem : problems) {
            const auto trace = run(problem, "hybrid");
            QCOMPARE(trace->stop().reason, StopReason::Accuracy);
            QVERIFY2(scanForReference(problem, 2000)->optimum->distanceTo(trace->point(trace->best())) <=
                         1e-4 * problem.bounds[0].length(),
                     problem.echo.c_str());
        }
        const auto trace = run(named("parabola"), "hybrid");
        QCOMPARE(trace->step(2).action, "split");
        QCOMPARE(trace->step(3).action, "parabola");
        VERIFY_NEAR(trace->x(3), 2.0, 1e-14);
    }

    void typedRulesRepeatTheBuiltInOnes() {
        const std::vector<Parameter>& parameters = methodById("custom").parameters;
        for (const auto& [preset, method] : {std::pair{0, "strongin"}, {1, "piyavskii"}, {3, "scan"}}) {
            const Settings settings{{"R", std::string(parameters[0].presets[preset].value)},
                                    {"point", std::string(parameters[1].presets[preset].value)}};
            for (const Problem& problem : {named("hansen-2"), named("hill", 5)}) {
                QCOMPARE(placesOf(*run(problem, "custom", settings)), placesOf(*run(problem, method)));
            }
        }
    }

    void typedRuleSeesTheBestValue() {
        const auto trace =
            run(named("hansen-2"), "custom", {{"R", "xr - xl - (zl - zbest)"}, {"point", "(xl + xr)/2"}},
                {.maxTrials = 30});
        for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
            const Step step = trace->step(trial);
            QCOMPARE(step.quantity("R"), step.quantity("xr") - step.quantity("xl") -
                                             (step.quantity("zl") - trace->value(trace->bestOf(trial))));
        }
    }

    void faultyTypedRulesAreExplained() {
        const auto stray = run(named("linear"), "custom", {{"point", "xr + 1"}});
        QCOMPARE(stray->stop().reason, StopReason::Stalled);
        QVERIFY(stray->stop().message.render().find(
                    "x = 2, which is not strictly inside the chosen interval [0; 1]") != std::string::npos);
        QVERIFY(
            run(named("linear"), "custom", {{"R", "ln(zl)"}})->stop().message.render().find("undefined") !=
            std::string::npos);
        QCOMPARE(refusal([] { return run(named("linear"), "custom", {{"R", "M (xr - xl)"}}); })->field(),
                 "R");
        QCOMPARE(refusal([] { return run(named("linear"), "custom", {{"point", "x/2"}}); })->field(),
                 "point");
    }

    void minorantStaysBelowTheFunction() {
        const Problem problem = named("hansen-2");
        const auto trace = run(problem, "piyavskii", {{"m", "4.34"}}); // |f′| ≤ 1 + 10/3
        const SortedTrials sorted = SortedTrials::byPlace(*trace);
        for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
            Drawing drawing;
            trace->record(trial).draw({*trace, sorted, trial, problem.bounds[0], 500}, drawing);
            const std::vector<Vertex>& saw = std::get<Polyline>(drawing.back().form).points;
            for (const Vertex& vertex : saw) {
                QVERIFY(vertex.y <= problem.objective({&vertex.x, 1}));
            }
            QCOMPARE(std::ranges::min(saw, {}, &Vertex::y).y, -trace->step(trial).quantity("R"));
        }
    }

    void tooSmallABoundIsReported() {
        const auto trace = run(typed("10x", "0", "1"), "piyavskii", {{"m", "1"}});
        QCOMPARE(trace->x(2), 0.5);
        QCOMPARE(trace->warnings().size(), 1);
        QVERIFY(wordsOf(trace->step(2)).find("middle is taken") != std::string::npos);
    }

    void explanationCarriesTheNumbers() {
        const Step step = run(named("linear"), "strongin")->step(3);
        QCOMPARE(step.quantity("M"), 1.0);
        QCOMPARE(step.quantity("R"), 0.125);
        QVERIFY2(wordsOf(step).find("= 0.5 + 0.25²/0.5 − 2(0.25 + 0) = 0.125") != std::string::npos,
                 wordsOf(step).c_str());
        QVERIFY(wordsOf(step).find("= 0.125 − 0.25/(2·2) = 0.0625") != std::string::npos);
    }

    void searchGoesAroundUndefinedStretches() {
        for (const char* method : {"strongin", "piyavskii", "scan"}) {
            const auto root = run(typed("sqrt(x)", "-1", "1.3"), method);
            QVERIFY(!root->outcome(0).defined());
            VERIFY_NEAR(root->x(root->best()), 0.0, 1e-3);
            // The better island lies between undefined trials.
            const auto islands =
                run(named("gaps"), method, method == std::string("scan") ? Settings() : Settings{{"r", "3"}});
            QVERIFY2(named("gaps").knownOptimum->distanceTo(islands->point(islands->best())) < 1e-2, method);
        }
    }

    void hugeAndTinyValuesChangeNothing() {
        const std::vector<double> plain = placesOf(*run(typed("sin 5x", "0", "3"), "strongin"));
        QCOMPARE(run(typed("2^600 sin 5x", "0", "3"), "strongin")->trialCount(), plain.size());
        QCOMPARE(run(typed("2^-600 sin 5x", "0", "3"), "strongin")->trialCount(), plain.size());
        QCOMPARE(run(typed("1e308 sin 5x", "0", "3"), "strongin")->stop().reason, StopReason::Stalled);
    }

    void continuingPastTheStop() {
        const auto stopped = run(named("hansen-2"), "strongin");
        const auto continued = run(named("hansen-2"), "strongin", {}, {.continueTo = 200});
        QCOMPARE(placesOf(*continued),
                 placesOf(*run(named("hansen-2"), "strongin", {{"eps", "0"}}, {.maxTrials = 200})));
        QCOMPARE(continued->passedStop()->trials, stopped->trialCount());
        QCOMPARE(run(named("hansen-2"), "strongin", {}, {.maxTrials = 93})->stop().reason,
                 StopReason::Accuracy);
    }

    void manualTrialsComeFirstAndAreNotRepeated() {
        const auto trace =
            run(named("hansen-2"), "strongin", {}, {.manualTrials = {{0, {5}}, {0, {7.5}}, {3, {2.7}}}});
        QCOMPARE(trace->x(0), 5.0);
        QCOMPARE(trace->x(1), 7.5);
        QCOMPARE(trace->x(2), 2.7);
        QCOMPARE(trace->step(3).action, "split");
        QCOMPARE(trace->warnings().size(), 1);
    }
};

const bool globalSuite = addSuite<GlobalTest>();
#include "global_test.moc"
