#pragma once

#include "core/engine/pareto_front.hpp"
#include "core/engine/step.hpp"
#include "core/engine/stop.hpp"
#include "core/problem/names.hpp"
#include "core/problem/outcome.hpp"

#include <memory>
#include <memory_resource>

namespace extremum {

/// Everything a run did. It only grows while the run lasts and never changes afterwards, so any
/// earlier moment is a prefix of it. Describe its steps from one thread at a time.
class Trace {
public:
    /// A stop that the run was told to go past.
    struct PassedStop {
        Stop stop;
        std::size_t trials;
    };

    explicit Trace(const Problem& problem);
    Trace(const Trace&) = delete;
    Trace& operator=(const Trace&) = delete;
    ~Trace();

    [[nodiscard]] const Box& bounds() const { return bounds_; }
    [[nodiscard]] const Names& names() const { return names_; }
    [[nodiscard]] bool maximizes() const { return maximize_; }
    /// The index of feasible trials.
    [[nodiscard]] int objectiveIndex() const { return objectiveIndex_; }

    [[nodiscard]] std::size_t trialCount() const { return values_.size(); }
    [[nodiscard]] Point point(TrialId trial) const { return {&coordinates_[trial * dimension_], dimension_}; }
    /// The first coordinate.
    [[nodiscard]] double x(TrialId trial) const { return coordinates_[trial * dimension_]; }
    [[nodiscard]] Outcome outcome(TrialId trial) const {
        return {indices_[trial], values_[trial], trial < violations_.size() ? violations_[trial] : 0};
    }
    /// The minimised value alone.
    [[nodiscard]] const double& z(TrialId trial) const { return values_[trial]; }
    [[nodiscard]] bool feasible(TrialId trial) const {
        return outcome(trial).rank() == objectiveIndex_ && outcome(trial).violation == 0;
    }
    /// The trial's value with the user's sign.
    [[nodiscard]] double value(TrialId trial) const {
        return maximize_ && indices_[trial] == objectiveIndex_ ? -values_[trial] : values_[trial];
    }
    [[nodiscard]] bool placedByHand(TrialId trial) const {
        return std::ranges::binary_search(byHand_, trial);
    }

    /// With the objective, which is the first. All the other members speak of that one alone.
    [[nodiscard]] std::size_t criterionCount() const { return signs_.size(); }
    /// All of them, minimised; undefined unless the trial has reached them. Only for several criteria.
    [[nodiscard]] Point criteria(TrialId trial) const {
        return {&criteria_[trial * signs_.size()], signs_.size()};
    }
    /// Turns minimised criteria into the user's, and back.
    [[nodiscard]] Location withUsersSigns(Point f) const;
    /// The method's answer to a problem with several criteria.
    [[nodiscard]] const ParetoFront& front() const { return front_; }

    /// The trials that were the best so far when they were made.
    [[nodiscard]] const std::vector<TrialId>& records() const { return records_; }
    /// The best of the first `trials`, or noTrial if none of them is defined.
    [[nodiscard]] TrialId bestOf(std::size_t trials) const;
    [[nodiscard]] TrialId best() const { return records_.empty() ? noTrial : records_.back(); }
    [[nodiscard]] bool foundFeasible() const { return best() != noTrial && feasible(best()); }
    /// Calls of each constraint, then of the objective, in the first `trials`.
    [[nodiscard]] std::vector<std::size_t> evaluations(std::size_t trials) const;
    [[nodiscard]] std::size_t iterations() const { return iterations_; }

    /// A point that a local method has accepted, at the end of an iteration. The first is the start.
    struct Iterate {
        /// How many steps, trials and calls for derivatives had been made by then.
        std::size_t steps;
        std::size_t trials;
        std::size_t derivativeCalls;
        double z;
        /// False for a method that follows no path: the point is then its best after a round.
        bool onPath = true;
    };
    /// Empty for a method that has no current point.
    [[nodiscard]] const std::vector<Iterate>& iterates() const { return iterates_; }
    [[nodiscard]] Point iteratePoint(std::size_t number) const {
        return {&path_[number * bounds_.size()], bounds_.size()};
    }
    [[nodiscard]] std::size_t iteratesAfter(std::size_t steps) const {
        return std::ranges::upper_bound(iterates_, steps, {}, &Iterate::steps) - iterates_.begin();
    }
    /// The start of a path is an iterate, but ends no iteration.
    [[nodiscard]] std::size_t iterationsAfter(std::size_t steps) const {
        const std::size_t made = iteratesAfter(steps);
        return made > 0 && iterates_.front().onPath ? made - 1 : made;
    }
    /// Calls of the function that are not trials: for derivatives, and to check that a stop is at a minimum.
    [[nodiscard]] std::size_t derivativeCalls() const { return derivativeCalls_; }
    /// As far as the first `steps` had made them; those of an iteration count when it ends.
    [[nodiscard]] std::size_t derivativeCallsAfter(std::size_t steps) const {
        if (steps >= stepCount()) {
            return derivativeCalls_;
        }
        return iteratesAfter(steps) == 0 ? 0 : iterates_[iteratesAfter(steps) - 1].derivativeCalls;
    }
    /// Trials and calls for derivatives together.
    [[nodiscard]] std::size_t callsAfter(std::size_t steps) const {
        return trialsAfter(steps) + derivativeCallsAfter(steps);
    }
    [[nodiscard]] std::size_t checkCalls() const { return checkCalls_; }

    [[nodiscard]] std::size_t stepCount() const { return steps_.size(); }
    /// How many trials had been made after the first `steps`.
    [[nodiscard]] std::size_t trialsAfter(std::size_t steps) const {
        return steps == 0 ? 0 : trialsAtStep_[steps - 1];
    }
    /// The first trial that the last of the first `steps` made, or `trialsAfter(steps)` if it made none.
    [[nodiscard]] std::size_t firstTrialOf(std::size_t steps) const {
        return trialsAfter(steps == 0 ? 0 : steps - 1);
    }
    /// The number of the step that made a trial.
    [[nodiscard]] std::size_t stepOf(TrialId trial) const {
        return std::ranges::upper_bound(trialsAtStep_, trial) - trialsAtStep_.begin();
    }
    /// Steps are numbered from 0.
    [[nodiscard]] Step step(std::size_t number) const;
    [[nodiscard]] const StepRecord& record(std::size_t number) const { return *steps_[number]; }

    [[nodiscard]] const Stop& stop() const { return stop_; }
    [[nodiscard]] const std::optional<PassedStop>& passedStop() const { return passedStop_; }

    struct Warning {
        /// It holds from this many trials on.
        std::size_t trials;
        Message text;
    };
    [[nodiscard]] const std::vector<Warning>& warnings() const { return warnings_; }

private:
    friend class Evaluator;
    friend class Run;
    friend class Search;

    TrialId addTrial(Point x, const Outcome& result);

    template <class Record>
    void addStep(Record&& record) {
        std::pmr::polymorphic_allocator<> allocator(&arena_);
        listStep(allocator.new_object<std::remove_cvref_t<Record>>(std::forward<Record>(record)));
    }

    void listStep(const StepRecord* record) {
        steps_.push_back(record);
        trialsAtStep_.push_back(static_cast<TrialId>(trialCount()));
    }

    /// Makes an object that lives as long as the trace, with no allocation of its own.
    template <class Object, class... Arguments>
    Object* place(Arguments&&... arguments) {
        std::pmr::polymorphic_allocator<> allocator(&arena_);
        auto* object = allocator.new_object<Object>(std::forward<Arguments>(arguments)...);
        if constexpr (!std::is_trivially_destructible_v<Object>) {
            placed_.emplace_back(object, [](void* own) { std::destroy_at(static_cast<Object*>(own)); });
        }
        return object;
    }

    Box bounds_;
    std::size_t dimension_;
    Names names_;
    bool maximize_;
    int objectiveIndex_;
    std::vector<double> coordinates_;
    std::vector<double> values_;
    std::vector<std::uint8_t> indices_;
    /// Up to the last trial that has one.
    std::vector<double> violations_;
    std::vector<double> signs_;
    std::vector<double> criteria_;
    ParetoFront front_;
    std::vector<TrialId> records_;
    std::vector<TrialId> byHand_;
    std::size_t iterations_ = 0;
    std::vector<Iterate> iterates_;
    std::vector<double> path_;
    std::size_t derivativeCalls_ = 0;
    std::size_t checkCalls_ = 0;

    std::pmr::monotonic_buffer_resource arena_;
    std::vector<const StepRecord*> steps_;
    std::vector<TrialId> trialsAtStep_;
    /// Whatever the step records point to.
    std::vector<std::unique_ptr<void, void (*)(void*)>> placed_;

    Stop stop_;
    std::optional<PassedStop> passedStop_;
    std::vector<Warning> warnings_;
};

} // namespace extremum
