#include "core/analysis/standing.hpp"
#include "core/analysis/transition.hpp"
#include "core/classroom/fooling.hpp"
#include "core/classroom/prediction_question.hpp"
#include "core/engine/registry.hpp"
#include "core/math/random.hpp"
#include "core/presentation/blend.hpp"
#include "core/problem/drawn_function.hpp"
#include "core/text/input_error.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class PlayTest : public QObject {
    Q_OBJECT

    static Results race(ProblemSpec problem, std::initializer_list<const char*> ids) {
        Experiment experiment{std::move(problem)};
        for (const char* id : ids) {
            experiment.methods.push_back({.id = id, .identity = SetupId{experiment.methods.size()}});
        }
        return computeResults(experiment);
    }

    static QString verdictOf(const Results& results) {
        return QString::fromStdString(standingAt(results, SIZE_MAX).text.render());
    }

private slots:
    void aSimplexTurnsOverItsEdge() {
        const Drawing from{
            {Chain{{{0, 0}, {1, 0}, {0, 1}}, Chain::Ending::AllPairs}, Role::Model, Layer::Space}};
        const Drawing to{
            {Chain{{{1, 1}, {0, 1}, {1, 0}}, Chain::Ending::AllPairs}, Role::Model, Layer::Space}};
        const Drawing half = blend(from, to, {{1, 1, 1, 1, 0.5}});
        QCOMPARE(half.size(), 1);
        QCOMPARE(std::get<Chain>(half[0].form).points, (std::vector<Location>{{0.5, 0.5}, {0, 1}, {1, 0}}));
    }

    void aPivotLightsItsColumnRatiosAndRowInTurn() {
        const Results results = race({.id = "example-simplex"}, {"simplex-tableau"});
        const Transition pivot(results.methods[0], 3, {0, 1});
        const Table& table = pivot.after().tables.front();
        const CellPlace at = *table.focus;
        const auto litAt = [&](CellPlace place) {
            double progress = 0;
            while (blend(&pivot.before().tables.front(), table, place, pivot.sharesAt(progress)).strength <
                   1) {
                progress += 0.01;
            }
            return progress;
        };
        const std::array turns{litAt({at.row % 2 + 1, at.column}), litAt({at.row, table.columns - 1}),
                               litAt({at.row, at.column % 2 + 1}), litAt(at)};
        QVERIFY(std::ranges::adjacent_find(turns, std::greater_equal()) == turns.end());
    }

    void theWinnerIsNamedWithItsMeasure() {
        QCOMPARE(verdictOf(race({.id = "hansen-2"}, {"strongin", "piyavskii"})),
                 "Strongin wins: it reaches the best value with the fewest function calls, 93 against 141 "
                 "for Piyavskii.");
        QVERIFY(verdictOf(race({.id = "hansen-5"}, {"golden", "strongin"}))
                    .startsWith("Strongin wins by the best value"));
        QVERIFY(verdictOf(race({.id = "rastrigin"}, {"bfgs", "newton-modified"}))
                    .startsWith("None has found the global optimum."));
        QVERIFY(verdictOf(race({.id = "hansen-2"}, {"strongin", "strongin"})).startsWith("It is a draw"));
        QVERIFY(verdictOf(race({.formula = "x + y^2"}, {"bfgs", "nelder-mead"})).contains("no winner"));
    }

    void constantsAreReadWhereverTheyStand() {
        const Problem problem = makeProblem({.formula = "ax + 2y -> max",
                                             .constraints = {{"x + y <= b1"}},
                                             .constants = {{"a", "-0.1"}, {"b_1", "4"}}});
        QCOMPARE(problem.objective(std::array{10.0, 1.0}), 1.0);
        QCOMPARE(problem.constraints[0].g(std::array{1.0, 1.0}), -2.0);
        QVERIFY(!whyNotLinear(problem));
        QCOMPARE(makeProblem({.formula = "2a + k b", .constants = {{"k", "3"}}}).names,
                 (std::vector<std::string>{"a", "b"}));
        using Letters = std::vector<std::string>;
        QCOMPARE(unknownLetters({.formula = "Ax^2 + bsin(t x) + c1"}), (Letters{"A", "b", "t", "c1"}));
        QCOMPARE(unknownLetters({.formula = "sine x"}), Letters());
        QCOMPARE(unknownLetters({.formula = "x + foo(x)"}), Letters());
    }

    void aDrawnCurvePassesThroughItsPointsAndStaysBetweenThem() {
        Random random(3);
        for (int drawn = 0; drawn < 10; ++drawn) {
            std::vector<Vertex> points(drawn == 0 ? 40 : 2 + random.below(8));
            double x = -3;
            std::ranges::generate(
                points, [&] { return Vertex{x += random.uniform({0.01, 1}), random.uniform({-5, 5})}; });
            const Problem problem = makeProblem({.curve = points});
            for (std::size_t i = 0; i + 1 < points.size(); ++i) {
                VERIFY_NEAR(problem.objective({&points[i].x, 1}), points[i].y, 1e-9);
                const double inside = std::lerp(points[i].x, points[i + 1].x, random.unit());
                QVERIFY((problem.objective({&inside, 1}) - points[i].y) *
                            (problem.objective({&inside, 1}) - points[i + 1].y) <=
                        1e-9);
            }
        }
        QVERIFY_THROWS_EXCEPTION(InputError, static_cast<void>(makeProblem({.curve = {{1, 0}, {1, 2}}})));
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 static_cast<void>(makeProblem({.id = "rosenbrock", .dips = {{0, 1, 1}}})));
    }

    void everyMethodInOneVariableCanBeFooled() {
        int fooled = 0;
        for (const ProblemSpec& spec : {ProblemSpec{.id = "hansen-2"},
                                        {.id = "shekel", .maximize = true},
                                        {.id = "strongin-barkalov"}}) {
            for (const char* id :
                 {"strongin", "piyavskii", "kushner", "index", "golden", "nelder-mead", "bfgs"}) {
                const Results before = race(spec, {id});
                if (before.methods.empty()) {
                    continue;
                }
                ProblemSpec changed = spec;
                changed.dips = {fool(before, before.methods[0]).dip};
                const Results after = race(changed, {id});
                const Trace& trace = after.methods[0].trace();
                QCOMPARE(trace.trialCount(), before.methods[0].trace().trialCount());
                QCOMPARE(trace.value(trace.best()), before.methods[0].trace().value(trace.best()));
                QVERIFY2((spec.maximize ? -1 : 1) * (before.optimum()->value - after.optimum()->value) > 0.01,
                         id);
                ++fooled;
            }
        }
        QCOMPARE(fooled, 15);
    }

    void numbersThatDifferReadDifferently() {
        Message text = Message::math("%1 %2 %3 %4", Message::point(std::array{3.0000001, 2.0}),
                                     Message::point(std::array{3.0, 2.0}), 0.1 + 0.2, 0.3);
        Message::tellApart({&text});
        QCOMPARE(text.render(), "(3.0000001; 2) (3; 2) 0.3 0.3");
    }

    void aJudgedGuessSaysWhatCounted() {
        const Results results = race({.id = "hansen-2"}, {"strongin"});
        const PredictionQuestion question = *PredictionQuestion::after(results.methods[0], 3);
        QCOMPARE(question.judge(results.methods[0], std::array{5.4}, results.problem.view).text.render(),
                 "Right: it is the interval that counts. Your point 5.4 lies in [2.7; 6.3], which the method "
                 "splits, at 4.41235.");
    }

    void everyParameterHasAName() {
        for (const Method& method : methods()) {
            for (const Parameter& parameter : method.parameters) {
                QVERIFY2(Message(parameter.name).render().size() > 4, std::string(parameter.key).c_str());
            }
        }
    }
};

const bool playSuite = addSuite<PlayTest>();
#include "play_test.moc"
