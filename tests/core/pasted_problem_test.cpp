#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <array>

using namespace extremum;
using namespace extremum::test;

namespace {

/// All that was read, on one line: "max x + y | x ≤ 1; y ≤ 2 | integer x".
QString summaryOf(const Problem& problem) {
    std::string text = (problem.maximize ? "max " : "min ") + problem.echo + " |";
    for (const Constraint& constraint : problem.constraints) {
        text += (text.back() == '|' ? " " : "; ") + (constraint.name.empty() ? "" : constraint.name + ": ") +
                constraint.relation;
    }
    for (const std::size_t variable : problem.integerVariables) {
        text += " integer " + problem.names[variable];
    }
    for (const std::size_t variable : problem.freeVariables) {
        text += " free " + problem.names[variable];
    }
    for (std::size_t i = 0; problem.boundsGiven && i < problem.dimension(); ++i) {
        text +=
            " [" + displayNumber(problem.bounds[i].from) + "; " + displayNumber(problem.bounds[i].to) + "]";
    }
    return QString::fromStdString(text);
}

QString assumptionsOf(const Problem& problem) {
    QString all;
    for (const Message& note : problem.notes) {
        all += QString::fromStdString(note.render()) + "\n";
    }
    return all;
}

Problem constrainedBy(std::string formula, std::string row) {
    return makeProblem({.formula = std::move(formula), .constraints = {{std::move(row)}}});
}

} // namespace

class PastedProblemTest : public QObject {
    Q_OBJECT

private slots:
    void oneProgramInManySpellings_data() {
        QTest::addColumn<QString>("text");
        // clang-format off
        for (const char* text : {
                 "maximize x + y subject to 2x + y <= 4, x + 2y <= 3",
                 "max x + y s.t. 2x + y <= 4; x + 2y <= 3",
                 "Maximize\n  z = x + y\nSubject to:\n  2x + y ≤ 4\n  x + 2y ≤ 3.",
                 "x + y -> max при ограничениях 2x + y <= 4, x + 2y <= 3",
                 "F = x + y → max за умов: 2x + y ≤ 4 та x + 2y ≤ 3",
                 "x + y → max, {2x + y <= 4, x + 2y <= 3}",
                 "x + y → max\n{ 2x + y <= 4,\n  x + 2y <= 3",
                 "2x + y <= 4\r\nx + 2y <= 3\r\nF(x, y) = x + y --> max",
                 "max: x + y;\n2x + y <= 4;\nx + 2y <= 3;",
                 "max x\n + y\nst\n2x\n + y\n <= 4\nx + 2y <=\n3",
                 "max x + y such that 2x + y <= 4 and x + 2y <= 3",
                 "x + y -> max 2x + y <= 4   x + 2y <= 3",
                 "Найти максимум функции F = x + y при условиях\n1) 2x + y ≤ 4\n2) x + 2y ≤ 3",
                 "max x + y\n2x + y <= 4   (1)\nx + 2y <= 3,  (2)",
                 "max x + y s.t. (1) 2x + y <= 4 (wood), (2) x + 2y <= 3 (machine hours)",
                 "x+y→max\n{█(2x+y≤4@x+2y≤3)┤",
                 R"(\begin{aligned} \max\quad & x + y \\ \text{s.t.}\quad & 2x + y \le 4 \\ & x + 2y \leq 3 \end{aligned})",
                 R"($$x + y \to \max, \quad \begin{cases} 2x + y \le 4, \\ x + 2y \le 3 \end{cases}$$)",
                 R"(\max_{x,y} x+y \quad \left\{\begin{array}{rcl} 2x+y & \le & 4 \\ x+2y & \le & 3 \end{array}\right.)",
             }) {
            QTest::newRow(text) << QString(text);
        }
        // clang-format on
    }

    void oneProgramInManySpellings() {
        QFETCH(QString, text);
        if (const auto error = refusal([&] { return makeProblem({.formula = text.toStdString()}); })) {
            QFAIL(error->message().render().c_str());
        }
        const Problem problem = makeProblem({.formula = text.toStdString()});
        QCOMPARE(summaryOf(problem), "max x + y | 2·x + y ≤ 4; x + 2·y ≤ 3");
        const auto trace = run(problem, "simplex-tableau");
        VERIFY_NEAR(trace->value(trace->best()), 7.0 / 3, 1e-15);
        // The form that it fills holds the same problem.
        QCOMPARE(summaryOf(makeProblem(*spreadOut(text.toStdString()))), summaryOf(problem));
    }

    void conditions_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("expected");
        const char* signs = "x1 ≥ 0; x2 ≥ 0; x3 ≥ 0";
        const char* whole = "x1 ≥ 0; x2 ≥ 0; x3 ≥ 0 integer x1 integer x2 integer x3";
        // clang-format off
        const std::vector<std::pair<const char*, const char*>> rows{
            {"x1, x2, x3 >= 0", signs}, {"x1,x2,x3>=0", signs}, {"x_j >= 0, j = 1..3", signs}, {"x >= 0", signs},
            {"xj ≥ 0 (j = 1, 2, 3)", signs}, {"x_i >= 0", signs}, {"x_i >= 0 for all i", signs},
            {"x_j >= 0 for j = 1, 2, 3", signs}, {"x_j >= 0, j = 1,...,n", signs}, {"x[i] >= 0, i=1:3", signs},
            {R"(x_{j} \geq 0,\; j = \overline{1,3})", signs}, {"xⱼ ≥ 0, j = 1,3", signs}, {"x1, …, x3 ≥ 0", signs},
            {"x1, ..., xn >= 0", signs}, {"x1,2,3 >= 0", signs}, {"x_{1,2,3} >= 0", signs},
            {"all variables non-negative", signs}, {"x1, x2 and x3 are nonnegative", signs},
            {"x(1), x(2), x(3) >= 0", signs}, {"x1>=0 x2>=0 x3>=0", signs}, {"x1 >= 0,x2 >= 0,x3 >= 0", signs},
            {"x1, x2, x3 >= 0, integer", whole}, {"x >= 0 and integer", whole}, {"x ∈ Z_+", whole},
            {"x_j ≥ 0, целые, j = 1..3", whole}, {"x_j ≥ 0, x_j — цілі, j = 1..3", whole},
            {"x_j >= 0, j = 2..3", "x2 ≥ 0; x3 ≥ 0"}, {"x1, x2 integer", " integer x1 integer x2"},
            {"int x1, x3", " integer x1 integer x3"}, {"x2 free", " free x2"}, {"x2 unrestricted in sign", " free x2"},
            {"x1 >= 0, x2 ∈ R", "x1 ≥ 0 free x2"}, {"x3 binary", "0 ≤ x3; x3 ≤ 1 integer x3"},
            {"x3 ∈ {0, 1}", "0 ≤ x3; x3 ≤ 1 integer x3"}, {"x1 in [0,5; 2]", "0.5 ≤ x1; x1 ≤ 2"},
            {"0 <= x1, x2 <= 5", "0 ≤ x1; x1 ≤ 5; 0 ≤ x2; x2 ≤ 5"},
            {"x_j + x_{j+1} <= j, j = 1..2", "x1 + x2 ≤ 1; x2 + x3 ≤ 2"},
            {"x1 + 2x2 <= 3\n2x1 + x2 <= 4", "x1 + 2·x2 ≤ 3; 2·x1 + x2 ≤ 4"},
            {"x1 <= 3\n-x1 + x2 <= 4", "x1 ≤ 3; −x1 + x2 ≤ 4"}, {"x1 >= 3,2x1 + x2 <= 4", "x1 ≥ 3; 2·x1 + x2 ≤ 4"},
            {"0,5 <= 0,5x1 <= 1,5", "0.5 ≤ 0.5·x1; 0.5·x1 ≤ 1.5"}, {"x1 <= x2 <= x3", "x1 ≤ x2; x2 ≤ x3"},
            {"g(x) = 5 - x1 - x2 >= 0", "g: 5 − x1 − x2 ≥ 0"}, {"c1: x1 + x2 <= 4", "c1: x1 + x2 ≤ 4"},
            {"g2(x1, x2) = x1 x2 = 1", "g2: x1·x2 = 1"}, {"x1(x1 + 1) = 2", "x1·(x1 + 1) = 2"},
            {"x1 <= 1 or x2 <= 1", "x1 ≤ 1 or x2 ≤ 1"}, {"x1 ≤ 1 или x2 ≤ 1", "x1 ≤ 1 or x2 ≤ 1"},
            {"x1 - 7", "x1 − 7 ≤ 0"}, {"x1", "x1 ≤ 0"},
        };
        // clang-format on
        for (const auto& [row, expected] : rows) {
            QTest::newRow(row) << QString(row) << QString(expected);
        }
    }

    void conditions() {
        QFETCH(QString, row);
        QFETCH(QString, expected);
        const auto read = [&] { return constrainedBy("x1 + x2 + x3", row.toStdString()); };
        if (const auto error = refusal(read)) {
            QFAIL(error->message().render().c_str());
        }
        QCOMPARE(summaryOf(read()).section('|', 1).trimmed(), expected.trimmed());
        // It reads the same within a whole problem, unless it has no sign to tell it by.
        if (!expected.endsWith(" ≤ 0")) {
            QCOMPARE(summaryOf(makeProblem({.formula = "min x1 + x2 + x3 s.t. " + row.toStdString()})),
                     summaryOf(read()));
        }
    }

    void fusedConstraintsNameBothReadings() {
        for (const char* row :
             {"x + 2y <= 3,2x + y <= 4", "x + 2y <= 3 x + y <= 4", "x + 2y <= 3 -x + y <= 4"}) {
            const auto error = refusal([&] { return constrainedBy("x + y", row); });
            QVERIFY2(error && QString(error->what()).contains("two constraints, “x + 2y <= 3” and"), row);
            QCOMPARE(error->field(), "constraint 1");
            QCOMPARE(error->position(), 11);
        }
    }

    void mistakesKeepTheirPlace() {
        const auto error =
            refusal([] { return makeProblem({.formula = R"(\max x + y \text{ s.t. } x \le 1, y \le *2)"}); });
        QCOMPARE(error->field(), "formula");
        QCOMPARE(error->position(), 40);
        for (const auto& [formula, row, hint] :
             std::vector<std::array<const char*, 3>>{{"2a + 3b", "x + y <= 1", "Known here: a, b"},
                                                     {"x1 + x2", "y1 <= 1", "cannot be mixed"},
                                                     {"x + y", "g(x) = x + y - 1", "no condition"},
                                                     {"x + y", "x + y integer", "declaration"},
                                                     {"x + y", "x <= 1, y", "no sign"},
                                                     {"x + y", "x ∈ {1, 2, 5}", "interval"},
                                                     {"x + y", "x <= 1 or y", "must be a comparison"}}) {
            const auto refused = refusal([&] { return constrainedBy(formula, row); });
            QVERIFY2(refused && QString(refused->what()).contains(hint), row);
            QCOMPARE(refused->field(), "constraint 1");
        }
        QVERIFY(refusal([] { return makeProblem({.formula = "max x + 3,2x + y <= 4"}); }));
    }

    void variablesKeepTheirNames() {
        using Names = std::vector<std::string>;
        QCOMPARE(makeProblem({.formula = "y^2"}).names, (Names{"x", "y"}));
        QCOMPARE(makeProblem({.formula = "t^2"}).names, Names{"t"});
        QCOMPARE(constrainedBy("x[1]", "x[0] <= 1").names, (Names{"x0", "x1"}));
        QCOMPARE(constrainedBy("3 tables + 5 chairs", "desks + tables <= 4").names,
                 (Names{"tables", "chairs", "desks"}));
        QCOMPARE(summaryOf(constrainedBy("w1 + w2", "w >= 0")), "min w1 + w2 | w1 ≥ 0; w2 ≥ 0");
        QCOMPARE(constrainedBy("e1 + e2", "e2 integer").integerVariables, std::vector<std::size_t>{1});
        // A constraint takes the objective's order, and not one of its own.
        const std::array point{2.0, 3.0};
        QCOMPARE(constrainedBy("3 tables + 5 chairs", "chairs <= 1").constraints[0].g(point), 2.0);
        QCOMPARE(constrainedBy("f(y, x) = x + y", "x <= 1").constraints[0].g(point), 2.0);
        const Problem mixed = constrainedBy("f(a, b) = a + b", "y <= 1");
        QCOMPARE(mixed.constraints[0].g(point), 2.0);
        QVERIFY(assumptionsOf(mixed).contains("y is read as b"));
        QVERIFY(assumptionsOf(constrainedBy("x1 + x2", "x >= 0"))
                    .contains("each of the variables from x1 to x2"));
    }

    void aUnionHoldsWhereEitherPartDoes() {
        const Problem problem = constrainedBy("x + y", "x <= -1 or (ln x >= 0 and y = 1)");
        const auto holds = [&](double x, double y) {
            return problem.constraints[0].g(std::array{x, y}) <= 0;
        };
        QVERIFY(holds(-2, 0) && holds(2, 1));
        QVERIFY(!holds(-0.5, 1) && !holds(0.5, 1) && !holds(2, 0));
        const Problem corner =
            makeProblem({.formula = "(x-2)^2 + (y-3)^2 s.t. x <= 1 or y <= 1", .bounds = {{{"0", "4"}}}});
        const auto trace = run(corner, "peano");
        VERIFY_NEAR(trace->value(trace->best()), 1.0, 0.05);
        QVERIFY(misfit(methodById("simplex-tableau"), constrainedBy("x + y", "x <= 1 or y <= 1")));
    }

    void intervalsOfAllVariablesAreBounds() {
        for (const char* text :
             {"min sin x, 0 <= x <= 4", "minimize sin x on [0, 4]", "sin x → min, x ∈ [0;4]",
              R"(\min_{x \in [0,4]} \sin x)", "найти минимум sin x на отрезке [0; 4]"}) {
            QCOMPARE(summaryOf(makeProblem({.formula = text})), "min sin(x) | [0; 4]");
        }
        QCOMPARE(summaryOf(makeProblem({.formula = "min xy, 0 <= x <= 4"})), "min x·y | 0 ≤ x; x ≤ 4");
        QCOMPARE(summaryOf(makeProblem({.formula = "min x1 x2, x1 + x2 >= 1, x ∈ [-1, 1]^2"})),
                 "min x1·x2 | x1 + x2 ≥ 1 [−1; 1] [−1; 1]");
    }

    void oneRangeBoundsEveryVariable() {
        const Problem problem = typed("x1^2+x2^2", "0", "2");
        QCOMPARE(summaryOf(problem), "min x1^2 + x2^2 | [0; 2] [0; 2]");
        QVERIFY(assumptionsOf(problem).contains("every variable"));
        QVERIFY(QString(refusal([] { return typed("x2", "0", "2"); })->what()).contains("its square is x^2"));
    }

    void extremumTakesTheDirectionThatIsChosen() {
        QVERIFY(makeProblem({.formula = "x → extr", .maximize = true}).maximize);
        QVERIFY(refusal([] { return makeProblem({.formula = "x → extr"}); }));
    }

    void sharedLimitsCountAsOneConstraint() {
        std::vector<std::string> rows(49, "x1 + x50 <= 1");
        rows.emplace_back("x >= 0");
        QCOMPARE(makeProblem({.formula = "x1 + x50", .constraints = rows}).constraints.size(), 99);
        rows.emplace_back("x1 <= 1");
        QVERIFY(refusal([&] { return makeProblem({.formula = "x1 + x50", .constraints = rows}); }));
    }
};

const bool pastedProblemSuite = addSuite<PastedProblemTest>();
#include "pasted_problem_test.moc"
