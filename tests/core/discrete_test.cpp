#include "core/analysis/results.hpp"
#include "core/catalogue/discrete.hpp"
#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <numeric>

using namespace extremum;
using namespace extremum::test;

class DiscreteTest : public QObject {
    Q_OBJECT

    static std::vector<double> solutionOf(const Trace& trace) {
        return {trace.point(trace.best()).begin(), trace.point(trace.best()).end()};
    }

    static Step firstStep(const Trace& trace, std::string_view action, int skipped = 0) {
        for (std::size_t number = 0; number < trace.stepCount(); ++number) {
            if (Step step = trace.step(number); step.action == action && skipped-- == 0) {
                return step;
            }
        }
        return {};
    }

    /// The best value over every point with whole coordinates in the bounds, and how many have it.
    static std::pair<double, int> bruteForce(const Problem& problem) {
        std::pair<double, int> best{infinity, 0};
        std::vector<double> x;
        std::ranges::transform(problem.bounds, std::back_inserter(x), &Range::from);
        for (std::size_t carried = 0; carried < x.size();) {
            const double z = outcomeAt(problem, x).z;
            best = z < best.first - 1e-9
                       ? std::pair(z, 1)
                       : std::pair(best.first, best.second + (z <= best.first + 1e-9 ? 1 : 0));
            for (carried = 0; carried < x.size() && ++x[carried] > problem.bounds[carried].to; ++carried) {
                x[carried] = problem.bounds[carried].from;
            }
        }
        return best;
    }

private slots:
    void littleByTheBook() {
        const auto trace = run(named("example-salesman"), "tsp-branch-bound");
        const Step branch = firstStep(*trace, "branch");
        QVERIFY(branch.quantity("bound") == 124 && branch.quantity("from") == 2 &&
                branch.quantity("to") == 4);
        QCOMPARE(branch.quantity("without"), 131.0);
        QCOMPARE(firstStep(*trace, "branch", 1).quantity("without"), 140.0);
        QCOMPARE(solutionOf(*trace), (std::vector<double>{1, 2, 4, 3}));
        QVERIFY(trace->value(trace->best()) == 127 && trace->stop().reason == StopReason::Optimal);
        QCOMPARE(branch.tree->tree->describe(2).quantity("bound"), 131.0);
        const auto misprinted =
            run(makeProblem({.id = "salesman", .table = "- 27 44 28\n47 - 43 36\n29 26 - 29\n34 35 34 -"}),
                "tsp-branch-bound");
        QCOMPARE(misprinted->value(misprinted->best()), 126.0);
        QCOMPARE(run(makeProblem({.id = "salesman", .table = "- 1 - -\n1 - - -\n- - - 1\n- - 1 -"}),
                     "tsp-branch-bound")
                     ->stop()
                     .reason,
                 StopReason::Infeasible);
    }

    void dynamicProgramsByTheBook() {
        const auto knapsack = run(named("example-knapsack"), "knapsack-dp");
        QCOMPARE(knapsack->stop().message.render(), "The optimum is 7. Equal solutions: {1, 3};  {2, 4}.");
        const Table table = knapsack->step(knapsack->stepCount() - 1).tables[0];
        for (std::size_t w = 0; w <= 5; ++w) {
            QCOMPARE(table.cell({5, w + 1}).text.render(), std::string(1, "023567"[w]));
        }
        const Table filling = knapsack->step(1 + 6 + 5).tables[0]; // F(1; 5) uses F(0; 5) and F(0; 3).
        QVERIFY(filling.cell({2, 6}).mark == Cell::Mark::Chosen &&
                filling.cell({1, 4}).mark == Cell::Mark::Used && filling.cell({3, 1}).text.empty());
        const auto lines = run(named("example-assembly"), "assembly-dp");
        QVERIFY(lines->value(lines->best()) == 38 &&
                solutionOf(*lines) == (std::vector<double>{1, 2, 1, 2, 2, 1}));
        const auto cuts = run(named("example-partition"), "partition-dp");
        QVERIFY(cuts->value(cuts->best()) == 59 && solutionOf(*cuts) == (std::vector<double>{1, 4, 5}));
    }

    void geneticOperatorsAllFindTheOptimum() {
        for (const char* crossover : {"one", "two"}) {
            for (const char* pairing : {"random", "inbreeding", "outbreeding"}) {
                for (const char* selection : {"elite", "displacing"}) {
                    const auto trace =
                        run(named("example-genetic"), "knapsack-genetic",
                            {{"crossover", crossover}, {"pairing", pairing}, {"selection", selection}});
                    QCOMPARE(solutionOf(*trace), (std::vector<double>{1, 0, 1, 0, 1}));
                    QCOMPARE(trace->value(trace->best()), 50.0);
                }
            }
        }
    }

    void antsByTheBook() {
        const Settings settings = catalogueEntry("example-ants").methods[0].second;
        const auto trace = run(named("example-ants"), "tsp-ants", settings);
        const Step choice = firstStep(*trace, "choice");
        for (std::size_t i = 0; i < 4; ++i) {
            VERIFY_NEAR(choice.quantities[i].value, (std::array{0.4283, 0.1466, 0.1839, 0.2411}[i]), 1e-4);
        }
        QCOMPARE(trace->value(trace->best()), 220.0);
        const auto guided =
            run(named("example-ants"), "tsp-ants", settings, {.manualTrials = {{0, {1, 4, 3, 2, 5}}}});
        QCOMPARE(guided->value(0), 271.0);
        QCOMPARE(firstStep(*guided, "pheromone").tables[0].cell({1, 4}).text.render(), "2.169");
    }

    void exactMethodsAgreeWithBruteForce() {
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            const std::string few = std::to_string(2 + seed % 5);
            const std::string larger = std::to_string(2 + seed % 9);
            for (const auto& [id, settings] : std::vector<std::pair<std::string, Settings>>{
                     {"salesman", {{"n", few}, {"kind", seed % 2 == 0 ? "plane" : "random"}}},
                     {"tests", {{"n", few}}},
                     {"knapsack", {{"n", larger}}},
                     {"assembly", {{"n", larger}}},
                     {"partition", {{"n", larger}}}}) {
                const Problem problem = makeProblem({.id = id, .seed = seed, .settings = settings});
                const std::string& method = catalogueEntry(id).methods[0].first;
                const auto trace = run(problem, method);
                const auto [optimum, equal] = bruteForce(problem);
                QCOMPARE(trace->stop().reason, StopReason::Optimal);
                VERIFY_NEAR(trace->outcome(trace->best()).z, optimum, 1e-9);
                QVERIFY(!method.ends_with("-dp") || std::cmp_equal(trace->trialCount(), std::min(equal, 10)));
            }
        }
    }

    void everyStepShowsItselfAndRunsRepeat() {
        QVERIFY(std::ranges::count_if(methods(), &Method::onBoard) >= 9);
        for (const Method& method : methods()) {
            if (!method.onBoard()) {
                continue;
            }
            const Problem problem = named(std::string(kindOf(method.needs.kind).familyId()), 3);
            for (const std::size_t budget : {1, 60}) {
                const auto trace = solve(problem, method, {}, {.maxTrials = budget});
                const auto again = solve(problem, method, {}, {.maxTrials = budget});
                QVERIFY(trace->trialCount() <= budget && trace->stepCount() == again->stepCount());
                QVERIFY(trace->stepCount() > 0);
                for (std::size_t number = 0; number < trace->stepCount(); ++number) {
                    const Step step = trace->step(number);
                    QVERIFY2(!step.tables.empty() && !step.explanation.empty() &&
                                 wordsOf(step).find('%') == std::string::npos,
                             method.id.data());
                    QCOMPARE(wordsOf(step), wordsOf(again->step(number)));
                    for (const Table& table : step.tables) {
                        QVERIFY(table.cell({table.rows - 1, table.columns - 1}).text.render().find('%') ==
                                std::string::npos);
                    }
                }
            }
        }
    }

    void aLongSearchIsCancelledAndKeepsItsBest() {
        const Problem problem = makeProblem({.id = "salesman", .settings = {{"n", "60"}}});
        int steps = 0;
        const auto trace = solve(problem, methodById("tsp-branch-bound"), {}, {},
                                 [&](std::size_t, std::size_t) { return ++steps < 1000; });
        QVERIFY(trace->stop().reason == StopReason::Cancelled && trace->feasible(trace->best()));
    }

    void heuristicsAreHeldAgainstTheExactMethod() {
        const Results results = computeResults({{.id = "example-ants"}, {{"tsp-ants", {{"ants", "1"}}}}, 1});
        QCOMPARE(results.optimum()->value, 220.0);
        QCOMPARE(results.methods[0].accuracy->after(1)->f, results.methods[0].trace().value(0) - 220);
    }

    void weightsMayBeDecimalButTheTableIsLimited() {
        const auto trace =
            run(makeProblem(
                    {.id = "knapsack", .settings = {{"capacity", "0,3"}}, .table = "0,1;5\n0,2;5\n0,25;9"}),
                "knapsack-dp");
        QCOMPARE(trace->value(trace->best()), 10.0);
        QCOMPARE(refusal([] {
                     return run(makeProblem({.id = "knapsack", .settings = {{"capacity", "1e8"}}}),
                                "knapsack-dp");
                 })->field(),
                 "capacity");
        QCOMPARE(refusal([] { return makeProblem({.id = "knapsack", .table = "1 2\n3 4"}); })->field(),
                 "capacity");
    }

    void tablesInEveryForm_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("text");
        int number = 0;
        for (const char* text :
             {"weight,value\n2,3\n1,2\n3,4\n4,5",
              "Задача 4\r\n\r\nЦІННІСТЬ;Вага (кг)\r\n3,0;2\r\n2;1\r\n;\r\n4;3\r\n5;4\r\nРазом;10\r\n",
              "2 3\n1 2\n3 4\n4 5", "2,0 3,0\n1,0 2\n3 4\n4 5",
              "Item\t1\t2\t3\t4\nВес\t2\t1\t3\t4\nСтоимость\t3\t2\t4\t10/2", "2,1,3,4\n3,2,4,5",
              "\uFEFFsep=;\n№;name;Values;w\n1;\"a;b\";3;2\n2;b;2;1\n3;c;4;3\n4;d;5;4",
              "| w | v |\n|---|---|\n| 2 | 3 |\n| 1 | 2 |\n| 3 | 4 |\n| 4 | 5 |",
              "Variant 5 of 7\n1 2 3\n2 1 2\n3 3 4\n4 4 5", "weight, value\n2, 3\n1, 2\n3, 4\n4, 5"}) {
            QTest::addRow("knapsack %d", ++number) << "example-knapsack" << text;
        }
        for (const char* text :
             {",27,44,28\n47,,43,36\n29,26,,29\n34,35,35,",
              "Table 4.1\n;A;B;C;D\nA;∞;27;44;28\nB;47;inf;43;36\nC;29;26;M;29\nD;34;35;35;×",
              " 1 2 3 4\n1 – 27 44 28\n2 47 – 43 36\n3 29 26 – 29\n4 34 35 35 –",
              "\t1\t2\t3\t4\n1\t0\t27\t44\t28\n2\t47\t0\t43\t36\n3\t29\t26\t0\t29\n4\t34\t35\t35\t0",
              "Київ,Львів,Одеса,Суми\n0,27,44,28\n47,0,43,36\n29,26,0,29\n34,35,35,0",
              ",B,A,C,D\nA,27,-,44,28\nB,-,47,43,36\nC,26,29,-,29\nD,35,34,35,-",
              "\t27\t44\t28\n47\t\t43\t36\n29\t26\t\t29\n34\t35\t35"}) {
            QTest::addRow("matrix %d", ++number) << "example-salesman" << text;
        }
        QTest::addRow("printed partition")
            << "example-partition"
            << " 1 2 3 4 5 6 7 8\n0 3 19 24 41 42 63 66 83\n1 0 6 18 26 39 48 56 77\n2 - 0 11 19 35 44 55 "
               "56\n3 - - 0 13 25 27 45 53\n4 - - - 0 3 15 24 37\n"
               "5 - - - - 0 3 16 27\n6 - - - - - 0 12 21\n7 - - - - - - 0 16\n8 - - - - - - - 0";
        for (const CatalogueEntry& entry : discreteProblems()) {
            QTest::addRow("written %s", entry.id.c_str())
                << entry.id.c_str() << tabSeparated(named(entry.id).instance->cells()).c_str();
        }
    }

    void tablesInEveryForm() {
        QFETCH(QString, id);
        QFETCH(QString, text);
        const Problem clean = named(id.toStdString());
        QCOMPARE(Instance::read(clean.kind, text.toStdString()).data, clean.instance->data);
    }

    void faultsNameTheirCell() {
        for (const auto& [kind, text, begins] :
             std::vector<std::tuple<ProblemKind, const char*, const char*>>{
                 {ProblemKind::Knapsack, "Title\n\nweight;value\n2;3\n1;2o", "Row 5, column 2: “2o” is not"},
                 {ProblemKind::Knapsack, "weight,value\n2,3\n1,", "Row 3, column 2: a number is missing"},
                 {ProblemKind::Knapsack, "weight,value\n2,5,3", "Row 2, column 3: this cell has no heading"},
                 {ProblemKind::Knapsack, "foo,bar\n2,3", "The table needs the columns weight, value"},
                 {ProblemKind::TestOrder, "t p\n2 1,5", "Row 2, column 2: 1.5 is not between"},
                 {ProblemKind::Salesman, "- 1 2\n3 -\n4 5 -", "Row 2, column 2: this row ends"},
                 {ProblemKind::Salesman, "- 7 2\n3 - 9", "A square matrix"},
                 {ProblemKind::Knapsack, "w;v\n2;3,5\n1.200;4", "Row 3, column 1: “1.200” may be"},
                 {ProblemKind::Salesman, " \n", "The table is empty"}}) {
            const std::optional<InputError> error =
                refusal([own = kind, table = text] { return Instance::read(own, table); });
            QVERIFY2(error && error->cause().render().starts_with(begins), error ? error->what() : text);
        }
    }
};

const bool discreteSuite = addSuite<DiscreteTest>();
#include "discrete_test.moc"
