#include "core/analysis/stop_timing.hpp"

namespace extremum {

StopTiming stopTimingOf(const MethodResult& result, std::size_t step) {
    const Trace& trace = result.trace();
    const std::optional<Trace::PassedStop>& passed = trace.passedStop();
    const std::size_t trials = result.trialsAt(step);
    const bool pastStop = passed && passed->trials <= trials;
    StopTiming timing{.trialsAtStop = pastStop ? passed->trials : trials};
    // The ε of a local method makes no claim about the distance to the global optimum.
    if (result.method->improve != nullptr || result.method->explores || result.method->onBoard() ||
        !result.accuracy || result.accuracy->beatsEstimate(trials) ||
        result.accuracy->after(timing.trialsAtStop) == nullptr) {
        return timing;
    }
    timing.reachedAt = result.accuracy->reachedAt(timing.trialsAtStop);
    timing.surplus = timing.trialsAtStop - timing.reachedAt.value_or(timing.trialsAtStop);
    timing.tooEarly = !timing.reachedAt &&
                      (pastStop || (result.stoppedAt(step) && trace.stop().reason == StopReason::Accuracy));
    return timing;
}

} // namespace extremum
