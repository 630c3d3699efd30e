#include "core/study/results.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/engine/scene.hpp"

namespace extremum {
namespace {

std::shared_ptr<const IndexedRun> reusableRun(const Experiment& experiment, const MethodSetup& setup,
                                              const Results* previous) {
    if (previous == nullptr || previous->experiment.maxTrials != experiment.maxTrials ||
        previous->experiment.continueTo != experiment.continueTo) {
        return nullptr;
    }
    const auto same = std::ranges::find(previous->methods, setup, &MethodResult::setup);
    const bool usable =
        same != previous->methods.end() && same->trace().stop().reason != StopReason::Cancelled;
    return usable ? same->run : nullptr;
}

} // namespace

Drawing MethodResult::drawingAt(std::size_t step, Range x, int columns) const {
    const std::size_t steps = stepsAt(step);
    if (steps == 0) {
        return {};
    }
    Drawing drawing = trace().step(steps - 1).geometry;
    trace().record(steps - 1).draw(
        {trace(), run->byPlace, static_cast<TrialId>(trialsAt(step) - 1), x, std::max(columns, 1)}, drawing);
    return drawing;
}

std::size_t Results::lastStep() const {
    std::size_t last = 0;
    for (const MethodResult& result : methods) {
        last = std::max(last, result.trace().stepCount());
    }
    return last;
}

Results computeResults(const Experiment& experiment, const Results* previous, const Progress& progress) {
    Results results{experiment, makeProblem(experiment.problem)};
    const Problem& problem = results.problem;
    if (previous != nullptr && previous->experiment.problem != experiment.problem) {
        previous = nullptr;
    }
    // Each method is one stage of the work, and the survey is the last.
    const auto stage = [&](std::size_t number) -> Progress {
        return [&, number](std::size_t done, std::size_t total) {
            return !progress || progress(number * total + done, (experiment.methods.size() + 1) * total);
        };
    };
    for (const MethodSetup& setup : experiment.methods) {
        const Method& method = methodById(setup.id);
        if (misfit(method, problem)) {
            continue;
        }
        std::shared_ptr<const IndexedRun> run = reusableRun(experiment, setup, previous);
        if (!run) {
            run = std::make_shared<IndexedRun>(solve(problem, method, setup.settings,
                                                     experiment.optionsFor(setup),
                                                     stage(results.methods.size())));
        }
        results.methods.push_back({setup, &method, setupLabel(setup, experiment.methods), std::move(run)});
    }
    if (previous != nullptr && previous->survey) {
        results.survey = previous->survey;
    } else if (problem.dimension() == 1 && std::isfinite(problem.bounds[0].length())) {
        results.survey = surveyProblem(problem, defaultSurveyCells, stage(experiment.methods.size()));
    }
    for (MethodResult& result : results.methods) {
        const Drawing last = result.drawingAt(SIZE_MAX, problem.bounds[0], 1);
        result.drawsBars = std::ranges::count(last, Layer::Characteristics, &Shape::layer) != 0;
        if (results.optimum() != nullptr) {
            const double eps =
                Parameters(result.method->parameters, result.setup.settings).numberOr("eps", 0);
            result.accuracy.emplace(result.trace(), *results.optimum(), eps);
        }
    }
    return results;
}

} // namespace extremum
