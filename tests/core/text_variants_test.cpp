#include "core/methods/discrete/genetic_operators.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

/// The variants that the course texts teach, against the texts' own numbers where those survive.
class TextVariantsTest : public QObject {
    Q_OBJECT

    static std::vector<Step> stepsOf(const Trace& trace, std::string_view action) {
        std::vector<Step> steps;
        for (std::size_t number = 0; number < trace.stepCount(); ++number) {
            if (Step step = trace.step(number); step.action == action) {
                steps.push_back(std::move(step));
            }
        }
        return steps;
    }

    static Location at(const Trace& trace, TrialId trial) {
        return {trace.point(trial).begin(), trace.point(trial).end()};
    }

    static genetic::Genes genes(std::string_view digits) {
        genetic::Genes result;
        std::ranges::transform(digits, std::back_inserter(result), [](char digit) { return digit == '1'; });
        return result;
    }

private slots:
    void hookeJeevesAcceleratesAndTakesAStepForEachVariable() {
        const auto trace = run(from("(x - 10)^2 + (y - 10)^2", "0; 0"), "hooke-jeeves",
                               {{"step", "1; 0,5"}, {"acceleration", "2"}});
        QCOMPARE(at(*trace, 1), (Location{1, 0}));
        QCOMPARE(at(*trace, 2), (Location{1, 0.5}));
        QCOMPARE(at(*trace, 3), (Location{3, 1.5})); // y¹ + 2(y¹ − y⁰)
        QCOMPARE(at(*trace, 6), (Location{10, 5}));  // From (4; 2), which the exploration has reached.
        for (const char* alpha : {"0.3", "1", "2", "3.5"}) {
            const auto whole =
                run(named("himmelblau"), "hooke-jeeves", {{"step", "1; 0.25"}, {"acceleration", alpha}});
            QCOMPARE(whole->stop().reason, StopReason::Accuracy);
            QVERIFY(whole->value(whole->best()) < 1e-9);
        }
        QCOMPARE(
            refusal([] { return run(named("himmelblau"), "hooke-jeeves", {{"step", "1; 2; 3"}}); })->field(),
            "step");
    }

    /// With F₁ = F₂ = 1, the survey's n trials begin at F(n − 1)/F(n + 1) and leave 1/F(n + 1) and the
    /// offset.
    void fibonacciMakesTheTrialsThatItIsGiven() {
        std::vector<double> f{0, 1, 1};
        for (std::size_t n = 2; n <= 55; ++n) {
            f.push_back(f[n] + f[n - 1]);
            for (const char* formula : {"|x - 0.3|", "x", "-x"}) {
                const auto trace = run(typed(formula, "0", "1"), "fibonacci", {{"n", std::to_string(n)}});
                QCOMPARE(trace->trialCount(), n);
                QCOMPARE(trace->stop().reason, StopReason::Accuracy);
                VERIFY_NEAR(trace->x(0), f[n - 1] / f[n + 1], 1e-15);
                VERIFY_NEAR(trace->stop().value * f[n + 1], 1.005, 0.0055);
            }
        }
        QCOMPARE(run(named("parabola"), "fibonacci", {{"n", "6"}}, {.continueTo = 12})->trialCount(), 12);
    }

    void theGradientStepIsSplitByAnyFactor() {
        // The gradient at (−2; 3) is (−19; 8), and the step 1 fails.
        const auto trace = run(named("example-gradient"), "gradient", {{"step", "1"}, {"split", "0.2"}});
        QCOMPARE(at(*trace, 1), (Location{17, -5}));
        VERIFY_NEAR(separation(trace->iteratePoint(1), std::array{1.8, 1.4}), 0, 1e-14);
    }

    void tables31And32OfTheCourse() {
        const auto first = run(from("4x1^2 + 4x1 + x2^2 - 8x2 + 0.01(2x1 - x2 - 6)^2", "0; 0"), "gradient",
                               {{"rule", "split"}, {"stop", "step"}, {"eps", "0.01"}});
        const std::vector<Location> rows{
            {0, 0}, {-1.88, 3.94}, {-0.4315, 3.92075}, {-0.4461, 3.9136}, {-0.446, 3.90819}};
        QCOMPARE(first->iterates().size(), rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            VERIFY_NEAR(separation(first->iteratePoint(row), rows[row]), 0, 1e-4);
        }
        QCOMPARE(first->stop().reason, StopReason::Accuracy);
        const auto stages =
            run(named("example-penalty"), "penalty",
                {{"gamma", "0.01"}, {"inner", "gradient"}, {"inner.stop", "step"}, {"inner.eps", "0.01"}},
                {.maxTrials = 60});
        VERIFY_NEAR(separation(stages->iteratePoint(1), rows.back()), 0, 1e-4);
        // Row 11 of table 3.2 is the first whose step is under 0.01. The text makes one more.
        VERIFY_NEAR(separation(stages->iteratePoint(2), std::array{-0.04041, 3.104228}), 0, 1e-4);
    }

    void everyLocalMethodStopsByTheChosenRule() {
        const Problem problem = makeProblem(
            {.formula = "(x - 1)^2 + 2(y + 0.5)^2 + 0.1x^4", .bounds = {{{"-3", "3"}}}, .start = "2; 1"});
        for (const Method& method : methods()) {
            if (method.improve == nullptr || method.family == MethodFamily::Constrained) {
                continue;
            }
            for (const auto& [rule, words] : {std::pair{"gradient", "The gradient has length"},
                                              {"step", "The last step has length"},
                                              {"value", "changed the value by"},
                                              {"all", "None of these exceeds"}}) {
                Settings settings{{"stop", rule}, {"eps", "0.001"}};
                if (method.id == "blind") {
                    settings["shrink"] = "0.5";
                }
                const auto trace = solve(problem, method, settings, {.maxTrials = 20'000, .assessed = false});
                const Stop& stop = trace->stop();
                const std::string name = std::string(method.id) + ", " + rule + ": " + stop.message.render();
                // With a step that never shrinks, RMSprop circles the minimum for ever.
                QVERIFY2(method.id == "rmsprop" ||
                             (stop.reason == StopReason::Accuracy && stop.value <= 0.001 &&
                              name.find(words) != std::string::npos),
                         name.c_str());
            }
        }
    }

    void aChosenRuleCanBeGonePastAndIsAssessed() {
        const Settings byValue{{"stop", "value"}, {"eps", "0.01"}};
        const auto stopped = run(named("example-gradient"), "steepest", byValue);
        QCOMPARE(
            run(named("example-gradient"), "steepest", byValue, {.continueTo = stopped->trialCount() + 5})
                ->trialCount(),
            stopped->trialCount() + 5);
        // Tiny steps far from the minimum meet the rule at once.
        QCOMPARE(
            run(named("example-gradient"), "gradient", {{"stop", "step"}, {"step", "1e-9"}})->stop().reason,
            StopReason::Stalled);
    }

    void aWeightStandsInsideThePower() {
        // With c = 10 and γ = 0.01 the first stage is that of γ = 1.
        const auto trace = run(named("example-penalty"), "penalty", {{"gamma", "0.01"}, {"weights", "10"}});
        VERIFY_NEAR(separation(trace->iteratePoint(1), std::array{4.0 / 3, 1.0 / 3}), 0, 1e-5);
        QCOMPARE(run(named("example-penalty"), "penalty", {{"weights", "0.01"}})->stop().reason,
                 StopReason::Accuracy);
        QCOMPARE(
            refusal([] { return run(named("example-penalty"), "penalty", {{"weights", "1; 2"}}); })->field(),
            "weights");
    }

    /// The violation at the stage's minimum is 11/(1 + 2γ).
    void theAdaptiveScheduleFollowsTheViolation() {
        const auto trace = run(
            named("example-penalty"), "penalty",
            {{"gamma", "0.01"}, {"schedule", "adaptive"}, {"alpha", "0.5"}, {"beta1", "3"}, {"nu", "0.5"}});
        const std::vector<Step> stages = stepsOf(*trace, "stage");
        const std::array gammas{0.01, 0.1, 3.0, 30.0, 300.0}; // Only 10.8 to 9.2 is too slow a fall.
        for (std::size_t stage = 0; stage < gammas.size(); ++stage) {
            VERIFY_NEAR(stages[stage].quantity("coefficient"), gammas[stage], 1e-9);
            VERIFY_NEAR(stages[stage].quantity("accuracy"), 0.001 * std::pow(0.5, stage), 1e-15);
        }
        QCOMPARE(stages.back().quantity("accuracy"), 1e-6);
        QCOMPARE(trace->stop().reason, StopReason::Accuracy);
        // A rough stage is not the last, even where no constraint is in the way.
        const Problem inside =
            makeProblem({.formula = "(x - 1)^4 + y^2", .constraints = {{"x <= 9"}}, .start = "3; 3"});
        QCOMPARE(stepsOf(*run(inside, "penalty", {{"schedule", "adaptive"}}), "stage").size(), 2);
    }

    void tables53To56OfTheCourse() {
        QCOMPARE(genetic::crossed(genes("00011"), genes("11000"), 2, 5), genes("00000"));
        QCOMPARE(genetic::crossed(genes("01001"), genes("00110"), 2, 5), genes("01110"));
        QCOMPARE(genetic::mutated(genes("10001"), genetic::Mutation::Inversion, 2, false), genes("10101"));
        QCOMPARE(genetic::mutated(genes("10001"), genetic::Mutation::Random, 0, true), genes("10001"));
        QCOMPARE(genetic::mutated(genes("10001"), genetic::Mutation::Neighbour, 1, false), genes("11001"));
        QCOMPARE(genetic::mutated(genes("10001"), genetic::Mutation::Neighbour, 4, true), genes("10000"));
        const std::vector<genetic::Individual> children{
            {genes("00010"), 15}, {genes("10101"), 50}, {genes("01001"), 37},
            {genes("10001"), 30}, {genes("00110"), 35}, {genes("00011"), 34},
            {genes("01010"), 33}, {genes("01000"), 18}, {genes("00101"), 31}};
        const auto valuesAfter = [&](genetic::Selection selection) {
            std::vector<double> values;
            std::ranges::transform(genetic::survivors({{genes("01001"), 37}}, children, selection, 6),
                                   std::back_inserter(values), &genetic::Individual::value);
            return values;
        };
        QCOMPARE(valuesAfter(genetic::Selection::Offspring), (std::vector<double>{50, 37, 35, 34, 33, 31}));
        QCOMPARE(valuesAfter(genetic::Selection::Elite), (std::vector<double>{50, 37, 37, 35, 34, 33}));
    }

    void theTextsPopulationBreedsNineChildrenThatFit() {
        RunOptions options;
        for (const char* individual : {"10001", "00110", "01001", "00011", "11000", "10100"}) {
            const genetic::Genes own = genes(individual);
            options.manualTrials.push_back({0, {own.begin(), own.end()}});
        }
        for (const char* kind : {"inversion", "random", "neighbour", "all"}) {
            const auto trace = run(named("example-genetic"), "knapsack-genetic",
                                   {{"size", "6"},
                                    {"selection", "offspring"},
                                    {"crossover", "half"},
                                    {"overweight", "reject"},
                                    {"mutations", kind}},
                                   options);
            QCOMPARE(trace->iterates()[0].trials, 6);
            QCOMPARE(trace->iterates()[1].trials, 15);
            std::vector<double> values;
            for (TrialId trial = 6; trial < 15; ++trial) {
                QVERIFY(trace->feasible(trial));
                values.push_back(trace->value(trial));
            }
            std::ranges::sort(values, std::greater());
            QCOMPARE(stepsOf(*trace, "generation")[1].question->answer, values[5]);
        }
    }
};

const bool textVariantsSuite = addSuite<TextVariantsTest>();
#include "text_variants_test.moc"
