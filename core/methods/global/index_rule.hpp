#pragma once

#include "core/methods/common/given_trial.hpp"

namespace extremum {

/// An end of an interval in the index scheme. Untried and undefined points have rank 0.
struct RankedEnd {
    double x;
    double z;
    int rank;
};

/// Rules 6 and 7 of Strongin and Barkalov, with the estimates of some stretch of a run.
class IndexRule : public Picture {
public:
    struct Level {
        /// μ, the steepest slope between trials of this index, or 1 if there is none.
        double slope = 1;
        /// z*: the best value for the highest index seen, and minus the reserve for those below it.
        double target = 0;

        bool operator==(const Level&) const = default;
    };

    /// `levels[0]` is for index 1. Along a curve that fills `dimension` variables, a length counts as its
    /// root of that degree.
    IndexRule(double r, int dimension, std::vector<Level> levels)
        : r_(r), dimension_(dimension), levels_(std::move(levels)) {}

    [[nodiscard]] static double measure(double length, int dimension) {
        return dimension == 1 ? length : std::pow(length, 1.0 / dimension);
    }

    [[nodiscard]] const std::vector<Level>& levels() const { return levels_; }

    /// An interval belongs to the higher index of its ends, which must not be 0.
    [[nodiscard]] double characteristic(RankedEnd left, RankedEnd right, double m, double target) const;
    [[nodiscard]] double characteristic(RankedEnd left, RankedEnd right) const;
    [[nodiscard]] double nextPoint(RankedEnd left, RankedEnd right) const;

    void explain(RankedEnd left, RankedEnd right, int topIndex, Step& step) const;
    void draw(const Scene& scene, Drawing& drawing) const override;

private:
    double r_;
    int dimension_;
    std::vector<Level> levels_;
};

class IndexStep : public StepRecord {
public:
    /// noTrial stands for an end of the range.
    IndexStep(const IndexRule& rule, TrialId left, TrialId right)
        : rule_(&rule), left_(left), right_(right) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override { rule_->draw(scene, drawing); }

private:
    const IndexRule* rule_;
    TrialId left_;
    TrialId right_;
};

} // namespace extremum
