#include "core/engine/method.hpp"
#include "core/methods/interval/bracket.hpp"

namespace extremum {
namespace {

Task<Stop> goldenSection(Search& search) {
    Bracket bracket(search);
    for (;;) {
        co_await bracket.admitOthers();
        // Measured from the kept point rather than mirrored, which would multiply its rounding by 2.6 a step.
        const GoldenPoint point(bracket);
        if (const std::optional<Stop> stop = bracket.stopBefore(point.x())) {
            co_return *stop;
        }
        bracket.add(co_await search.trial(point.x()));
        bracket.narrow(goldenLength(search.bounds()[0], search.trace().trialCount()));
        co_yield bracket.step("golden", Text("Golden section"), point);
    }
}

} // namespace

Method goldenMethod() {
    return {.id = "golden",
            .name = Text("Golden section"),
            .summary = Text(
                "Compares two points that divide the interval in the golden ratio. One of them serves again, "
                "so each trial leaves 0.618 of the interval."),
            .parameters = {bracketAccuracy()},
            .run = goldenSection,
            .family = MethodFamily::Unimodal};
}

} // namespace extremum
