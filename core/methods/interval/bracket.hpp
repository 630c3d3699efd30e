#pragma once

#include "core/engine/task.hpp"
#include "core/methods/common/given_trial.hpp"
#include "core/methods/interval/ladder.hpp"

#include <map>

namespace extremum {

/// What the methods for a function with one minimum share: the trials, the interval that holds the
/// minimum, and a watch for trials that show the function to have more than one.
class Bracket {
public:
    explicit Bracket(Search& search);

    [[nodiscard]] Range range() const { return ladder_.back().range; }
    /// The lowest trial, the leftmost among equals; undefined while there is none.
    [[nodiscard]] Vertex best() const { return best_; }
    [[nodiscard]] bool hasBest() const { return !std::isnan(best_.x); }
    [[nodiscard]] std::optional<double> valueAt(double x) const;

    /// Makes the trials that are not the method's to choose: the user's, and, if `untilDefined`, as
    /// many as it takes to find a first value. True if there were any; the interval then lies
    /// around the best trial.
    Task<bool> admitOthers(bool untilDefined = true);

    /// Why the run should end instead of trying `x`, if it should.
    [[nodiscard]] std::optional<Stop> stopBefore(double x);

    void add(const Trial& trial);
    /// Cuts down to the best trial's neighbours.
    void narrow(double theory) { narrowTo(aroundBest(), theory); }
    void narrowTo(Range range, double theory);

    /// `explain(step)` says why the latest trial was made where it was.
    template <class Explain>
    [[nodiscard]] auto step(std::string_view action, Text title, Explain explain) const {
        return ExplainedLadderStep(ladder_, [action, title, explain](const Trace& trace, TrialId trial) {
            Step step{.action = action, .title = title};
            explain(step);
            reportOutcome(step, trace, trial);
            return step;
        });
    }

private:
    using Values = std::map<double, double>;

    [[nodiscard]] Range aroundBest() const;
    [[nodiscard]] std::optional<double> nextGuess();
    void watch(double from, double to);

    Search& search_;
    double eps_;
    UserPoints userPoints_;
    Ladder& ladder_;
    Values values_;
    Vertex best_{undefined, undefined};
    std::uint64_t guesses_ = 0;
    bool seemsUnimodal_ = true;
};

/// The golden-section point of a bracket: into the longer side of the best trial.
struct GoldenPoint {
    explicit GoldenPoint(const Bracket& bracket);

    [[nodiscard]] double x() const { return from + goldenShare * (towards - from); }
    void operator()(Step& step) const;

    bool first;
    double from;
    /// The value there, unless it is the first.
    double z;
    double towards;
};

/// The length of the bracket after so many trials of the golden section.
[[nodiscard]] inline double goldenLength(Range bounds, std::size_t trials) {
    return bounds.length() * std::pow(1 - goldenShare, static_cast<double>(trials) - 1);
}

[[nodiscard]] Parameter bracketAccuracy();

} // namespace extremum
