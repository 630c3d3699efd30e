#pragma once

#include "core/methods/global/lipschitz.hpp"

namespace extremum {

/// Strongin's information-statistical rule: an interval is good if it is long or low.
class StronginRule : public Rule {
public:
    explicit StronginRule(double r) : r_(r) {}

    [[nodiscard]] Uses uses() const override { return {.slope = true}; }
    [[nodiscard]] double characteristic(const Interval& interval, const Estimates& estimates) const override;
    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& estimates) const override;
    void explain(const Interval& interval, const Estimates& estimates, Step& step) const override;

private:
    double r_;
};

} // namespace extremum
