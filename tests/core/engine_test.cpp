#include "core/engine/sorted_trials.hpp"
#include "core/methods/common/given_trial.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <map>
#include <set>

using namespace extremum;
using namespace extremum::test;

namespace {

Task<double> probe(Search& search, double x) {
    const Trial trial = co_await search.trial(x);
    co_yield GivenTrial(GivenTrial::Source::Start, x);
    co_return trial.z;
}

Task<double> probePair(Search& search, double x) {
    const double first = co_await probe(search, x);
    const double second = co_await probe(search, x / 2);
    co_return first + second;
}

Task<Stop> nestedMethod(Search& search) {
    const double first = co_await probePair(search, 1);
    const double second = co_await probePair(search, 0.25);
    co_return Stop{StopReason::Optimal, {}, first + second};
}

const Method& nested() {
    static const Method method{"nested", Text(""), Text(""), Text(""), {}, nestedMethod};
    return method;
}

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void nestedTasksPauseAtEveryStep() {
        Run stepped(named("linear"), nested());
        for (std::size_t made = 1; made <= 4; ++made) {
            QVERIFY(stepped.advance());
            QCOMPARE(stepped.trace()->trialCount(), made);
        }
        QVERIFY(!stepped.advance());
        QCOMPARE(stepped.trace()->stop().value, 1.875);
    }

    void budgetEndsANestedTask() {
        const auto trace = solve(named("linear"), nested(), {}, {.maxTrials = 3});
        QCOMPARE(trace->trialCount(), 3);
        QCOMPARE(trace->stop().reason, StopReason::Budget);
    }

    void failuresReachTheCaller() {
        Problem problem = named("linear");
        problem.objective = [](Point) -> double { throw std::domain_error("broken"); };
        QVERIFY_THROWS_EXCEPTION(std::domain_error, static_cast<void>(solve(problem, nested())));
    }

    void cancellingKeepsTheTrials() {
        const auto trace = solve(named("hansen-2"), methodById("scan"), {}, {},
                                 [](std::size_t done, std::size_t) { return done < 10; });
        QCOMPARE(trace->stop().reason, StopReason::Cancelled);
        QCOMPARE(trace->trialCount(), 10);
    }

    void badSettingsNameTheField() {
        const Problem problem = named("linear");
        QCOMPARE(refusal([&] { return run(problem, "strongin", {{"r", "1"}}); })->field(), "r");
        QCOMPARE(refusal([&] { return run(problem, "strongin", {{"eps", "-1"}}); })->field(), "eps");
        QCOMPARE(refusal([&] { return run(problem, "strongin", {{"rr", "2"}}); })->field(), "rr");
        QCOMPARE(refusal([&] { return run(problem, "strongin", {}, {.maxTrials = 5'000'001}); })->field(),
                 "max-trials");
        QCOMPARE(refusal([&] { return run(problem, "strongin", {}, {.manualTrials = {{0, {2}}}}); })->field(),
                 "trial");
        QCOMPARE(refusal([] { return run(typed("x", "0", "inf"), "strongin"); })->field(), "method");
        QCOMPARE(refusal([] { return run(typed("x", "0", "1", {"x > 0.5"}), "strongin"); })->field(),
                 "method");
    }

    void sortedTrialsAnswerForAnyStep() {
        const auto trace = run(named("hansen-3"), "strongin");
        const SortedTrials sorted = SortedTrials::byPlace(*trace);
        for (const std::size_t made : {std::size_t{1}, std::size_t{17}, trace->trialCount()}) {
            std::vector<std::size_t> expected(4);
            TrialId nearest = 0;
            for (TrialId trial = 0; trial < made; ++trial) {
                ++expected[std::min(3, static_cast<int>((trace->x(trial) + 10) / 5))];
                nearest = std::abs(trace->x(trial) - 1) < std::abs(trace->x(nearest) - 1) ? trial : nearest;
            }
            QCOMPARE(sorted.histogram({-10, 10}, 4, made), expected);
            QCOMPARE(sorted.nearest(1, made), nearest);
        }
    }

    void thinningKeepsEveryPixelAndTheFocus() {
        const auto trace = run(named("hansen-2"), "strongin", {{"eps", "0"}}, {.maxTrials = 50'000});
        const SortedTrials sorted = SortedTrials::byPlace(*trace);
        const Range view{5.1, 5.2};
        for (const TrialId made : {100U, 20'000U, 50'000U}) {
            std::vector<double> drawn;
            for (const auto& [first, last] : sorted.stretchesToDraw(view, 100, made, trace->x(made - 1))) {
                for (std::size_t position = first; position < last; ++position) {
                    if (sorted.id(position) < made) {
                        drawn.push_back(sorted.key(position));
                    }
                }
            }
            QVERIFY(drawn.size() < 5000 && std::ranges::is_sorted(drawn));
            QVERIFY(std::ranges::binary_search(drawn, trace->x(made - 1)));
            for (TrialId trial = 0; trial < made; ++trial) {
                const double x = trace->x(trial);
                QVERIFY(!view.contains(x) || *std::ranges::lower_bound(drawn, x) - x < view.length() / 100);
            }
        }
    }

    void stepsCarryTheRolesThatMarkingNeeds() {
        const std::map<std::string_view, StepRole> special{{"start", StepRole::Given},
                                                           {"manual", StepRole::Given},
                                                           {"split", StepRole::Split},
                                                           {"pivot", StepRole::Pivot}};
        std::set<std::string_view> seen;
        std::set<std::string_view> tried;
        for (const char* id :
             {"hansen-2", "himmelblau", "example-nested", "example-simplex", "example-integer", "salesman",
              "knapsack", "assembly", "partition", "tests", "convex-front"}) {
            const Problem problem = named(id);
            RunOptions options{.maxTrials = 30};
            if (std::string_view(id) == "hansen-2") {
                options.manualTrials = {{3, {4.321}}};
            }
            for (const Method& method : methods()) {
                if (misfit(method, problem)) {
                    continue;
                }
                tried.insert(method.id);
                const auto trace = solve(problem, method, {}, options);
                for (std::size_t number = 0; number < std::min<std::size_t>(trace->stepCount(), 12);
                     ++number) {
                    const Step step = trace->step(number);
                    const auto found = special.find(step.action);
                    QVERIFY2(step.role == (found == special.end() ? StepRole::Other : found->second),
                             method.id.data());
                    seen.insert(step.action);
                }
            }
        }
        QCOMPARE(tried.size(), methods().size());
        for (const auto& [action, role] : special) {
            QVERIFY2(seen.contains(action), action.data());
        }
    }

    void familiesDecideLabelsAndNesting() {
        for (const Method& method : methods()) {
            QVERIFY2(method.family != MethodFamily::None, method.id.data());
            QCOMPARE(std::string_view(method.group.source()), familyLabel(method.family).source());
        }
        QCOMPARE(std::string_view(methodById("bfgs").group.source()), "Local, by gradients");
        QVERIFY(methodById("blind").random && !methodById("powell").random);
        std::vector<std::string_view> nesting;
        for (const Parameter::Preset& preset : methodById("nested").parameters[0].presets) {
            nesting.push_back(preset.value);
        }
        QCOMPARE(nesting, (std::vector<std::string_view>{"strongin", "piyavskii", "scan", "local-tuning",
                                                         "hybrid", "kushner", "index", "custom"}));
    }

    void argumentsAreNotTemplates() {
        QCOMPARE(Message::math("%1 and %2", std::string("%2"), -1e-7).render(), "%2 and −1e−7");
    }
};

const bool engineSuite = addSuite<EngineTest>();
#include "engine_test.moc"
