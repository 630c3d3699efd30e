#include "core/engine/run.hpp"

#include "core/engine/assessment.hpp"
#include "core/engine/experiment.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

RunOptions checked(const RunOptions& options, const Problem& problem) {
    if (options.maxTrials == 0 || std::max(options.maxTrials, options.continueTo) > limits::trials) {
        throw InputError(Text("A run may have from 1 to %1 trials.").with(limits::trials), "max-trials");
    }
    for (const ManualTrial& trial : options.manualTrials) {
        readField("trial", [&] { requireInside(problem, trial.x); });
        if (trial.isDirection && problem.dimension() == 1) {
            throw InputError(Text("A direction needs at least two variables."), "toward");
        }
    }
    return options;
}

/// Runs each method from the best point of those before it.
Task<Stop> runInTurn(Search& search, std::vector<CheckedMethod> sequence, std::vector<double> start) {
    for (std::size_t i = 0;; ++i) {
        const bool isLast = i + 1 == sequence.size();
        search.begin(*sequence[i].method, sequence[i].parameters, start, isLast);
        const Stop stop = co_await sequence[i].method->run(search);
        const TrialId best = search.trace().best();
        if (isLast || best == noTrial || stop.reason == StopReason::Unbounded) {
            co_return stop;
        }
        start.assign(search.trace().point(best).begin(), search.trace().point(best).end());
    }
}

/// Shows why a stop is overruled, over the picture and the tables of the step before.
class VerdictStep : public StepRecord {
public:
    VerdictStep(const StepRecord& before, Text label, Drawing drawing)
        : before_(&before), label_(label), drawing_(std::move(drawing)) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override {
        Step before = before_->describe(trace, trial);
        Step step{.action = "failure",
                  .title = label_,
                  .geometry = std::move(before.geometry),
                  .tables = std::move(before.tables),
                  .penalties = std::move(before.penalties)};
        std::erase_if(step.geometry, [](const Shape& shape) {
            // The method's own model would be taken for the true curvature.
            return shape.role == Role::Failure || shape.layer != Layer::Space ||
                   std::holds_alternative<Quadric>(shape.form);
        });
        step.geometry.insert(step.geometry.end(), drawing_.begin(), drawing_.end());
        step.say(Text("The program has checked the stop, with calls that are not trials. The red marks show "
                      "what it has found."));
        return step;
    }

private:
    const StepRecord* before_;
    Text label_;
    Drawing drawing_;
};

} // namespace

Run::Run(Problem problem, const Method& method, const Settings& settings, const RunOptions& options)
    : problem_(std::move(problem)), trace_(std::make_shared<Trace>(problem_)),
      search_(problem_, *trace_, checked(options, problem_)),
      task_(runInTurn(search_, checkedSequence(method, problem_, settings), problem_.start)) {
    task_->enter(search_);
}

bool Run::advance() {
    const std::size_t before = trace_->stepCount();
    if (verdict_ && task_) {
        finish(*verdict_);
    }
    while (task_ && trace_->stepCount() == before) {
        search_.resumable_.back().resume();
        if (search_.outOfTrials_) {
            const auto budget = static_cast<double>(search_.evaluator_.budget());
            conclude({StopReason::Budget,
                      Text("The limit of %1 {trial|trials} is reached. The stop rule was not met.")
                          .with(search_.evaluator_.budget()),
                      budget, budget});
        } else if (search_.resumable_.empty()) {
            conclude(task_->await_resume());
        }
    }
    return task_.has_value();
}

void Run::cancel() {
    if (task_) {
        finish({StopReason::Cancelled,
                Text("The run was cancelled after %1 {trial|trials}.").with(trace_->trialCount())});
    }
}

/// What the run as a whole shows outranks the reason that the method gives.
Stop Run::finalStop(Stop stop) const {
    const TrialId best = trace_->best();
    if (stop.reason == StopReason::Infeasible || trace_->trialCount() == 0) {
        return stop;
    }
    if (best == noTrial) {
        return {StopReason::Undefined,
                Text("The function is undefined at all %1 points tried.").with(trace_->trialCount())};
    }
    const bool searchedToTheEnd =
        stop.reason == StopReason::Accuracy || stop.reason == StopReason::Resolution;
    if (!trace_->feasible(best) && searchedToTheEnd) {
        const Outcome closest = trace_->outcome(best);
        if (closest.violation > 0) {
            return {StopReason::Infeasible,
                    Text("No feasible point was found. The least violation is %1, at %3 = %2.")
                        .with(closest.violation, displayPoint(trace_->point(best)), trace_->names().point()),
                    closest.violation, 0};
        }
        return {
            StopReason::Infeasible,
            Text("No feasible point was found. Constraint %1 (%2) could not be met: where the constraints "
                 "before it hold, its least value found is %3, at %5 = %4.")
                .with(trace_->names().constraintTag(closest.index - 1),
                      problem_.constraints[closest.index - 1].echo, closest.z,
                      displayPoint(trace_->point(best)), trace_->names().point()),
            closest.z, 0};
    }
    if (trace_->passedStop() && stop.reason == StopReason::Budget) {
        stop.message = Text("The run went past its stop, up to trial %1.").with(trace_->trialCount());
    }
    return stop;
}

void Run::conclude(Stop stop) {
    Assessment assessment{finalStop(std::move(stop))};
    if (search_.options_.assessed) {
        assessment = assess(problem_, *trace_, search_.method(), search_.parameters(), assessment.stop);
    }
    search_.countChecks(assessment.calls);
    if (assessment.warning) {
        trace_->warnings_.push_back({trace_->trialCount(), *assessment.warning});
    }
    // Only a local method has steps apart from its trials, and it may have shown this failure itself.
    const std::size_t steps = trace_->stepCount();
    const bool shown =
        assessment.stop.reason == StopReason::Diverged && trace_->step(steps - 1).action == "failure";
    if (assessment.label && search_.method().improve != nullptr && !shown) {
        search_.record(
            VerdictStep(trace_->record(steps - 1), *assessment.label, std::move(assessment.drawing)));
        verdict_ = std::move(assessment.stop);
    } else {
        finish(std::move(assessment.stop));
    }
}

void Run::finish(Stop stop) {
    const std::size_t unused =
        search_.options_.manualTrials.size() - search_.manualTaken_ + (search_.nextIsManual_ ? 1 : 0);
    if (unused != 0) {
        search_.warn(Text("Trials placed by hand that come after the stop and were not made: %1."), unused);
    }
    if (trace_->criterionCount() > 1 && stop.reason != StopReason::Infeasible &&
        trace_->front().entries().empty() && trace_->foundFeasible()) {
        // A sweep takes only its answers into the front, and an empty front would say that nothing is
        // feasible.
        for (TrialId trial = 0; trial < trace_->trialCount(); ++trial) {
            if (trace_->feasible(trial)) {
                trace_->front_.offer(trial, trace_->criteria(trial), trace_->stepCount());
            }
        }
        search_.warn(Text("The run ended before its first problem with one criterion was solved. The front "
                          "shown is merely the trials that no other dominates."));
    }
    Message::tellApart({&stop.message});
    trace_->stop_ = std::move(stop);
    if (trace_->stop_.reason == StopReason::Infeasible) {
        // The rivals of a linear method have the assumed signs for bounds.
        const bool bound = search_.method().needs.kind == ProblemKind::Linear ||
                           std::ranges::any_of(problem_.bounds, [](Range range) { return range.from == 0; });
        if (const std::optional<Message> signs = signAssumption(problem_); signs && bound) {
            trace_->stop_.message = Message::math("%1 %2", trace_->stop_.message, *signs);
        }
    }
    task_.reset();
}

std::shared_ptr<const Trace> solve(const Problem& problem, const Method& method, const Settings& settings,
                                   const RunOptions& options, const Progress& progress) {
    Run run(problem, method, settings, options);
    const std::shared_ptr<const Trace> trace = run.trace();
    while (run.advance()) {
        if (progress && !progress(trace->trialCount(), std::max(options.maxTrials, options.continueTo))) {
            run.cancel();
        }
    }
    return run.trace();
}

} // namespace extremum
