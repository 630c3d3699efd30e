#include "core/engine/method.hpp"
#include "core/engine/task.hpp"
#include "core/math/limits.hpp"
#include "core/methods/common/given_trial.hpp"
#include "core/methods/local/local_method.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

Task<Stop> searchByHand(Search& search) {
    UserPoints points(search);
    for (std::optional<GivenTrial> given = points.next(); given; given = points.next()) {
        co_await search.trial(given->x());
        search.countIteration();
        co_yield *given;
    }
    co_return outOfManualTrials();
}

} // namespace

Method manualMethod() {
    Parameter accuracy = accuracyParameter();
    accuracy.help = Text("How close to the true optimum a trial must come to count as a hit.");
    return {.id = "manual",
            .name = Text("By hand"),
            .summary = Text("You place every trial. Hide the function and try to reach the optimum in fewer "
                            "trials than a method."),
            .parameters = {accuracy},
            .run =
                [](Search& search) {
                    return search.bounds().size() == 1 ? searchByHand(search) : runLocal(search);
                },
            .needs = {.mostVariables = limits::variables,
                      .finiteBounds = false,
                      .acceptsInequalities = true,
                      .mostCriteria = limits::criteria},
            .byHand = true,
            .family = MethodFamily::ByHand};
}

} // namespace extremum
