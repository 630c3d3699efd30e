#include "core/analysis/accuracy.hpp"

namespace extremum {

Accuracy::Accuracy(const Trace& trace, const Optimum& optimum, double eps) : eps_(eps) {
    history_.reserve(trace.records().size());
    for (const TrialId trial : trace.records()) {
        if (!trace.feasible(trial)) {
            continue;
        }
        const double shortfall = (trace.value(trial) - optimum.value) * (trace.maximizes() ? -1 : 1);
        const double deviation =
            std::abs(shortfall) <= 2 * roundingUnit(optimum.value) ? 0 : std::abs(shortfall);
        history_.push_back({trial + std::size_t{1}, optimum.distanceTo(trace.point(trial)),
                            optimum.unbounded ? undefined : deviation});
        if (optimum.estimated && !optimum.unbounded && !beatenAt_ &&
            shortfall < -1e-7 * std::max(std::abs(optimum.value), 1e-3)) {
            beatenAt_ = history_.back().trials;
        }
    }
}

const Deviation* Accuracy::after(std::size_t trials) const {
    const auto later = std::ranges::upper_bound(history_, trials, {}, &Deviation::trials);
    return later == history_.begin() ? nullptr : &*(later - 1);
}

std::optional<std::size_t> Accuracy::reachedAt(std::size_t trials) const {
    std::optional<std::size_t> since;
    auto later = std::ranges::upper_bound(history_, trials, {}, &Deviation::trials);
    for (; later != history_.begin() && std::prev(later)->x <= eps_; --later) {
        since = std::prev(later)->trials;
    }
    return since;
}

} // namespace extremum
