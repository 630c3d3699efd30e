#include "core/analysis/verdict.hpp"

namespace extremum {

Verdict verdictOn(const MethodResult& result, std::size_t step) {
    const Trace& trace = result.trace();
    const std::optional<Trace::PassedStop>& passed = trace.passedStop();
    const std::size_t trials = result.trialsAt(step);
    const bool pastStop = passed && passed->trials <= trials;
    Verdict verdict{.trialsAtStop = pastStop ? passed->trials : trials};
    // The ε of a local method makes no claim about the distance to the global optimum.
    if (result.method->improve != nullptr || result.method->explores || result.method->onBoard() ||
        !result.accuracy || result.accuracy->beatsEstimate(trials) ||
        result.accuracy->after(verdict.trialsAtStop) == nullptr) {
        return verdict;
    }
    verdict.reachedAt = result.accuracy->reachedAt(verdict.trialsAtStop);
    verdict.surplus = verdict.trialsAtStop - verdict.reachedAt.value_or(verdict.trialsAtStop);
    verdict.tooEarly = !verdict.reachedAt &&
                       (pastStop || (result.stoppedAt(step) && trace.stop().reason == StopReason::Accuracy));
    return verdict;
}

} // namespace extremum
