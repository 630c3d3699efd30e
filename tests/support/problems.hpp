#pragma once

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/text/input_error.hpp"

namespace extremum::test {

inline Problem typed(std::string formula, std::string a, std::string b,
                     std::vector<std::string> constraints = {}) {
    return makeProblem({.formula = std::move(formula),
                        .bounds = {{{std::move(a), std::move(b)}}},
                        .constraints = std::move(constraints)});
}

/// Without bounds.
inline Problem from(std::string formula, std::string start) {
    return makeProblem({.formula = std::move(formula), .start = std::move(start)});
}

inline Problem named(std::string id, std::uint64_t seed = 1) {
    return makeProblem({.id = std::move(id), .seed = seed});
}

inline std::shared_ptr<const Trace> run(const Problem& problem, std::string_view method,
                                        const Settings& settings = {}, const RunOptions& options = {}) {
    return solve(problem, methodById(method), settings, options);
}

/// Problems of the catalogue that the method is meant for, the plainest first.
inline std::vector<std::string> problemsFor(const Method& method) {
    std::vector<std::string> ids;
    for (const char* id : {"hansen-2", "himmelblau", "rastrigin", "gaps", "strongin-barkalov",
                           "exercise-inequality", "example-lagrange", "example-integer", "lp-two-phases",
                           "example-salesman", "salesman", "example-knapsack", "example-assembly",
                           "example-partition", "tests", "binh-korn", "fonseca-fleming"}) {
        const Problem problem = named(id);
        const bool roomy = method.needs.mostVariables == 1 || problem.dimension() > 1;
        if (!misfit(method, problem) && roomy &&
            (method.family != MethodFamily::Constrained || !problem.constraints.empty())) {
            ids.emplace_back(id);
        }
    }
    return ids;
}

inline std::vector<double> placesOf(const Trace& trace) {
    std::vector<double> places(trace.trialCount());
    for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
        places[trial] = trace.x(trial);
    }
    return places;
}

inline std::string wordsOf(const Step& step) {
    std::string words = step.title.render();
    for (const Paragraph& paragraph : step.explanation) {
        words += "\n" + paragraph.text.render();
    }
    return words;
}

/// The error that `action` ends in, if any.
template <class Action>
std::optional<InputError> refusal(Action action) {
    try {
        static_cast<void>(action());
    } catch (const InputError& error) {
        return error;
    }
    return std::nullopt;
}

} // namespace extremum::test
