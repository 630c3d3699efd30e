#include "core/analysis/polish.hpp"
#include "core/analysis/proof.hpp"
#include "core/analysis/results.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/collections.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class OptimumTest : public QObject {
    Q_OBJECT

    static Optimum optimumOf(const Problem& problem) {
        ReferenceSolution reference = referenceSolution(problem, defaultScanCells).value();
        if (reference.worthMoreEffort) {
            prove(problem, reference, Effort::Thorough);
        }
        return reference.optimum.value();
    }

private slots:
    void oneVariableIsProved() {
        struct Case {
            Problem problem;
            double x;
            double value;
        };
        for (const Case& one :
             {Case{typed("x^2 - 5exp(-((x - 0.7312345)/1e-7)^2)", "-1", "1"), 0.7312345,
                   0.7312345 * 0.7312345 - 5},
              Case{typed("abs(x - 1/3)", "0", "1"), 1.0 / 3, 0},
              Case{typed("x ln x", "0", "2"), std::exp(-1.0), -std::exp(-1.0)},
              Case{typed("sqrt(x - 1)", "0", "3"), 1, 0}, Case{typed("x < 1 ? 5 : x", "0", "3"), 1, 1},
              Case{typed("x^2", "-3", "3", {"x >= 2"}), 2, 4}}) {
            const Optimum optimum = optimumOf(one.problem);
            QVERIFY2(optimum.statusId() == "proved", one.problem.echo.c_str());
            QCOMPARE(optimum.places.size(), 1);
            VERIFY_NEAR(optimum.places[0][0].middle(), one.x, 1e-8);
            VERIFY_NEAR(optimum.value, one.value, 1e-9);
        }
    }

    void proofsAgreeWithThePublishedValuesOfHansensFunctions() {
        for (int number = 1; number <= 20; ++number) {
            Problem problem = named("hansen-" + std::to_string(number));
            const Optimum known = *std::exchange(problem.knownOptimum, std::nullopt);
            const Optimum proved = optimumOf(problem);
            QVERIFY2(proved.proved && proved.places.size() == known.places.size(), problem.echo.c_str());
            VERIFY_NEAR(proved.value, known.value, 1e-6 * std::max(std::abs(known.value), 1.0));
        }
    }

    void standardFunctionsAreProvedWithAllTheirOptimisers() {
        const std::map<std::string, std::size_t> counts{
            {"Branin", 3}, {"Six-hump camel", 2}, {"Himmelblau", 4}, {"Shubert", 18}};
        for (const StandardProblem& problem : boxProblems()) {
            if (problem.name == "Bukin 6") {
                continue; // The floor of its ravine has no bound on its slope.
            }
            const Optimum optimum = optimumOf(scaled(problem));
            QVERIFY2(optimum.proved && errorOf(problem, {}, optimum.value) < 1e-8, problem.name.c_str());
            QCOMPARE(optimum.places.size(), counts.contains(problem.name) ? counts.at(problem.name) : 1);
        }
    }

    void constraintsAreIncluded() {
        const Optimum onCircle = optimumOf(makeProblem({.formula = "x*y",
                                                        .bounds = {{{"-3", "3"}}},
                                                        .constraints = {{"x^2 + y^2 = 2"}},
                                                        .maximize = true}));
        QVERIFY(onCircle.proved);
        QCOMPARE(onCircle.places.size(), 2);
        VERIFY_NEAR(onCircle.value, 1, 1e-9);
        VERIFY_NEAR(onCircle.distanceTo(std::vector{-1.0, -1.0}), 0, 1e-5);
    }

    void aPoleIsNoOptimum() {
        for (const Problem& problem :
             {typed("1/(x - 0.3)", "-1", "1"), typed("x^2 + 1e-6 ln(abs(x - 0.3))", "-1", "1")}) {
            const Optimum optimum = optimumOf(problem);
            QVERIFY2(optimum.unbounded && !optimum.proved, problem.echo.c_str());
            VERIFY_NEAR(optimum.places[0][0].middle(), 0.3, 1e-9);
        }
    }

    void theLipschitzConstantIsBoundedFromAbove() {
        const auto boundOf = [](const Problem& problem) {
            return referenceSolution(problem, defaultScanCells)->provedLipschitz;
        };
        const double ofSine = boundOf(typed("3 sin(2x)", "0", "5"));
        QVERIFY(ofSine >= 6 && ofSine < 6.06);
        // The needle's steepest slope is √(2/e)·1e7, which no scan sees.
        QVERIFY(boundOf(typed("exp(-((x - 0.7312345)/1e-7)^2)", "-1", "1")) >= 8.577e6);
        QVERIFY(std::isinf(boundOf(typed("sqrt(x)", "0", "1"))));
        QVERIFY(std::isinf(boundOf(typed("floor(x)", "0", "3"))));
        QVERIFY(std::isnan(boundOf(named("hill"))));
    }

    void anEstimateIsNeverWorseThanARun() {
        // Too many variables for a quick proof, and a well that only the start lies in.
        std::string wells = "0";
        std::string distance = "0";
        for (int i = 1; i <= 12; ++i) {
            const std::string x = "x" + std::to_string(i);
            wells += "+" + x + "^2";
            distance += "+(" + x + "-3)^2";
        }
        const Results results = computeResults({{.formula = "min(" + wells + "; 1e4(" + distance + ") - 1)",
                                                 .bounds = {{{"-5", "5"}}},
                                                 .start = "3;3;3;3;3;3;3;3;3;3;3;3.001"},
                                                {{"bfgs"}}});
        const Trace& trace = results.methods[0].trace();
        VERIFY_NEAR(trace.value(trace.best()), -1, 1e-9);
        QVERIFY(results.optimum()->value <= trace.value(trace.best()) + 1e-12);

        Problem model = named("grishagin");
        ReferenceSolution poor{Optimum{{Box(2, {0.5, 0.5})}, 0, true}};
        const std::vector x{0.2, 0.7};
        QVERIFY(improveEstimate(model, poor, x));
        QVERIFY(poor.optimum->estimated && poor.optimum->value <= model.objective(x));
    }
};

const bool optimumSuite = addSuite<OptimumTest>();
#include "optimum_test.moc"
