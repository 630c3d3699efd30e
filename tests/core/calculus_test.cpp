#include "core/formula/calculus/calculus.hpp"
#include "core/formula/calculus/interval.hpp"
#include "core/formula/derivatives.hpp"
#include "core/formula/formula.hpp"
#include "core/math/random.hpp"
#include "core/problem/exact_derivatives.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class CalculusTest : public QObject {
    Q_OBJECT

    /// Between them they have every operation, in x and y.
    static std::vector<std::string> everyOperation() {
        std::vector<std::string> formulas{"x^y",
                                          "x^3*y^(-2)",
                                          "2^x/y",
                                          "(x*y)^(1/3)",
                                          "hypot(x; y)",
                                          "atan2(x; y)",
                                          "mod(x; y)",
                                          "min(x; y; 1)",
                                          "max(x^2; y)",
                                          "root(x*y; 3)",
                                          "log_3(x)*y",
                                          "x < y ? x^2*y : sin(y)",
                                          "(0 < x < 1 or y > 2) ? x*y : -y",
                                          "sum(k; 1; 3; (x - k)^2/(y^2 + k))",
                                          "pi*x*x - e*y"};
        for (const std::string name :
             {"sqrt",   "cbrt",   "abs",    "sign", "floor", "ceil", "round", "exp",    "expm1",  "ln",
              "lg",     "log2",   "log1p",  "sin",  "cos",   "tan",  "cot",   "sec",    "csc",    "arcsin",
              "arccos", "arctan", "arccot", "sinh", "cosh",  "tanh", "coth",  "arsinh", "arcosh", "artanh"}) {
            formulas.push_back("x*" + name + "(x*y)");
        }
        return formulas;
    }

    static std::vector<std::string> texts(const std::string& formula, int order) {
        std::vector<std::string> result;
        std::ranges::transform(derivativeFormulas(makeProblem({.formula = formula}), order),
                               std::back_inserter(result), &DerivativeFormula::text);
        return result;
    }

private slots:
    void derivativesAgreeWithDifferences() {
        const Box everywhere(2, {-infinity, infinity});
        for (const std::string& text : everyOperation()) {
            const Function function = Formula::objective(text);
            int compared = 0;
            for (const std::vector<double>& x : {std::vector{0.37, 0.82}, {1.31, 1.73}, {-0.61, 0.47}}) {
                if (std::isnan(function(x))) {
                    QVERIFY2(!exactDerivatives(function, x, 1), text.c_str());
                    continue;
                }
                Differentiator differences(function, everywhere, x, function(x));
                for (const int order : {1, 2}) {
                    const std::vector<double> expected =
                        order == 1 ? differences.gradient() : differences.hessian();
                    const std::vector<double> exact = exactDerivatives(function, x, order).value();
                    QVERIFY2(separation(exact, expected) <=
                                 1e-4 * (1 + separation(exact, Location(exact.size()))),
                             text.c_str());
                }
                ++compared;
            }
            QVERIFY2(compared > 0, text.c_str());
        }
    }

    void rosenbrocksDerivativesAreExact() {
        const Function function = Formula::objective("100(y - x^2)^2 + (1 - x)^2");
        const std::vector x{-1.5, 1.0};
        QCOMPARE(exactDerivatives(function, x, 1).value(), (std::vector{-755.0, -250.0}));
        QCOMPARE(exactDerivatives(function, x, 2).value(), (std::vector{2302.0, 600.0, 600.0, 200.0}));
    }

    void aKinkHasTheMeanOfItsSlopes() {
        const auto slopeAtZero = [](const char* text) {
            return exactDerivatives(Formula::objective(text), std::vector{0.0}, 1);
        };
        QCOMPARE(slopeAtZero("abs(x) + 3x").value()[0], 3.0);
        QCOMPARE(slopeAtZero("max(x; 5x)").value()[0], 3.0);
        QCOMPARE(slopeAtZero("x < 0 ? x : 7x").value()[0], 7.0);
        QVERIFY(!slopeAtZero("sqrt(x)"));
    }

    void aGradientIsOneCall() {
        const Problem problem = from("sum(k; 1; 3; (x - k)^4) + (x - y)^2 + (y - z)^2", "5;0;-5");
        const auto exact = run(problem, "bfgs");
        const auto differences = run(problem, "bfgs", {{"derivatives", "differences"}});
        QVERIFY(exact->derivativeCalls() > 0 && exact->derivativeCalls() <= exact->trialCount());
        QVERIFY(differences->derivativeCalls() >= 6 * differences->iterations());
        VERIFY_NEAR(exact->value(exact->best()), 2, 1e-10);
    }

    void formulasAreAsAStudentWouldLeaveThem() {
        using Texts = std::vector<std::string>;
        QCOMPARE(texts("x^3 - 3x*y + y^2", 1), (Texts{"3·x^2 − 3·y", "2·y − 3·x"}));
        QCOMPARE(texts("x^3 - 3x*y + y^2", 2), (Texts{"6·x", "−3", "2"}));
    }

    void aShownFormulaReadsBackAsTheDerivative() {
        for (const std::string& text : everyOperation()) {
            const Problem problem = makeProblem({.formula = text});
            const std::vector x = std::isnan(problem.objective(std::vector{0.37, 0.82}))
                                      ? std::vector{1.31, 1.73}
                                      : std::vector{0.37, 0.82};
            for (const int order : {1, 2}) {
                const std::vector<double> values = exactDerivatives(problem.objective, x, order).value();
                for (const DerivativeFormula& formula : derivativeFormulas(problem, order)) {
                    const double expected = values[formula.by[0] + (order == 1 ? 0 : 2 * formula.by[1])];
                    const double shown = Formula::over(formula.text, {"x", "y"})(x);
                    QVERIFY2(std::abs(shown - expected) <= 1e-9 * (1 + std::abs(expected)),
                             (text + ": " + formula.text).c_str());
                }
            }
        }
    }

    void anEnclosureHoldsEveryValueAndSlope() {
        Random random(1);
        std::vector<calculus::Enclosure> nodes;
        for (const std::string& text : everyOperation()) {
            const Formula formula = Formula::objective(text);
            const calculus::Tape& tape = *formula.calculus().tape(1);
            int defined = 0;
            for (int round = 0; round < 400; ++round) {
                Box box(2);
                for (Range& side : box) {
                    side.from = random.uniform({-3, 3});
                    side.to = side.from + std::pow(10.0, random.uniform({-12, 1}));
                }
                enclose(tape, box, nodes);
                for (const double share : {0.0, random.unit(), 1.0}) {
                    const std::vector x{std::min(box[0].at(share), box[0].to), random.uniform(box[1])};
                    const std::vector<double> outputs = tape(x);
                    QVERIFY2(outputs[0] == formula(x) || (std::isnan(outputs[0]) && std::isnan(formula(x))),
                             text.c_str());
                    for (std::size_t i = 0; i < outputs.size() && !std::isnan(outputs[0]); ++i) {
                        QVERIFY2(std::isnan(outputs[i]) || nodes[tape.outputs[i]].range.contains(outputs[i]),
                                 text.c_str());
                        ++defined;
                    }
                }
            }
            QVERIFY2(defined > 100, text.c_str());
        }
    }
};

const bool calculusSuite = addSuite<CalculusTest>();
#include "calculus_test.moc"
