#include "core/analysis/results.hpp"
#include "core/analysis/standing.hpp"
#include "core/math/random.hpp"
#include "core/methods/criteria/ranking.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class CriteriaTest : public QObject {
    Q_OBJECT

    static constexpr std::array ids{"weighted-sum", "minimax", "epsilon-constraint", "pareto-strongin",
                                    "nsga2"};

    static Problem several(std::vector<std::string> criteria, std::vector<BoundsText> bounds,
                           std::vector<std::string> constraints = {}) {
        return makeProblem({.formula = criteria[0],
                            .bounds = std::move(bounds),
                            .constraints = std::move(constraints),
                            .criteria = {{criteria.begin() + 1, criteria.end()}}});
    }

    static Location criteriaAt(const Problem& problem, Point x) {
        Location f(problem.criterionCount());
        static_cast<void>(withCriteria(problem, x, outcomeAt(problem, x), f));
        return f;
    }

    /// A problem with its efficient points, worked out by hand, as a curve over [0; 1].
    struct Solved {
        const char* name;
        Problem problem;
        std::function<Location(double)> efficient;
        bool convex;
    };

    static std::vector<Solved> solvedProblems() {
        const BoundsText unit{"0", "1"};
        const auto along = [](double from, double to) {
            return [=](double t) { return Location{std::lerp(from, to, t)}; };
        };
        return {
            {"parabolas", named("convex-front"), along(0, 2), true},
            {"a wide box", several({"x^2", "(x - 2)^2"}, {{"-1000", "1000"}}), along(0, 2), true},
            {"concave", named("concave-front"), along(0, 1), false},
            {"unlike sizes", several({"x^2 + y^2", "1000((x - 2)^2 + (y - 1)^2)"}, {{"-5", "5"}}),
             [](double t) { return Location{2 * t, t}; }, true},
            {"straight", several({"x", "1 - x + y"}, {unit}), [](double t) { return Location{t, 0}; }, true},
            {"steep at an end", several({"x", "1 + 9y - sqrt(x (1 + 9y))"}, {unit}),
             [](double t) { return Location{t * t, 0}; }, true},
            {"Fonseca", named("fonseca-fleming"),
             [](double t) { return Location(2, (2 * t - 1) / std::sqrt(2)); }, false},
            {"a disc, maximised", several({"x -> max", "y"}, {{"-2", "2"}}, {"x^2 + y^2 <= 1.000000001"}),
             [](double t) { return Location{std::sqrt(1 - t * t), t}; }, true},
            {"Binh and Korn", named("binh-korn"),
             [](double t) { return Location{5 * t, std::min(5 * t, 3.0)}; }, true}};
    }

    /// The farthest that a point of one set lies from the other.
    static double farthest(const CriteriaFrame& frame, const std::vector<Location>& from,
                           const std::vector<Location>& to) {
        double worst = 0;
        for (const Location& f : from) {
            double nearest = infinity;
            for (auto other = to.begin(); other != to.end() && nearest > worst; ++other) {
                nearest = std::min(nearest, frame.distance(f, *other));
            }
            worst = std::max(worst, nearest);
        }
        return worst;
    }

    static std::vector<Location> frontOf(const Trace& trace) {
        std::vector<Location> front;
        for (const TrialId trial : trace.front().members()) {
            front.emplace_back(trace.criteria(trial).begin(), trace.criteria(trial).end());
        }
        return front;
    }

private slots:
    void criteriaShareTheVariablesAndHaveTheirOwnDirections() {
        const Problem problem = makeProblem({.formula = "2cost -> max",
                                             .constants = {{"a", "3"}},
                                             .criteria = {{"f2 = a*weight -> min", " ", "cost*weight"}}});
        QCOMPARE(problem.names, (std::vector<std::string>{"cost", "weight"}));
        QCOMPARE(criteriaAt(problem, std::array{2.0, 5.0}), (Location{-4, 15, -10}));
        QCOMPARE(problem.criteria[1].row, 2);
        QCOMPARE(several({"x", "y^2"}, {{"0", "1"}}).dimension(), 2);
        const auto fieldOf = [](std::vector<std::string> criteria) {
            return refusal([&] { return several(criteria, {{"0", "1"}}); })->field();
        };
        QCOMPARE(fieldOf({"x", "x +"}), "criterion 2");
        QCOMPARE(fieldOf({"x", "x", "x <= 1"}), "criterion 3");
        QCOMPARE(fieldOf({"x", "x", "x", "x", "x", "x"}), "criterion 6");
        QVERIFY(misfit(methodById("strongin"), named("convex-front")) &&
                misfit(methodById("nsga2"), named("parabola")));
    }

    void theFrontIsWhatNoPointDominatesAtEveryStep() {
        Random random(2);
        for (const std::size_t count : {2, 3, 5}) {
            ParetoFront front;
            std::vector<Location> points(150, Location(count));
            for (TrialId trial = 0; trial < points.size(); ++trial) {
                std::ranges::generate(points[trial], [&] { return static_cast<double>(random.below(12)); });
                points[trial][0] -= points[trial][1];
                front.offer(trial, points[trial], trial + 1);
            }
            for (const TrialId steps : {0, 1, 40, 150}) {
                std::vector<TrialId> expected;
                for (TrialId own = 0; own < steps; ++own) {
                    const auto beats = [&](const Location& other) {
                        return dominates(other, points[own]) ||
                               (other == points[own] && &other < &points[own]);
                    };
                    if (std::ranges::none_of(std::span(points).first(steps), beats)) {
                        expected.push_back(own);
                    }
                }
                QVERIFY(std::ranges::is_permutation(front.members(steps), expected));
            }
        }
    }

    void atTheirDefaultsTheMethodsCoverTheFront() {
        for (const Solved& own : solvedProblems()) {
            std::vector<Location> truth;
            for (int i = 0; i <= 1000; ++i) {
                const double t = i / 1000.0;
                truth.push_back(criteriaAt(own.problem, own.efficient(t * t * (3 - 2 * t))));
            }
            const CriteriaFrame frame = CriteriaFrame::around({truth.begin(), truth.end()});
            for (const std::string_view id : std::span(ids).subspan(own.convex ? 0 : 1)) {
                const auto trace = run(own.problem, id);
                const std::vector<Location> front = frontOf(*trace);
                const std::string name = std::string(id) + " on " + own.name;
                QVERIFY2(trace->stop().reason == StopReason::Accuracy && trace->warnings().empty(),
                         name.c_str());
                for (std::size_t i = 1; i < front.size(); ++i) {
                    QVERIFY2(frame.distance(front[i - 1], front[i]) <= 0.05, name.c_str());
                }
                QVERIFY2(farthest(frame, truth, front) <= 0.05 && farthest(frame, front, truth) <= 0.02,
                         name.c_str());
            }
        }
    }

    void everyPieceOfABrokenFrontIsFound() {
        for (const char* problemId : {"broken-front", "zdt3"}) {
            const Problem problem = named(problemId);
            ParetoFront scan;
            std::vector<Location> values;
            for (TrialId i = 0; i <= 2000; ++i) {
                Location x(problem.dimension());
                x[0] = i / 2000.0;
                scan.offer(i, values.emplace_back(criteriaAt(problem, x)));
            }
            std::vector<Location> truth;
            std::ranges::transform(scan.members(), std::back_inserter(truth),
                                   [&](TrialId i) { return values[i]; });
            for (const char* id : std::span(ids).subspan(1)) {
                QVERIFY2(farthest(CriteriaFrame::around({truth.begin(), truth.end()}), truth,
                                  frontOf(*run(problem, id))) <= 0.05,
                         id);
            }
        }
    }

    void aWeightedSumMissesWhatIsNotConvexAndSaysSo() {
        const auto trace = run(named("concave-front"), "weighted-sum");
        QCOMPARE(frontOf(*trace), (std::vector<Location>{{0, 1}, {1, 0}}));
        QVERIFY(trace->warnings().at(0).text.render().starts_with(
            "No weights give a point between (0; 1) and (1; 0)."));
    }

    void oneProblemIsSolvedAsByHand() {
        const auto answerOf = [](const Problem& problem, const char* id, const Settings& settings) {
            const auto trace = run(problem, id, settings);
            return trace->front().members() == std::vector{trace->best()} ? trace->x(trace->best())
                                                                          : undefined;
        };
        const Problem parabolas = named("convex-front");
        VERIFY_NEAR(answerOf(parabolas, "weighted-sum", {{"weights", "0.25"}}), 1.5, 1e-6);
        VERIFY_NEAR(answerOf(parabolas, "weighted-sum", {{"weights", "3; 1"}}), 0.5, 1e-6);
        VERIFY_NEAR(answerOf(parabolas, "minimax", {{"weights", "4; 1"}}), 2.0 / 3, 1e-6); // 2x = 2 − x
        VERIFY_NEAR(answerOf(parabolas, "epsilon-constraint", {{"limits", "0.25"}}), 1.5, 1e-6);
        VERIFY_NEAR(
            answerOf(several({"x", "sqrt x -> max"}, {{"0", "9"}}), "epsilon-constraint", {{"limits", "2"}}),
            4, 1e-6);
        QCOMPARE(run(parabolas, "epsilon-constraint", {{"limits", "-1"}})->stop().reason,
                 StopReason::Infeasible);
        QCOMPARE(refusal([&] { return run(parabolas, "minimax", {{"weights", "1; 2; 3"}}); })->field(),
                 "weights");
    }

    void theSearchForTheWholeFrontFollowsItsRule() {
        // At −1 and 3 the criteria are (1; 9) and (9; 1), so φ = 0 at both. The middle gives (1; 1).
        const auto trace = run(named("convex-front"), "pareto-strongin");
        QCOMPARE(std::vector({trace->x(0), trace->x(1), trace->x(2), trace->x(3), trace->x(4)}),
                 (Location{-1, 3, 1, 0, 2}));
        // By then φ(−1) = 1, from the trial at 0, and the right half is the longest interval.
        VERIFY_NEAR(trace->step(4).quantity("m"), 2, 1e-12);
        for (TrialId trial = 2; trial < trace->trialCount(); ++trial) {
            double phi = 0;
            for (TrialId other = 0; other < trial; ++other) {
                phi = std::max(phi, std::min(trace->criteria(trial)[0] - trace->criteria(other)[0],
                                             trace->criteria(trial)[1] - trace->criteria(other)[1]));
            }
            QCOMPARE(trace->step(trial).quantity("phi"), phi);
        }
    }

    void ranksAndCrowdingAreThoseOfTheDefinition() {
        RunOptions options;
        for (const Location& x : std::vector<Location>{{0, 4}, {1, 2}, {3, 1}, {4, 0}, {2, 3}, {4, 4}}) {
            options.manualTrials.push_back({0, x});
        }
        const auto trace =
            run(several({"x", "y"}, {{"0", "4"}}), "nsga2", {{"generations", "0"}, {"size", "4"}}, options);
        const std::vector<RankedTrial> ranked = rankTrials(*trace, {5, 4, 3, 2, 1, 0});
        QVERIFY(std::isinf(ranked[0].crowding) && std::isinf(ranked[1].crowding));
        QVERIFY(ranked[2].trial == 1 && ranked[2].crowding == 1.5 && ranked[3].crowding == 1.25 &&
                ranked[3].rank == 1);
        QVERIFY(ranked[4].trial == 4 && ranked[4].rank == 2 && ranked[5].rank == 3);
    }

    void deterministicCountedBoundedAndNeverDominated() {
        const BoundsText side{"-1", "2"};
        for (const char* id : ids) {
            for (Problem problem :
                 {several({"x ln x", "sqrt(1 - x)"}, {side}), several({"3", "floor x + 0y"}, {side}),
                  several({"x", "y -> max"}, {side}, {"x^2 + y^2 <= 1"}), named("three-towns")}) {
                std::size_t calls = 0;
                Function& first = problem.constraints.empty() ? problem.objective : problem.constraints[0].g;
                first = [&calls, f = first](Point x) {
                    ++calls;
                    return f(x);
                };
                for (const std::size_t budget : {1, 3, 1500}) {
                    calls = 0;
                    const RunOptions options{.maxTrials = budget,
                                             .manualTrials = {{2, Location(problem.dimension(), 0.3)}}};
                    const auto trace = run(problem, id, {}, options);
                    QVERIFY2(calls == trace->trialCount() && calls <= budget &&
                                 (budget < 3 || trace->placedByHand(2)),
                             id);
                    QCOMPARE(placesOf(*trace), placesOf(*run(problem, id, {}, options)));
                    const std::vector<Location> front = frontOf(*trace);
                    for (TrialId trial = 0; trial < trace->trialCount(); ++trial) {
                        QVERIFY(std::ranges::equal(problem.bounds, trace->point(trial), &Range::contains));
                        QVERIFY2(!trace->feasible(trial) ||
                                     std::ranges::none_of(front,
                                                          [&](const Location& f) {
                                                              return dominates(trace->criteria(trial), f);
                                                          }),
                                 id);
                    }
                    for (std::size_t number = 0; number < trace->stepCount(); number += 1 + number / 20) {
                        QVERIFY2(wordsOf(trace->step(number)).find('%') == std::string::npos, id);
                    }
                }
            }
        }
    }

    void aSweepCutShortShowsTheBestOfItsTrials() {
        for (const char* id : {"weighted-sum", "minimax", "epsilon-constraint"}) {
            const auto trace = solve(named("convex-front"), methodById(id), {}, {.maxTrials = 30});
            QVERIFY(!trace->front().members(trace->stepCount()).empty());
            QVERIFY(trace->warnings().back().text.render().starts_with("The run ended before its first"));
        }
    }

    void aPointTriedAgainIsNotSaidToBeDominated() {
        const auto lastWords = [](double x) {
            const auto trace = solve(several({"x", "1 + x"}, {{"0", "1"}}), methodById("manual"), {},
                                     {.manualTrials = {{0, {0.5}}, {1, {x}}}});
            return trace->step(1).explanation.back().text.render();
        };
        QVERIFY(lastWords(0.6).ends_with("Trial 1 dominates this one."));
        QVERIFY(!lastWords(std::nextafter(0.5, 1)).ends_with("dominates this one."));
    }

    void aProblemWithoutAFrontIsNamedForWhatItIs() {
        const std::vector<BoundsText> unit{{"0", "1"}};
        for (const char* id : ids) {
            QCOMPARE(run(several({"x", "sqrt(-1 - x)"}, unit), id)->stop().reason, StopReason::Undefined);
            QCOMPARE(run(several({"x", "-x"}, unit, {"x^2 >= 2"}), id)->stop().reason,
                     StopReason::Infeasible);
            QCOMPARE(run(several({"-x", "ln x"}, unit), id)->stop().reason, StopReason::Unbounded);
            const auto agreeing = run(several({"(x - 0.3)^2", "|x - 0.3|"}, unit), id);
            QVERIFY2(agreeing->front().members().size() == 1 && agreeing->warnings().empty(), id);
        }
    }

    void hypervolumeIsTheAreaDominated() {
        const std::vector<Location> flat{{0.5, 0.5}, {0.6, 0.6}, {0, 1}, {0.25, 0.5}, {2, 0}};
        const std::vector<double> areas = hypervolumes({flat.begin(), flat.end()}, {{0, 0}, {1, 1}});
        const std::array expected{0.36, 0.36, 0.41, 0.535, 0.535};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            VERIFY_NEAR(areas[i], expected.at(i), 1e-15);
        }
        const std::vector<Location> solid{{0.1, 0.6, 0.1}, {0.6, 0.1, 0.1}};
        VERIFY_NEAR(hypervolumes({solid.begin(), solid.end()}, {{0, 0, 0}, {1, 1, 1}}).back(), 0.75, 2e-3);
        // Over f₂ = 1 − f₁² lies an area of 1/3, and the margin adds 0.21, which the two ends alone have too.
        const Results results = computeResults(
            {{.id = "concave-front"}, {{"weighted-sum"}, {.id = "minimax", .identity = SetupId{1}}}});
        VERIFY_NEAR(results.methods[0].frontProgress->shareAfter(SIZE_MAX), 0.21 / (0.21 + 1.0 / 3), 1e-3);
        QCOMPARE(standingAt(results, results.lastStep()).leader, SetupId{1});
    }
};

const bool criteriaSuite = addSuite<CriteriaTest>();
#include "criteria_test.moc"
