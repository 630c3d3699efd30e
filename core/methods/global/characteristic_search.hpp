#pragma once

#include "core/engine/task.hpp"
#include "core/methods/global/rule_picture.hpp"
#include "core/methods/global/undefined_intervals.hpp"

namespace extremum {

/// The bookkeeping of a characteristic search: which interval is best, in O(log k) a trial.
class CharacteristicSearch {
public:
    using NodeId = Partition::NodeId;

    struct Choice {
        /// The interval to split.
        NodeId left = Partition::leftEnd;
        double x = undefined;
        /// Set instead when the search is over. It is held apart, since it is many times the size of the
        /// rest.
        std::shared_ptr<const Stop> stop;

        [[nodiscard]] static Choice toStop(Stop reason) {
            return {.stop = std::make_shared<const Stop>(std::move(reason))};
        }
    };

    /// The rule must live as long as the trace.
    CharacteristicSearch(Search& search, const Rule& rule);

    /// A point that comes before the rule: the user's, or an end of the range.
    [[nodiscard]] std::optional<GivenTrial> givenTrial();
    [[nodiscard]] Choice choose();
    /// Up to `count` other intervals that come next in rank after `best` and can be split.
    [[nodiscard]] std::vector<Choice> runnersUp(const Choice& best, std::size_t count);
    /// To be taken before the trial is added.
    [[nodiscard]] SplitStep record(const Choice& choice) const;
    /// The same for the next trial, in far less memory. Null for a rule that uses the neighbours.
    [[nodiscard]] const StepRecord* sharedRecord(const Choice& choice);
    /// `from` is any node left of the trial, the nearer the better.
    NodeId add(const Trial& trial, NodeId from = Partition::leftEnd);

    [[nodiscard]] const Partition& partition() const { return partition_; }
    [[nodiscard]] const RuleState& state() const { return *state_; }

private:
    [[nodiscard]] bool endsTried() const;
    [[nodiscard]] Interval intervalAt(NodeId left) const;
    /// The same interval, once the estimates have taken it into account.
    Interval measure(NodeId left);
    [[nodiscard]] Estimates currentEstimates();
    [[nodiscard]] const IntervalHeap::Entry* bestRated();
    [[nodiscard]] Choice split(NodeId left, const Interval& interval);
    [[nodiscard]] Choice splitInTheMiddle(NodeId left, const Interval& interval, double strayPoint);
    void enqueue(NodeId left, const Interval& interval);
    void enqueue(NodeId left) { enqueue(left, intervalAt(left)); }
    void rateAll();

    Search& search_;
    const Rule& rule_;
    Rule::Uses uses_;
    double eps_;
    UserPoints userPoints_;
    Partition partition_;
    /// Kept by the trace, like all those before it.
    const RuleState* state_;
    SharedSplitStep::Ends& ends_;
    /// Of the present state, once it has split an interval.
    const SharedSplitStep* shared_ = nullptr;
    double steepest_ = 0;
    Range values_ = Range::nothing();
    IntervalHeap byCharacteristic_;
    UndefinedIntervals undefined_;
    IntervalHeap allByLength_;
    /// An interval whose characteristic is not a finite number.
    std::optional<NodeId> unrated_;
    bool started_ = false;
};

/// Try a, then b, then always split the interval of largest characteristic.
[[nodiscard]] Task<Stop> searchByCharacteristics(Search& search, const Rule& rule);

} // namespace extremum
