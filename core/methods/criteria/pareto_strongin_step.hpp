#pragma once

#include "core/methods/criteria/criteria_method.hpp"
#include "core/methods/global/index_rule.hpp"

namespace extremum {

/// How much the criteria `y` beat `f` by in the criterion where they beat it least.
[[nodiscard]] inline double leastLead(Point y, Point f) {
    double least = f[0] - y[0];
    for (std::size_t i = 1; i < f.size(); ++i) {
        least = std::min(least, f[i] - y[i]);
    }
    return least;
}

/// φ of a feasible trial against a front, and the member that gives it.
struct Inefficiency {
    Inefficiency(const Trace& trace, const std::vector<TrialId>& front, TrialId trial);

    double phi = 0;
    TrialId rival;
};

/// A trial of the search for all the efficient points at once.
class EfficiencyStep : public StepRecord {
public:
    /// `places` has where each trial lies along the line that is searched, and grows with the run. The ends
    /// have the values that they had at this step.
    EfficiencyStep(const std::vector<double>& places, const IndexRule& rule, RankedEnd left, RankedEnd right)
        : places_(&places), rule_(&rule), left_(left), right_(right) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override;

private:
    [[nodiscard]] Illustration pictureOfPhi(const Trace& trace, TrialId trial) const;

    const std::vector<double>* places_;
    const IndexRule* rule_;
    RankedEnd left_;
    RankedEnd right_;
};

} // namespace extremum
