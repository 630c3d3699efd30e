#include "app/document/method_choice.hpp"

#include "core/engine/registry.hpp"
#include "core/kinds/kind.hpp"

namespace extremum {
namespace {

/// The best known first.
std::vector<std::string_view> candidatesFor(const Problem& problem) {
    if (!problem.criteria.empty()) {
        return {"minimax", "weighted-sum", "nsga2", "epsilon-constraint", "pareto-strongin"};
    }
    const bool linear = !whyNotLinear(problem) && !problem.constraints.empty() && problem.dimension() > 1;
    if (problem.instance || linear || !problem.integerVariables.empty()) {
        return {kindOf(problem.instance ? problem.kind : ProblemKind::Linear).exactMethod(problem)};
    }
    if (!misfit(methodById("strongin"), problem)) {
        return {"strongin", "piyavskii", "scan", "kushner", "local-tuning", "hybrid"};
    }
    if (problem.dimension() == 1 && !misfit(methodById("index"), problem)) {
        return {"index"};
    }
    if (!problem.constraints.empty()) {
        return {"augmented-lagrangian", "penalty"};
    }
    return {"nelder-mead", "bfgs", "hooke-jeeves", "fletcher-reeves", "powell", "newton-modified"};
}

} // namespace

std::vector<MethodSetup> fittedTo(const Problem& problem, const std::vector<MethodSetup>& setups) {
    std::vector<std::string_view> candidates = candidatesFor(problem);
    std::erase_if(candidates, [&](std::string_view id) {
        return misfit(methodById(id), problem) || std::ranges::count(setups, id, &MethodSetup::id) != 0;
    });
    std::vector<MethodSetup> fitted;
    auto next = candidates.begin();
    for (const MethodSetup& setup : setups) {
        if (!misfit(methodById(setup.id), problem)) {
            fitted.push_back(setup);
        } else if (next != candidates.end()) {
            fitted.push_back({.id = std::string(*next++), .identity = setup.identity});
        }
    }
    return fitted.empty() ? setups : fitted;
}

} // namespace extremum
