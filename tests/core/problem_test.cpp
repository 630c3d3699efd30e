#include "core/analysis/accuracy.hpp"
#include "core/analysis/reference_solution.hpp"
#include "core/math/random.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <numbers>

using namespace extremum;
using namespace extremum::test;

class ProblemTest : public QObject {
    Q_OBJECT

private slots:
    void estimateAgreesWithCatalogue_data() {
        QTest::addColumn<QString>("id");
        int rows = 0;
        for (const CatalogueEntry& entry : catalogue()) {
            if (entry.optimum && entry.bounds.size() == 1) {
                QTest::newRow(entry.id.c_str()) << QString::fromStdString(entry.id);
                ++rows;
            }
        }
        QVERIFY(rows >= 20);
    }

    void estimateAgreesWithCatalogue() {
        QFETCH(QString, id);
        Problem problem = named(id.toStdString());
        const Optimum known = *std::exchange(problem.knownOptimum, std::nullopt);
        const Optimum found = *scanForReference(problem)->optimum;
        QVERIFY(found.estimated && !known.estimated && !found.unbounded);
        QCOMPARE(found.places.size(), known.places.size());
        VERIFY_NEAR(found.value, known.value, 1e-12 * std::max(1.0, std::abs(known.value)));
        for (std::size_t i = 0; i < known.places.size(); ++i) {
            VERIFY_NEAR(found.places[i][0].from, known.places[i][0].from, 1e-9);
            VERIFY_NEAR(found.places[i][0].to, known.places[i][0].to, 1e-9);
        }
    }

    void estimateOfAwkwardFunctions() {
        const auto estimate = [](const char* formula, const char* a, const char* b) {
            return scanForReference(typed(formula, a, b))->optimum;
        };
        QVERIFY(!estimate("sqrt(-1-x^2)", "0", "1"));
        QCOMPARE(estimate("7", "0", "1")->places, (std::vector<Box>{{{0, 1}}}));
        QCOMPARE(estimate("sqrt(x)", "-1", "1.1")->places, (std::vector<Box>{{{0, 0}}}));
        QCOMPARE(estimate("|sin x|", "1", "10")->places.size(), 3);
        QCOMPARE(estimate("sin^2(x)", "1", "10")->places.size(), 3);
        QCOMPARE(estimate("cos x + 1e-9x", "0", "20")->places.size(), 1);
        QCOMPARE(estimate("-(x-1)^2 + 3 -> max", "0", "2.3")->value, 3.0);
        QVERIFY(estimate("ln x", "-1", "1")->unbounded);
        QVERIFY(estimate("1/x", "-1", "2")->unbounded);
        QVERIFY(estimate("tg x", "0", "3")->unbounded);
        QVERIFY(!estimate("x ln x", "-1", "1")->unbounded);
    }

    void lipschitzEstimate() {
        VERIFY_NEAR(scanForReference(typed("3 sin 2x", "0", "5"))->lipschitz.at(0), 6.0, 1e-5);
    }

    void referenceScanCanBeCancelled() {
        QVERIFY(
            !scanForReference(named("hill"), 1000, [](std::size_t done, std::size_t) { return done < 10; }));
    }

    void hillFollowsItsDefinition() {
        Random random(7);
        const double x = 0.37;
        double expected = 0;
        for (int i = 0; i <= 13; ++i) {
            expected += random.uniform({-1, 1}) * std::sin(2 * std::numbers::pi * i * x);
            expected += random.uniform({-1, 1}) * std::cos(2 * std::numbers::pi * i * x);
        }
        VERIFY_NEAR(named("hill", 7).objective({&x, 1}), expected, 1e-13);
    }

    void seedsNameTheSameFunctionsForEver() {
        // The standard fixes the engine's 10,000th number at this seed.
        Random random(5489);
        for (int i = 1; i < 10'000; ++i) {
            random.unit();
        }
        QCOMPARE(random.unit(), static_cast<double>(9981545732273789042ULL >> 11U) * 0x1p-53);
    }

    void shekelFollowsItsDefinition() {
        Random random(7);
        const double x = 3.7;
        double expected = 0;
        for (int i = 1; i <= 10; ++i) {
            const double k = random.uniform({5, 25});
            const double a = random.uniform({0, 10});
            expected -= 1 / (k * std::pow(x - a, 2) + random.uniform({1, 1.2}));
        }
        VERIFY_NEAR(named("shekel", 7).objective({&x, 1}), expected, 1e-14);
    }

    void badProblemsNameTheField() {
        QCOMPARE(refusal([] { return typed("x", "2", "1"); })->field(), "bounds");
        QCOMPARE(refusal([] { return typed("x", "1", "1"); })->field(), "bounds");
        QCOMPARE(refusal([] { return typed("x2", "0", "1"); })->field(), "formula");
        QCOMPARE(refusal([] { return typed("x", "0", "1", {"x", "x <"}); })->field(), "constraint 2");
        QCOMPARE(refusal([] { return named("hansen-21"); })->field(), "problem");
        QCOMPARE(refusal([] { return makeProblem({.id = "linear", .start = "2"}); })->field(), "start");
    }

    void changedProblemForgetsItsKnownOptimum() {
        QVERIFY(!makeProblem({.id = "hansen-2", .maximize = true}).knownOptimum);
        QVERIFY(!makeProblem({.id = "hansen-2", .bounds = {{{"0", "1"}}}}).knownOptimum);
    }

    void accuracyFollowsTheBestPoint() {
        const Problem problem = named("parabola");
        const auto trace =
            run(problem, "manual", {}, {.manualTrials = {{0, {4}}, {0, {5}}, {0, {2.25}}, {0, {2}}}});
        const Accuracy accuracy(*trace, *problem.knownOptimum, 0.5);
        QCOMPARE(accuracy.after(0), nullptr);
        QCOMPARE(accuracy.after(2)->x, 2.0);
        QCOMPARE(accuracy.after(3)->f, 0.0625);
        QCOMPARE(accuracy.after(4)->x, 0.0);
        QVERIFY(!accuracy.reachedAt(2));
        QCOMPARE(accuracy.reachedAt(4), 3);
        const Accuracy wrong(*trace, {{{{4, 4}}}, 4, true}, 0.5);
        QVERIFY(!wrong.beatsEstimate(2) && wrong.beatsEstimate(3));
    }
};

const bool problemSuite = addSuite<ProblemTest>();
#include "problem_test.moc"
