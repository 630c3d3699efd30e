// A program as a user of the library would write it: only the public headers of docs/development.md, no Qt,
// and every function and member that they promise. If this stops compiling, a promise is broken.

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/engine/trace.hpp"
#include "core/formula/formula.hpp"
#include "core/problem/catalogue.hpp"
#include "core/problem/problem.hpp"

#include <iostream>
#include <source_location>

using namespace extremum;

namespace {

int failures = 0;

void expect(bool holds, std::source_location where = std::source_location::current()) {
    if (!holds) {
        std::cerr << "line " << where.line() << " does not hold\n";
        ++failures;
    }
}

void useFormulas() {
    const std::vector<double> point = readNumbers("2; 3");
    const Formula formula = Formula::objective("x y -> max");
    expect(formula(point) == 6 && formula.dimension() == 2 && formula.echo() == "x·y");
    expect(formula.maximize() == true && formula.notes().empty() && formula.linear() != nullptr);
    expect(Formula::over("b - a", {"a", "b"})(point) == 1);
    expect(readNumber("0,5") == 0.5);
}

void useProblems() {
    const ProblemSpec spec{.id = "",
                           .formula = "x^2",
                           .bounds = {{{"-1", "2"}}},
                           .constraints = {{"x >= 1"}},
                           .maximize = false,
                           .start = "1.5",
                           .seed = 1,
                           .settings = {},
                           .table = ""};
    const Problem problem = makeProblem(spec);
    expect(problem.dimension() == 1 && problem.bounds[0].to == 2 && problem.view[0].from == -1);
    expect(problem.objective(problem.start) == 2.25 && problem.constraints[0].g(problem.start) == -0.5);
    expect(!problem.maximize && !problem.knownOptimum && problem.echo == "x^2" && problem.notes.empty());
    expect(problem.boundsGiven && problem.kind == ProblemKind::Function && !problem.instance);
    expect(!problem.constraints[0].equality && problem.constraints[0].echo == "1 − x ≤ 0");

    const CatalogueEntry& entry = catalogueEntry("hansen-2");
    expect(entry.isTyped() && entry.bounds.size() == 1 && entry.optimum->value < 0 &&
           !entry.optimum->estimated);
    expect(std::ranges::count(catalogue(), entry.id, &CatalogueEntry::id) == 1);
}

void useTrials(const Trace& trace) {
    const TrialId best = trace.best();
    expect(best != noTrial && trace.bestOf(trace.trialCount()) == best && trace.records().back() == best);
    expect(std::abs(trace.x(best) - 5.145735) < 1e-3 && trace.point(best)[0] == trace.x(best));
    expect(trace.value(best) == trace.outcome(best).z && trace.feasible(best) && trace.foundFeasible());
    expect(trace.bounds().size() == 1 && !trace.maximizes() && trace.objectiveIndex() == 1);
    expect(trace.evaluations(trace.trialCount()) == std::vector{trace.trialCount()});
    expect(!trace.placedByHand(best) && trace.iterations() > 0);
    expect(trace.trialsAfter(trace.stepCount()) == trace.trialCount() && trace.stepOf(0) == 0);
    const Step step = trace.step(3);
    expect(step.action == "split" && step.quantity("m") > 0 && !step.title.render().empty());
    expect(trace.record(3).describe(trace, 3).action == step.action && !step.explanation.empty());
    expect(trace.stop().reason == StopReason::Accuracy && stopId(trace.stop().reason) == "accuracy");
    expect(!trace.passedStop() && trace.warnings().empty());
}

void useIterates(const Trace& trace) {
    const Trace::Iterate& last = trace.iterates().back();
    expect(last.z < 1e-8 && last.onPath && last.trials <= trace.trialCount());
    expect(trace.iteratePoint(0)[0] == -1.2 && trace.iteratesAfter(last.steps) == trace.iterates().size());
    expect(trace.iterationsAfter(trace.stepCount()) == trace.iterations());
    expect(trace.derivativeCalls() >= last.derivativeCalls && trace.checkCalls() > 0);
}

void useRuns() {
    const Problem problem = makeProblem({.id = "hansen-2"});
    const Method& method = methodById("strongin");
    expect(method.id == "strongin" && &method == methods().data() && !method.parameters.empty());
    useTrials(*solve(problem, method, {{"r", "2"}, {"eps", "1e-3"}}));
    useIterates(*solve(makeProblem({.id = "rosenbrock"}), methodById("bfgs")));

    const RunOptions options{.maxTrials = 5, .continueTo = 0, .manualTrials = {{0, {4.0}}}, .seed = 1};
    const Progress keepGoing = [](std::size_t /*done*/, std::size_t /*total*/) { return true; };
    expect(solve(problem, method, {}, options, keepGoing)->trialCount() == 5);
    Run run(problem, method, {}, options);
    expect(run.advance());
    run.cancel();
    expect(run.trace()->stop().reason == StopReason::Cancelled && run.trace()->placedByHand(0));
}

void useCriteria() {
    const Problem problem =
        makeProblem({.formula = "x", .bounds = {{{"0", "1"}}}, .criteria = {{"x^2 -> max"}}});
    const auto trace = solve(problem, methodById("minimax"));
    const TrialId last = trace->front().members().back();
    expect(problem.criterionCount() == 2 && trace->criterionCount() == 2 && trace->criteria(last)[1] == -1);
    expect(trace->withUsersSigns(trace->criteria(last))[1] == 1 && trace->value(trace->best()) == 0);
}

} // namespace

int main() {
    try {
        useFormulas();
        useProblems();
        useRuns();
        useCriteria();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return failures == 0 ? 0 : 1;
}
