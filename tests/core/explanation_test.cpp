#include "core/formula/formula.hpp"
#include "core/typeset/math_reader.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <QRegularExpression>

#include <set>

using namespace extremum;
using namespace extremum::test;

class ExplanationTest : public QObject {
    Q_OBJECT

    /// Some steps of every kind that every method takes, by "method: action, title".
    static const std::multimap<QString, Step>& samples() {
        static std::vector<std::shared_ptr<const Trace>> traces;
        static std::multimap<QString, Step> steps;
        if (!steps.empty()) {
            return steps;
        }
        for (const Method& method : methods()) {
            for (const std::string& id : problemsFor(method)) {
                const Trace& trace = *traces.emplace_back(run(
                    named(id), method.id, {}, {.maxTrials = method.needs.leastCriteria > 1 ? 1500U : 400U}));
                std::map<QString, int> taken;
                for (std::size_t number = 0;
                     number <
                     std::min<std::size_t>(trace.stepCount(), method.needs.leastCriteria > 1 ? 2400 : 600);
                     ++number) {
                    Step step = trace.step(number);
                    const QString kind =
                        QString::fromStdString(std::string(method.id) + ": " + std::string(step.action) +
                                               ", " + step.title.render());
                    if (++taken[kind] <= 4) {
                        steps.emplace(kind, std::move(step));
                    }
                }
            }
        }
        return steps;
    }

    /// The others show data, take a given point, sum up, or mark a failure.
    static bool computes(const QString& kind, const Step& step) {
        static const std::set<std::string_view> others{
            "start",    "manual",  "data", "canonical", "simplex",   "population", "starts", "summary",
            "solution", "optimal", "done", "empty",     "unbounded", "failure",    "check",  "runaway"};
        static const QRegularExpression words(
            "Look for a value|multistart: descent, A local search ends|knapsack-genetic: generation");
        return step.role != StepRole::Given && !others.contains(step.action) && !kind.contains(words);
    }

    /// The value of one side of a worked formula, for one coordinate of its vectors. Empty unless it is all
    /// numbers.
    static std::optional<double> valueOf(QString side, int coordinate) {
        static const QRegularExpression vector(R"((?<![a-z])\(([^();]+);([^();]+)\))");
        static const QRegularExpression numeric(R"(^([-\d .+·/()²^;]|e-?\d|min|max|exp)+$)");
        side.replace("−", "-").replace('{', '(').replace('}', ')').replace(
            vector, QString("(\\%1)").arg(coordinate + 1));
        return side.contains(numeric) && !refusal([&] { return readNumber(side.toStdString()); })
                   ? std::optional(readNumber(side.toStdString()))
                   : std::nullopt;
    }

    static void addNames(const MathNode& node, std::set<std::string>& names) {
        names.insert(node.name);
        for (const MathNode& part : node.parts) {
            addNames(part, names);
        }
    }

private slots:
    void everyStepThatComputesHasItsSentenceItsRuleAndItsNumbers() {
        QSet<QString> lacking;
        for (const auto& [kind, step] : samples()) {
            const auto& parts = step.explanation;
            const auto rule = std::ranges::find(parts, Paragraph::Kind::Rule, &Paragraph::kind);
            const auto hasNumbers = [](const Paragraph& own) {
                return own.kind == Paragraph::Kind::Working &&
                       own.text.render().find_first_of("0123456789") != std::string::npos;
            };
            const bool sentenceFirst =
                std::ranges::count(parts.begin(), rule, Paragraph::Kind::Prose, &Paragraph::kind) > 0;
            if (computes(kind, step) && (!sentenceFirst || std::none_of(rule, parts.end(), hasNumbers))) {
                lacking << kind;
            }
        }
        QVERIFY(samples().size() > 1000);
        QVERIFY2(lacking.isEmpty(), qPrintable(lacking.values().join('\n')));
    }

    /// As far as the digits that are shown can tell.
    void theNumbersOfAStepAddUp() {
        static const QRegularExpression number(R"(\d[\d.]*(e-?\d+)?)");
        QSet<QString> wrong;
        int checked = 0;
        for (const auto& [kind, step] : samples()) {
            for (const Paragraph& paragraph : step.explanation) {
                const QString text = QString::fromStdString(paragraph.text.render());
                const QStringList sides = text.split(QRegularExpression("[=←]"));
                for (int coordinate = 0;
                     coordinate < 2 && paragraph.kind == Paragraph::Kind::Working && sides.size() == 3;
                     ++coordinate) {
                    const std::optional<double> left = valueOf(sides[1], coordinate);
                    const std::optional<double> right = valueOf(sides[2], coordinate);
                    double largest = 0;
                    for (const QRegularExpressionMatch& match :
                         number.globalMatch(QString(sides[1]).replace("−", "-"))) {
                        largest = std::max(largest, match.captured().toDouble());
                    }
                    checked += left && right ? 1 : 0;
                    if (left && right &&
                        std::abs(*left - *right) > 6e-3 * std::abs(*right) + 1e-3 * largest) {
                        wrong << kind + ": " + text;
                    }
                }
            }
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.values().join('\n')));
        QVERIFY(checked > 1000);
    }

    void theMarksOfAStepAreNamedInItsFormulas() {
        for (const auto& [method, problem, number, symbols] :
             {std::tuple{"strongin", "hansen-2", 4, "Δ xₗ zₗ xᵣ zᵣ"},
              {"nelder-mead", "himmelblau", 5, "w c r"},
              {"steepest", "himmelblau", 3, "g d t"}}) {
            const auto trace = run(named(problem), method);
            const Step step = trace->step(number);
            std::set<std::string> names;
            std::string marked;
            for (const Paragraph& paragraph : step.explanation) {
                addNames(readMath(paragraph.kind == Paragraph::Kind::Rule ? paragraph.text.render() : ""),
                         names);
            }
            for (const Shape& shape : step.geometry) {
                marked += " " + std::string(shape.symbols);
            }
            for (const QString& symbol : QString(symbols).split(' ')) {
                QVERIFY2(names.contains(symbol.toStdString()) && listsSymbol(marked, symbol.toStdString()),
                         qPrintable(symbol));
            }
        }
    }
};

const bool explanationSuite = addSuite<ExplanationTest>();
#include "explanation_test.moc"
