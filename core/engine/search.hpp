#pragma once

#include "core/engine/evaluator.hpp"
#include "core/formula/parameters.hpp"

#include <coroutine>

namespace extremum {

inline constexpr std::size_t defaultMaxTrials = 100'000;

struct ManualTrial {
    /// It is made once the run has this many trials.
    std::size_t after = 0;
    std::vector<double> x;

    bool operator==(const ManualTrial&) const = default;
};

struct RunOptions {
    std::size_t maxTrials = defaultMaxTrials;
    /// The run goes past its stop rule and its budget until it has this many trials.
    std::size_t continueTo = 0;
    /// In the order of `after`.
    std::vector<ManualTrial> manualTrials;
    std::uint64_t seed = 1;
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
        void await_suspend(std::coroutine_handle<> /*method*/) const { search.outOfTrials_ = true; }
        Trial await_resume() const {
            if constexpr (std::is_same_v<Coordinates, double>) {
                return search.evaluate({&x, 1});
            } else {
                return search.evaluate(x);
            }
        }
    };

    Search(const Problem& problem, Trace& trace, Parameters parameters, RunOptions options);

    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }
    [[nodiscard]] const Box& bounds() const { return trace_.bounds(); }
    [[nodiscard]] const std::vector<double>& start() const { return start_; }

    [[nodiscard]] std::size_t maxTrials() const { return options_.maxTrials; }
    [[nodiscard]] Point constraintValues() const { return evaluator_.constraintValues(); }

    [[nodiscard]] TrialRequest<double> trial(double x) { return {*this, x}; }
    [[nodiscard]] TrialRequest<Point> trial(Point x) { return {*this, x}; }

    /// The user's next point, if it is due; the method must try it next. Points that the run has
    /// tried already are passed over.
    [[nodiscard]] std::optional<Point> takeManualTrial() {
        const std::vector<ManualTrial>& all = options_.manualTrials;
        return manualTaken_ < all.size() && all[manualTaken_].after <= trace_.trialCount() ? takeDueTrial()
                                                                                           : std::nullopt;
    }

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
    Object& keep(Object object) {
        auto shared = std::make_shared<Object>(std::move(object));
        trace_.kept_.push_back(shared);
        return *shared;
    }

private:
    friend class Run;
    template <class Result>
    friend class Task;

    [[nodiscard]] bool goesPastAKnownStop() const {
        return trace_.passedStop_ && trace_.trialCount() < options_.continueTo;
    }
    Trial evaluate(Point x);
    std::optional<Point> takeDueTrial();

    template <class Record>
    void record(Record&& record) {
        trace_.addStep(std::forward<Record>(record));
    }

    Trace& trace_;
    Parameters parameters_;
    RunOptions options_;
    std::vector<double> start_;
    Evaluator evaluator_;
    /// The chain of nested tasks, innermost last.
    std::vector<std::coroutine_handle<>> resumable_;
    std::vector<const char*> warned_;
    std::size_t manualTaken_ = 0;
    bool nextIsManual_ = false;
    bool outOfTrials_ = false;
};

} // namespace extremum
