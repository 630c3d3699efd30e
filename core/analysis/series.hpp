#pragma once

#include "core/engine/experiment.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// Many runs of a few methods.
struct SeriesSpec {
    enum class Cases {
        /// Functions drawn from the problem's family.
        Functions,
        /// The one problem, from random starts.
        Starts,
        /// The one problem as it stands.
        Single,
    };

    /// Its problem, methods and budget.
    Experiment experiment;
    Cases cases = Cases::Functions;
    std::size_t count = 100;
    std::uint64_t seed = 1;
    /// A parameter that takes several values: "A;B;C", or "FROM:TO:COUNT" evenly spaced.
    std::string variedKey;
    std::string variedValues;
    /// Methods that run beside the varied ones, unchanged.
    std::vector<MethodSetup> unvaried;
    /// How near an optimiser a trial must land to solve a case. Empty for the methods' largest eps.
    std::string tolerance;
    /// Mean trials from the literature, one for each variant.
    std::vector<double> published;
};

/// Strongin and Barkalov's table of trials against q.
[[nodiscard]] SeriesSpec reservesSeries();
/// Speed-up and redundant trials against the number of parallel trials.
[[nodiscard]] SeriesSpec parallelSeries();

struct Variant {
    MethodSetup setup;
    Message label;
    /// The varied parameter's value; undefined if it has none.
    double value = undefined;
};

/// One run, in brief.
struct RunSummary {
    /// The first feasible trial within the tolerance, from 1; 0 if the case was not solved.
    std::size_t hit = 0;
    StopReason stop = StopReason::Cancelled;
    /// Calls of each constraint, then of the objective. The first is the number of trials.
    std::vector<std::size_t> evaluations;
    /// The steps that made trials: the time of the run, if trials made at once take the time of one.
    std::size_t rounds = 0;
};

/// A summary for each variant; empty for a case that was not run to the end.
using CaseResult = std::vector<RunSummary>;

/// A checked series. Each case is a pure function of its number, so any threads may share them out.
class Series {
public:
    /// Throws InputError.
    explicit Series(SeriesSpec spec);

    [[nodiscard]] const SeriesSpec& spec() const { return spec_; }
    [[nodiscard]] const std::vector<Variant>& variants() const { return variants_; }
    [[nodiscard]] std::size_t caseCount() const { return problems_.size(); }
    [[nodiscard]] const ProblemSpec& problem(std::size_t number) const { return problems_[number]; }
    /// What a case solves, with all that the methods assume. Throws InputError.
    [[nodiscard]] Problem made(const ProblemSpec& problem) const;
    [[nodiscard]] double tolerance() const { return tolerance_; }
    /// If so, a case is solved once the front lacks no more than the tolerance of the true hypervolume.
    [[nodiscard]] bool hasCriteria() const { return hasCriteria_; }

    /// `keepGoing` is asked at every step.
    [[nodiscard]] CaseResult run(std::size_t number, const std::function<bool()>& keepGoing) const;

    /// The experiment that shows one run, with the variant in place of the method that it came from.
    [[nodiscard]] Experiment experimentFor(std::size_t number, std::size_t variant) const;

private:
    struct SharedOptimum;

    void expandVariants();
    /// Finds the hit of a run on that problem. Empty if cancelled.
    [[nodiscard]] std::function<std::size_t(const Trace&)> judgeOf(const Problem& problem,
                                                                   const Progress& progress) const;
    void drawCases(const Problem& problem);

    SeriesSpec spec_;
    std::vector<Variant> variants_;
    std::vector<ProblemSpec> problems_;
    double tolerance_ = 0;
    bool hasCriteria_ = false;
    std::shared_ptr<SharedOptimum> shared_;
};

} // namespace extremum
