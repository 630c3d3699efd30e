#include "core/analysis/basins.hpp"
#include "core/analysis/polish.hpp"
#include "core/analysis/results.hpp"
#include "core/analysis/sampled_grid.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void multistartAgreesWithTheCatalogue() {
        for (const CatalogueEntry& entry : problemsInSeveralVariables()) {
            const Problem problem = named(entry.id);
            const std::optional<Optimum> found = estimateByMultistart(problem);
            QVERIFY2(found && problem.knownOptimum, entry.id.c_str());
            VERIFY_NEAR(found->value, problem.knownOptimum->value, 1e-7);
            for (const Box& place : problem.knownOptimum->places) {
                VERIFY_NEAR(problem.objective(middleOf(place)), problem.knownOptimum->value, 1e-13);
                QVERIFY2(found->distanceTo(middleOf(place)) < 1e-3, entry.id.c_str());
            }
        }
        QVERIFY(!estimateByMultistart(from("x + y^2", "0;0")));
    }

    void ordersOfConvergence() {
        const Problem smooth = from("exp(x) - x + exp(y) - y", "1.5;1");
        const Optimum origin{{{{0, 0}, {0, 0}}}, 2};
        VERIFY_NEAR(Convergence(smooth, *run(smooth, "newton", {{"eps", "1e-10"}}), &origin).order, 2.0, 0.1);
        // The slower of the two factors 1 − h·λ is 0.8.
        const Problem bowl = from("x^2 + 3y^2", "1;1");
        const Convergence linear(bowl, *run(bowl, "gradient", {{"step", "0.1"}}), &origin);
        VERIFY_NEAR(linear.order, 1.0, 0.01);
        VERIFY_NEAR(linear.rate, 0.8, 0.001);
        VERIFY_NEAR(linear.samples.front().gradient, std::hypot(2, 6), 1e-9);
    }

    void aRunIsMeasuredAgainstTheMinimumThatItReaches() {
        const Problem problem = named("rastrigin");
        const Convergence convergence(problem, *run(problem, "newton-modified"), &*problem.knownOptimum);
        QVERIFY(convergence.againstLocal && convergence.samples.back().error < 1e-6);
    }

    void isolinesLieOnTheirLevelsAndReachIntoTheRavine() {
        const Problem problem = named("rosenbrock");
        const SampledGrid grid = *SampledGrid::sample(problem.objective, problem.bounds,
                                                      {{0, 1}, {-2, 2}, {-1, 3}, {0, 0}}, 240, 240);
        const std::vector<double> levels = grid.levels(16, false);
        QVERIFY(levels.size() > 12 && levels.front() < 0.5 && levels.back() > 500);
        for (const double level : levels) {
            const std::vector<Vertex> ends = grid.isoline(level);
            QVERIFY(!ends.empty() && ends.size() % 2 == 0);
            for (const Vertex& end : ends) { // Linear interpolation errs by up to h²·f″/8.
                VERIFY_NEAR(problem.objective(std::array{end.x, end.y}), level, 0.2);
            }
        }
    }

    void basinsOfADoubleWell() {
        const Basins basins =
            *Basins::reference(from("(x^2 - 1)^2 + y^2", "0;0"), {"gradient", {{"step", "0.02"}}},
                               {{0, 1}, {-1.5, 1.5}, {-1, 1}, {0, 0}}, 3);
        // The middle column runs into the saddle.
        QCOMPARE(basins.cells, (std::vector{0, -1, 1, 0, -1, 1, 0, -1, 1}));
        VERIFY_NEAR(basins.minima[0][0], -1.0, 1e-5);
    }

    void refinedBasinsAreThoseOfEveryStart() {
        const Problem problem = from("((x + y/3)^2 - 1)^2 + y^2", "0;0");
        const MethodSetup setup{"gradient", {{"step", "0.02"}}};
        const Plane plane{{0, 1}, {-1.5, 1.4}, {-1, 1}, {0, 0}};
        const Basins refined = *Basins::reference(problem, setup, plane, 8)->refined(problem, setup);
        QCOMPARE(refined.minima.size(), 2);
        QCOMPARE(refined.cells, Basins::reference(problem, setup, plane, 16)->cells);
    }

    void aSaddleIsNotMeasuredAsALocalOptimum() {
        const Results results =
            computeResults({{.formula = "x^2 - y^2 + y^4/4", .start = "2;0"}, {{"bfgs"}}});
        QVERIFY(!results.methods[0].convergence->againstLocal);
    }

    void timelineAtBothGrains() {
        MethodResult result = computeResults({{.id = "example-nelder-mead"}, {{"nelder-mead"}}}).methods[0];
        QCOMPARE(result.lastStep(), result.trace().stepCount());
        result.grain = Grain::Iterations;
        QCOMPARE(result.lastStep(), result.trace().iterations() + 1);
        QCOMPARE(result.trialsAt(2), 5); // Three vertices, a reflection and an expansion.
        QCOMPARE(result.stepShowing(4), 2);
        QCOMPARE(result.stepShowing(5), 3);
    }

    void aRuleOfOnesOwnIsDrawnRightlyWhileItsRivalIsRecomputed() {
        Experiment experiment{{.id = "hansen-2"},
                              {{.id = "custom"}, {.id = "strongin", .identity = SetupId{1}}}};
        const Results shown = computeResults(experiment);
        const auto heights = [&] {
            std::vector<double> all;
            for (const Shape& shape : shown.methods[0].drawingAt(SIZE_MAX, shown.problem.view[0], 2000)) {
                if (const auto* bars = std::get_if<Bars>(&shape.form)) {
                    std::ranges::transform(bars->bars, std::back_inserter(all), &Bars::Bar::height);
                }
            }
            return all;
        };
        const std::vector<double> expected = heights();
        QVERIFY(expected.size() > 10);
        experiment.methods[1].settings["r"] = "3";
        std::atomic<int> wrong = 0;
        std::thread worker([&] {
            for (int edit = 0; edit < 300; ++edit) {
                wrong +=
                    computeResults(experiment, &shown).methods[0].drawsBars && heights() == expected ? 0 : 1;
            }
        });
        for (int frame = 0; frame < 1500; ++frame) {
            wrong += heights() == expected ? 0 : 1;
        }
        worker.join();
        QCOMPARE(wrong, 0);
    }
};

const bool studySuite = addSuite<StudyTest>();
#include "study_test.moc"

#include <atomic>
#include <thread>
