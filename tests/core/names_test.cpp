#include "core/analysis/problem_statement.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <QRegularExpression>

#include <set>

using namespace extremum;
using namespace extremum::test;

class NamesTest : public QObject {
    Q_OBJECT

    static Problem calling(const std::vector<std::string>& names) {
        return {.bounds = Box(names.size(), {0, 1}), .names = names};
    }

    static QString textOf(const Table& table) {
        std::string text;
        for (std::size_t row = 0; row < table.rows; ++row) {
            for (std::size_t column = 0; column < table.columns; ++column) {
                text += table.cell({row, column}).text.render() + (column + 1 < table.columns ? "|" : "\n");
            }
        }
        return QString::fromStdString(text);
    }

    /// All that a run says. Where a step gives x a meaning, only prose that reads out its value is kept.
    static QString proseOf(const Trace& trace) {
        QString text = QString::fromStdString(trace.stop().message.render());
        for (std::size_t number = 0; number < trace.stepCount(); ++number) {
            const Step step = trace.step(number);
            const bool definesX = wordsOf(step).find("x stands for") != std::string::npos;
            for (const Paragraph& paragraph : step.explanation) {
                const QString own = QString::fromStdString(paragraph.text.render());
                const bool isFormula =
                    paragraph.kind == Paragraph::Kind::Rule || paragraph.kind == Paragraph::Kind::Working;
                text += !definesX || (!isFormula && own.contains("x = ")) ? "\n" + own : "";
            }
            for (const Table& table : step.tables) {
                text += "\n" + textOf(table);
            }
            for (const Illustration& picture : step.pictures) {
                text += QString::fromStdString("\n" + picture.xName.render() + " " + picture.yName.render());
            }
            for (const Subproblem& subproblem : step.subproblems) {
                text += QString::fromStdString("\n" + subproblem.variable.render());
            }
        }
        return text;
    }

private slots:
    void variablesAndPoints() {
        QCOMPARE(Names(calling({"x", "y"})).point(), "(x; y)");
        QCOMPARE(Names(calling({"t"})).point(), "t");
        QCOMPARE(Names(calling({"y1", "y2"})).point(), "y");
        QCOMPARE(Names(calling({"x0", "x1"})).variable(0), "x₀");
        QCOMPARE(Names(calling({"x11", "x12", "x21"})).point(), "(x₁₁; x₁₂; x₂₁)");
        QCOMPARE(Names(calling({"B6", "стол2", "α1"})).point(), "(B6; стол2; α₁)");
        QCOMPARE(Names(calling({"a", "b", "c", "d", "p", "q"})).point(), "(a; b; c; d; p; …)");
        QCOMPARE(Names(named("shekel")).variable(0), "x");
        QCOMPARE(Names(named("grishagin")).variable(1), "x₂");
        QCOMPARE(plainNames(calling({"x2", ""})), (std::vector<std::string>{"x2", "x3"}));
    }

    void noMethodFallsBackOnX() {
        std::set<std::string_view> tried;
        static const QRegularExpression stray(R"(.*((?<![A-Za-z])x(?![A-Za-z])|g₁|onstraint 1).*)");
        for (const auto& [formula, limit] : {std::pair<std::string, std::string>{"(x1 - 1)^2 + sin(5x1)", ""},
                                             {"(x1 - 1)^2", "x1 <= 0.5"},
                                             {"(x1 - 1)^2", "x1 >= 5"},
                                             {"(x1 - 1)^2 + 3(x2 - x1)^2", ""},
                                             {"(x1 - 1)^2 + 3(x2 - x1)^2", "x1 + x2 <= 1"},
                                             {"-x1 - 2x2", "2x1 + 2x2 <= 3"}}) {
            const std::size_t dimension = formula.find("x2") == std::string::npos ? 1 : 2;
            Problem problem = makeProblem({.formula = formula,
                                           .bounds = std::vector<BoundsText>(dimension, {"-1", "2"}),
                                           .constraints = {{limit}}});
            problem.names = {"price", "объём"};
            problem.names.resize(dimension);
            for (Constraint& constraint : problem.constraints) {
                constraint.name = "wood";
                constraint.echo = "its formula";
            }
            for (const Method& method : methods()) {
                problem.criteria.resize(method.needs.leastCriteria - 1, {[](Point x) { return -x[0]; }});
                if (!misfit(method, problem)) {
                    tried.insert(method.id);
                    const QString found =
                        stray.match(proseOf(*run(problem, method.id, {}, {.maxTrials = 120}))).captured();
                    QVERIFY2(found.isEmpty(), qPrintable(QString::fromUtf8(method.id) + ": " + found));
                }
            }
        }
        // Only the discrete methods, whose problems have no named variables, fit none of these.
        for (const Method& method : methods()) {
            QVERIFY2(tried.contains(method.id) == (method.family != MethodFamily::Discrete),
                     method.id.data());
        }
    }

    void addedVariablesAvoidTheUsers() {
        Problem problem = makeProblem({.formula = "2x1 + 3x2 + x3", .constraints = {{"x1 + x2 + x3 >= 2"}}});
        problem.constraints[0].name = "c1";
        for (const auto& [names, row] : std::vector<std::pair<std::vector<std::string>, QString>>{
                 {{"x", "y", "z"}, "x + y + z − s₁ + a₁ = 2"},
                 {{"x0", "x1", "x2"}, "x₀ + x₁ + x₂ − x₃ + a₁ = 2"},
                 {{"a1", "a2", "a3"}, "a₁ + a₂ + a₃ − a₄ + r₁ = 2"},
                 {{"s1", "a", "b"}, "s₁ + a + b − u₁ + r₁ = 2"}}) {
            problem.names = names;
            const QString form = textOf(run(problem, "simplex-tableau")->step(0).tables[0]);
            QVERIFY2(form.contains(row) && form.contains("\nc1|"), qPrintable(form));
        }
        QVERIFY(textOf(run(problem, "simplex-tableau")->step(1).tables[0])
                    .startsWith("|s₁|a|b|u₁|r₁|Right side\n"));
        problem.names = {"tables", "chairs", "z"};
        QVERIFY(
            textOf(run(problem, "simplex-tableau")->step(0).tables[0]).contains("2·tables + 3·chairs + z"));
    }

    void theStatementHasEveryPart() {
        Problem problem = makeProblem({.formula = "log(x1) + x2 + x3 -> max",
                                       .bounds = {{{"1", "2"}, {"0", "inf"}, {"0", "inf"}}},
                                       .constraints = {{"1 <= x1 + x2 <= 3", "x3 <= 1"}}});
        problem.constraints[0].name = problem.constraints[1].name = "c";
        problem.constraints[1].relation = "x1 + x2 ≤ 3";
        problem.integerVariables = {1, 2};
        const ProblemStatement statement = statementOf(problem);
        QVERIFY(statement.goal().ends_with("→ max"));
        QCOMPARE(statement.constraints[1].named().render(), "c.2: x1 + x2 ≤ 3");
        QCOMPARE(statement.constraints[2].name, "g₃");
        QCOMPARE(statement.bounds.at(0).render() + "; " + statement.bounds.at(1).render(),
                 "1 ≤ x1 ≤ 2; x2, x3 ≥ 0");
        QCOMPARE(statement.declarations.at(0).render(), "x2, x3 integer");
        QVERIFY(statement.assumptions.at(0).render().find("natural") != std::string::npos);
        QVERIFY(statementOf(named("example-knapsack"))
                    .constraints.at(0)
                    .named()
                    .render()
                    .starts_with("Σ wᵢ·xᵢ ≤ 5"));
    }
};

const bool namesSuite = addSuite<NamesTest>();
#include "names_test.moc"
