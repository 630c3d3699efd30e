#include "core/engine/stop.hpp"

#include <array>

namespace extremum {
namespace {

struct StopNames {
    std::string_view id;
    Text label;
};

// In the order of StopReason.
constexpr auto names = std::to_array<StopNames>({
    {"accuracy", Text("stop rule met")},
    {"optimal", Text("optimal")},
    {"budget", Text("out of trials")},
    {"resolution", Text("out of precision")},
    {"stalled", Text("stalled")},
    {"diverged", Text("diverged")},
    {"undefined", Text("undefined")},
    {"infeasible", Text("infeasible")},
    {"unbounded", Text("unbounded")},
    {"cancelled", Text("cancelled")},
});

} // namespace

std::string_view stopId(StopReason reason) {
    return names.at(static_cast<std::size_t>(reason)).id;
}

Text stopLabel(StopReason reason) {
    return names.at(static_cast<std::size_t>(reason)).label;
}

Text Stop::label() const {
    return awaitsUser ? Text("your move") : stopLabel(reason);
}

Stop intervalShortEnough(double length, double eps) {
    return {StopReason::Accuracy,
            Text("The interval to be split next has length %1 ≤ ε = %2.").with(length, eps), length, eps};
}

Stop bracketShortEnough(double length, double eps) {
    return {StopReason::Accuracy, Text("The interval left has length %1 ≤ ε = %2.").with(length, eps), length,
            eps};
}

Stop intervalCannotBeRated(Range interval) {
    return {StopReason::Stalled,
            Text("The characteristic of [%1; %2] is undefined or too large for the computer's "
                 "numbers, so the intervals cannot be compared.")
                .with(interval.from, interval.to)};
}

Stop outOfManualTrials() {
    return {.reason = StopReason::Budget,
            .message = Text("There are no more trials placed by hand."),
            .awaitsUser = true};
}

Stop intervalTooShort(Range interval, const std::string& variable) {
    return {StopReason::Resolution,
            Text("The interval at %3 = %1 has length %2: the computer's numbers cannot split it further.")
                .with(displayNumber(interval.from, 17), interval.length(), variable),
            interval.length(), roundingUnit(interval.magnitude())};
}

} // namespace extremum
