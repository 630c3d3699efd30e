#include "core/methods/linear/linear_method.hpp"

#include "core/math/limits.hpp"

namespace extremum {

Task<TrialId> tryExact(Search& search, Fractions x, bool feasible) {
    const Location point = toDoubles(x);
    search.setTolerance(feasible ? infinity : 0);
    const Trial trial = co_await search.trial(point);
    if (feasible && trial.defined()) {
        search.preferAsBest(trial.id);
    }
    co_return trial.id;
}

Method linearMethod(std::string_view id, Text name, Text summary, std::vector<Parameter> parameters,
                    Task<Stop> (*run)(Search&)) {
    return {.id = id,
            .name = name,
            .summary = summary,
            .parameters = std::move(parameters),
            .run = run,
            .needs = {.mostVariables = limits::variables,
                      .finiteBounds = false,
                      .acceptsInequalities = true,
                      .acceptsEqualities = true,
                      .kind = ProblemKind::Linear},
            .family = MethodFamily::Linear};
}

} // namespace extremum
