#pragma once

#include "core/engine/evaluator.hpp"
#include "core/formula/parameters.hpp"

#include <coroutine>

namespace extremum {

inline constexpr std::size_t defaultMaxTrials = 100'000;

struct Method;

struct ManualTrial {
    /// It is made once the run has this many trials.
    std::size_t after = 0;
    std::vector<double> x;
    /// Not a point to try, but one to search towards along a line from the current point.
    bool isDirection = false;

    bool operator==(const ManualTrial&) const = default;
};

struct RunOptions {
    std::size_t maxTrials = defaultMaxTrials;
    /// The run goes past its stop rule and its budget until it has this many trials.
    std::size_t continueTo = 0;
    /// In the order of `after`.
    std::vector<ManualTrial> manualTrials;
    std::uint64_t seed = 1;
    /// Off for a run that is only a means to something else: its stop is then the method's own word.
    bool assessed = true;
};

/// A method's whole view of the world.
class Search {
public:
    /// Awaited by a method. When the budget is spent it suspends, and the run ends without the call.
    template <class Coordinates>
    struct TrialRequest {
        Search& search;
        Coordinates x;

        [[nodiscard]] bool await_ready() const { return !search.evaluator_.exhausted(); }
        void await_suspend(std::coroutine_handle<> /*method*/) const {
            search.outOfTrials_ = true;
            if constexpr (std::is_same_v<Coordinates, double>) {
                search.asked_ = x;
            }
        }
        Trial await_resume() const {
            if constexpr (std::is_same_v<Coordinates, double>) {
                return search.evaluate({&x, 1});
            } else {
                return search.evaluate(x);
            }
        }
    };

    Search(const Problem& problem, Trace& trace, RunOptions options);

    /// Makes `method` the one that is running, from `start`. Only the last of a run may go past its stop.
    void begin(const Method& method, Parameters parameters, std::vector<double> start, bool isLast);

    [[nodiscard]] const Method& method() const { return *method_; }
    [[nodiscard]] std::uint64_t seed() const { return options_.seed; }

    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const Names& names() const { return trace_.names(); }
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }
    [[nodiscard]] const Box& bounds() const { return trace_.bounds(); }
    [[nodiscard]] const std::vector<double>& start() const { return start_; }

    [[nodiscard]] std::size_t maxTrials() const { return options_.maxTrials; }
    /// For the exact methods, which read a problem's coefficients or data instead of calling its functions.
    [[nodiscard]] const Problem& statement() const { return evaluator_.problem(); }
    [[nodiscard]] std::size_t budget() const { return evaluator_.budget(); }
    /// Whether a further trial would be refused.
    [[nodiscard]] bool exhausted() const {
        return (outer_ != nullptr ? outer_ : this)->evaluator_.exhausted();
    }
    /// A finite box to draw points from.
    [[nodiscard]] const Box& view() const { return evaluator_.problem().view; }
    [[nodiscard]] std::size_t constraintCount() const { return constraintValues().size(); }
    [[nodiscard]] bool isEquality(std::size_t constraint) const {
        return evaluator_.problem().constraints[constraint].equality;
    }
    [[nodiscard]] const std::string& echoOf(std::size_t constraint) const {
        return evaluator_.problem().constraints[constraint].echo;
    }
    [[nodiscard]] Point constraintValues() const { return evaluator_.constraintValues(); }

    [[nodiscard]] TrialRequest<double> trial(double x) { return {*this, x}; }
    [[nodiscard]] TrialRequest<Point> trial(Point x) { return {*this, x}; }

    Outcome peek(Point x, Evaluator::Purpose purpose) { return evaluator_.peek(x, purpose); }
    [[nodiscard]] std::optional<std::vector<double>> exactDerivatives(Point x, Point weights, int order) {
        return evaluator_.exactDerivatives(x, weights, order);
    }
    void countChecks(std::size_t calls) { evaluator_.countChecks(calls); }
    /// Trials go past the constraints that fail, and are feasible within `tolerance`; or, if that is
    /// undefined, end at the first that fails.
    void setTolerance(double tolerance) { evaluator_.setTolerance(tolerance); }
    /// Makes a trial the best, whatever the values of the others.
    void preferAsBest(TrialId trial);

    /// From now on a trial joins the front only if it is offered, or in place of a member that it dominates.
    void holdFront() { frontHeld_ = true; }
    /// The next step recorded is the one that explains why. False if a member is no worse.
    bool offerToFront(TrialId trial) {
        return trace_.front_.offer(trial, trace_.criteria(trial), trace_.stepCount() + 1);
    }

    /// The user's next trial, if it is due.
    [[nodiscard]] const ManualTrial* dueManualTrial() const {
        const std::vector<ManualTrial>& all = options_.manualTrials;
        return manualTaken_ < all.size() && all[manualTaken_].after <= trace_.trialCount()
                   ? &all[manualTaken_]
                   : nullptr;
    }

    /// Takes it; the method must try it next. Points that the run has tried already are passed over.
    [[nodiscard]] const ManualTrial* takeManualTrial() {
        return dueManualTrial() != nullptr ? takeDueTrial() : nullptr;
    }

    /// Makes `x` the current point. The next step recorded is the one that explains why.
    void addIterate(Point x, double z);
    /// The same for a method that follows no path, at the trial `shown` or else at its best.
    void endRound(TrialId shown = noTrial);

    /// Asked when a stop rule is met: false if the user wants the run to go past it.
    [[nodiscard]] bool mayStop(const Stop& stop);

    /// The stop rule of the methods that split intervals.
    [[nodiscard]] std::optional<Stop> stopIfShort(double length, double eps) {
        if (length > eps || goesPastAKnownStop()) {
            return std::nullopt;
        }
        const Stop stop = intervalShortEnough(length, eps);
        return mayStop(stop) ? std::optional(stop) : std::nullopt;
    }

    void countIteration() { ++trace_.iterations_; }

    /// A remark on the whole run. Only the first with each text is kept.
    template <class... Arguments>
    void warn(Text text, const Arguments&... arguments) {
        if (std::ranges::find(warned_, text.source()) == warned_.end()) {
            warned_.push_back(text.source());
            trace_.warnings_.push_back({trace_.trialCount(), text.with(arguments...)});
        }
    }

    /// Makes an object live as long as the trace, for step records to point to.
    template <class Object>
    // NOLINTNEXTLINE(performance-unnecessary-value-param): most objects are moved; a few are copied.
    Object& keep(Object object) {
        return *trace_.place<Object>(std::move(object));
    }

    /// The same for some numbers.
    [[nodiscard]] const double* keepNumbers(Point numbers) {
        double* copy = std::pmr::polymorphic_allocator<double>(&trace_.arena_).allocate(numbers.size());
        std::ranges::copy(numbers, copy);
        return copy;
    }

private:
    friend class Run;
    friend class Subsearch;
    template <class Result>
    friend class Task;

    [[nodiscard]] bool goesPastAKnownStop() const {
        return trace_.passedStop_ && trace_.trialCount() < options_.continueTo;
    }
    Trial evaluate(Point x);
    const ManualTrial* takeDueTrial();

    template <class Record>
    void record(Record&& record) {
        trace_.addStep(std::forward<Record>(record));
    }

    void recordShared(const StepRecord* record) { trace_.listStep(record); }

    Trace& trace_;
    const Method* method_ = nullptr;
    Parameters parameters_;
    RunOptions options_;
    std::vector<double> start_;
    Evaluator evaluator_;
    /// The chain of nested tasks, innermost last.
    std::vector<std::coroutine_handle<>> resumable_;
    std::vector<const char*> warned_;
    std::size_t manualTaken_ = 0;
    bool isLast_ = true;
    bool nextIsManual_ = false;
    bool outOfTrials_ = false;
    bool frontHeld_ = false;
    /// In a subsearch: the point of the request that suspended it, and the search that rules on its stop.
    double asked_ = undefined;
    Search* outer_ = nullptr;
};

} // namespace extremum
