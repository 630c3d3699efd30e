#include "core/methods/global/characteristic_search.hpp"

#include "core/methods/global/parallel_trials.hpp"

#ifdef __GNUC__
#define EXTREMUM_FLATTEN [[gnu::flatten]]
#else
#define EXTREMUM_FLATTEN
#endif

namespace extremum {

Task<Stop> searchByCharacteristics(Search& search, const Rule& rule) {
    CharacteristicSearch intervals(search, rule);
    const std::size_t parallel = parallelTrials(search.parameters());
    for (;;) {
        if (const std::optional<GivenTrial> given = intervals.givenTrial()) {
            intervals.add(co_await search.trial(given->x()));
            co_yield *given;
            continue;
        }
        const CharacteristicSearch::Choice choice = intervals.choose();
        if (choice.stop) {
            co_return *choice.stop;
        }
        if (parallel > 1) {
            Task<bool> iteration = splitTogether(search, intervals, choice, parallel);
            co_await iteration;
            continue;
        }
        if (const StepRecord* shared = intervals.sharedRecord(choice)) {
            intervals.add(co_await search.trial(choice.x), choice.left);
            search.countIteration();
            co_yield shared;
            continue;
        }
        const SplitStep step = intervals.record(choice);
        intervals.add(co_await search.trial(choice.x), choice.left);
        search.countIteration();
        co_yield step;
    }
}

CharacteristicSearch::CharacteristicSearch(Search& search, const Rule& rule)
    : search_(search), rule_(rule), uses_(rule.uses()), eps_(search.parameters().number("eps")),
      userPoints_(search), partition_(search.trace(), search.bounds()[0]),
      state_(&search.keep(RuleState(rule, {}))), ends_(search.keep(SharedSplitStep::Ends())) {}

bool CharacteristicSearch::endsTried() const {
    return partition_[Partition::leftEnd].trial != noTrial &&
           partition_[Partition::rightEnd].trial != noTrial;
}

std::optional<GivenTrial> CharacteristicSearch::givenTrial() {
    if (const std::optional<GivenTrial> given = userPoints_.next()) {
        return given->showing(started_ ? &state() : nullptr);
    }
    if (started_) {
        return std::nullopt;
    }
    if (partition_[Partition::leftEnd].trial == noTrial) {
        return GivenTrial(GivenTrial::Source::LeftEnd, search_.bounds()[0].from);
    }
    return GivenTrial(GivenTrial::Source::RightEnd, search_.bounds()[0].to);
}

Interval CharacteristicSearch::intervalAt(NodeId left) const {
    const NodeId right = partition_.next(left);
    if (!uses_.neighbours) {
        return {partition_.x(left), partition_.x(right), partition_.z(left), partition_.z(right)};
    }
    const auto end = [&](NodeId node) {
        return node == Partition::noNode ? End() : End{partition_.x(node), partition_.z(node)};
    };
    return intervalAmong(end(partition_.previous(left)), end(left), end(right), end(partition_.next(right)));
}

Interval CharacteristicSearch::measure(NodeId left) {
    const Interval interval = intervalAt(left);
    // Splitting never flattens the steeper half, so a running maximum is M itself.
    steepest_ = interval.slope() > steepest_ ? interval.slope() : steepest_;
    if (uses_.neighbours) {
        allByLength_.push(partition_, left, interval.length());
    }
    return interval;
}

Estimates CharacteristicSearch::currentEstimates() {
    return {.slope = uses_.slope ? steepest_ : 0,
            .best = uses_.best ? values_.from : 0,
            .worst = uses_.worst ? values_.to : 0,
            .longest = uses_.neighbours ? allByLength_.top(partition_)->key : 0};
}

// Every trial passes through here, and the compiler leaves the many small calls apart unless told.
EXTREMUM_FLATTEN CharacteristicSearch::NodeId CharacteristicSearch::add(const Trial& trial, NodeId from) {
    const NodeId node = partition_.insert(trial, from);
    const NodeId before = partition_.previous(node);
    const NodeId after = partition_.next(node);
    values_.include(trial.z);
    const Interval leftPart = node == Partition::leftEnd ? Interval() : measure(before);
    const Interval rightPart = node == Partition::rightEnd ? Interval() : measure(node);
    if (!started_ && !endsTried()) {
        return node;
    }
    const Estimates estimates = currentEstimates();
    if (!std::exchange(started_, true) || estimates != state().estimates()) {
        state_ = &search_.keep(RuleState(rule_, estimates));
        shared_ = nullptr;
        rateAll();
        return node;
    }
    enqueue(before, leftPart);
    enqueue(node, rightPart);
    if (uses_.neighbours && before != Partition::leftEnd) {
        enqueue(partition_.previous(before));
    }
    if (uses_.neighbours && after != Partition::rightEnd) {
        enqueue(after);
    }
    return node;
}

void CharacteristicSearch::enqueue(NodeId left, const Interval& interval) {
    if (state().isUndefined(interval)) {
        undefined_.add(partition_, left);
    } else if (const double rating = state().characteristic(interval); std::isfinite(rating)) {
        byCharacteristic_.push(partition_, left, rating);
    } else {
        unrated_ = left;
    }
}

void CharacteristicSearch::rateAll() {
    byCharacteristic_.clear();
    undefined_.clear();
    unrated_.reset();
    partition_.forEachInterval([this](NodeId left) { enqueue(left); });
}

const IntervalHeap::Entry* CharacteristicSearch::bestRated() {
    const IntervalHeap::Entry* top = byCharacteristic_.top(partition_);
    // A split next door has rated such an interval again, and left its old entry behind.
    while (uses_.neighbours && top != nullptr && top->key != state().characteristic(intervalAt(top->left))) {
        byCharacteristic_.pop();
        top = byCharacteristic_.top(partition_);
    }
    return top;
}

EXTREMUM_FLATTEN CharacteristicSearch::Choice CharacteristicSearch::choose() {
    if (unrated_) {
        return Choice::toStop(intervalCannotBeRated(partition_.interval(*unrated_)));
    }
    const IntervalHeap::Entry* rated = bestRated();
    const NodeId left =
        undefined_.orRated(partition_, rated == nullptr ? Partition::noNode : rated->left, eps_);
    const Interval interval = intervalAt(left);
    if (std::optional<Stop> stop = search_.stopIfShort(interval.length(), eps_)) {
        return Choice::toStop(std::move(*stop));
    }
    return split(left, interval);
}

std::vector<CharacteristicSearch::Choice> CharacteristicSearch::runnersUp(const Choice& best,
                                                                          std::size_t count) {
    std::vector<Choice> choices;
    const auto any = [](const IntervalHeap::Entry& /*entry*/) { return true; };
    for (const IntervalHeap::Entry& entry : byCharacteristic_.leading(partition_, count + 1, any)) {
        if (entry.left != best.left && choices.size() < count) {
            if (Choice choice = split(entry.left, intervalAt(entry.left)); !choice.stop) {
                choices.push_back(std::move(choice));
            }
        }
    }
    return choices;
}

CharacteristicSearch::Choice CharacteristicSearch::split(NodeId left, const Interval& interval) {
    const Range range{interval.xl, interval.xr};
    const double x =
        state().applies(interval) ? rule_.nextPoint(interval, state().estimates()) : range.middle();
    return range.surrounds(x) ? Choice{left, x} : splitInTheMiddle(left, interval, x);
}

CharacteristicSearch::Choice CharacteristicSearch::splitInTheMiddle(NodeId left, const Interval& interval,
                                                                    double strayPoint) {
    const Range range{interval.xl, interval.xr};
    if (!range.surrounds(range.middle())) {
        return Choice::toStop(intervalTooShort(range, search_.names().point()));
    }
    const bool mereRounding = range.length() < 64 * roundingUnit(range.magnitude());
    if (!mereRounding && rule_.stopsOnStrayPoint()) {
        return Choice::toStop(
            Stop{StopReason::Stalled,
                 Text("The placement rule gives %4 = %1, which is not strictly inside the chosen interval "
                      "[%2; %3]. A trial must split its interval, or the same one would be chosen for ever.")
                     .with(strayPoint, range.from, range.to, search_.names().point()),
                 strayPoint});
    }
    if (!mereRounding) {
        search_.warn(
            Text("On [%1; %2] the rule's point is not inside the interval: the slope there, %3, is steeper "
                 "than the method allows for. The middle is taken instead, and the optimum may be missed."),
            range.from, range.to, interval.slope());
    }
    return {left, range.middle()};
}

EXTREMUM_FLATTEN const StepRecord* CharacteristicSearch::sharedRecord(const Choice& choice) {
    if (uses_.neighbours) {
        return nullptr;
    }
    if (shared_ == nullptr) {
        shared_ = &search_.keep(SharedSplitStep(state(), ends_));
    }
    ends_.resize(search_.trace().trialCount());
    ends_.push_back({partition_.trialAt(choice.left), partition_.trialAt(partition_.next(choice.left))});
    return shared_;
}

SplitStep CharacteristicSearch::record(const Choice& choice) const {
    const Partition::Node left = partition_[choice.left];
    const Partition::Node right = partition_[left.next];
    if (!uses_.neighbours) {
        return {state(), {noTrial, left.trial, right.trial, noTrial}};
    }
    return {state(),
            {partition_.trialAt(left.previous), left.trial, right.trial, partition_.trialAt(right.next)}};
}

} // namespace extremum
