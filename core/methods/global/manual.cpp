#include "core/engine/method.hpp"
#include "core/methods/global/scheme.hpp"

namespace extremum {
namespace {

Task<Stop> searchByHand(Search& search) {
    UserPoints points(search);
    for (std::optional<GivenTrial> given = points.next(); given; given = points.next()) {
        co_await search.trial(given->x());
        search.countIteration();
        co_yield *given;
    }
    co_return Stop{StopReason::Budget, Text("There are no more trials placed by hand.")};
}

} // namespace

Method manualMethod() {
    Parameter accuracy = accuracyParameter();
    accuracy.help = Text("How close to the true optimum a trial must come to count as a hit.");
    return {.id = "manual",
            .name = Text("By hand"),
            .group = globalSearchGroup,
            .summary = Text("You place every trial. Hide the function and try to reach the optimum in fewer "
                            "trials than a method."),
            .parameters = {accuracy},
            .run = searchByHand,
            .needs = {.acceptsInequalities = true},
            .byHand = true};
}

} // namespace extremum
