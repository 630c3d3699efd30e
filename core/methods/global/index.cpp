#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/index_rule.hpp"
#include "core/methods/global/lipschitz.hpp"
#include "core/methods/global/parallel_trials.hpp"
#include "core/text/input_error.hpp"

#include <deque>
#include <map>

namespace extremum {
namespace {

using NodeId = Partition::NodeId;

/// The index method's table of trials. A change of z* shifts all characteristics of one index
/// alike, so each index has a heap keyed as if z* were 0, rebuilt only when its μ changes.
class IndexSearch {
public:
    explicit IndexSearch(Search& search)
        : search_(search), parameters_(search.parameters()),
          dimension_(static_cast<int>(parameters_.numberOr("dimension", 1))), r_(parameters_.number("r")),
          eps_(parameters_.number("eps")), q_(parameters_.numberOr("q", 0)), p_(parameters_.numberOr("p", 0)),
          partition_(search.trace(), search.bounds()[0]), groups_(search.trace().objectiveIndex()),
          rules_(search.keep(std::deque<IndexRule>())) {
        const std::vector<double> fixed =
            parameters_.has("reserves") ? parameters_.numbers("reserves") : std::vector{0.0};
        for (std::size_t i = 0; i < groups_.size(); ++i) {
            groups_[i].fixedReserve = fixed[std::min(i, fixed.size() - 1)];
        }
    }

    [[nodiscard]] const IndexRule* rule() const { return rules_.empty() ? nullptr : &rules_.back(); }

    void add(const Trial& trial, NodeId from = Partition::leftEnd) {
        const NodeId node = partition_.insert(trial, from);
        const bool steeper = trial.defined() && groups_[trial.index - 1].add(trial, dimension_);
        if (search_.trace().best() == trial.id && search_.trace().feasible(trial.id)) {
            for (std::size_t i = 0; i + 1 < groups_.size(); ++i) {
                groups_[i].atBest = search_.constraintValues()[i];
            }
        }
        updateRule();
        if (steeper) {
            groups_[trial.index - 1].intervals.clear();
            partition_.forEachInterval([&](NodeId left) {
                if (indexOf(left) == trial.index) {
                    enqueue(left);
                }
            });
        }
        for (const NodeId left : {partition_.previous(node), node}) {
            if (left != Partition::noNode && left != Partition::rightEnd &&
                (!steeper || indexOf(left) != trial.index)) {
                enqueue(left);
            }
        }
    }

    [[nodiscard]] CharacteristicSearch::Choice choose() {
        IntervalHeap::Entry best{-infinity, infinity, Partition::noNode};
        for (Group& group : groups_) {
            // A trial at an end of the range can move an interval to another index without splitting it.
            const IntervalHeap::Entry* top = group.intervals.top(partition_);
            for (; top != nullptr && top->key != keyOf(top->left); top = group.intervals.top(partition_)) {
                group.intervals.pop();
            }
            if (top != nullptr) {
                const double rating = rule()->characteristic(end(top->left), end(top->right));
                if (!std::isfinite(rating)) {
                    return CharacteristicSearch::Choice::toStop(
                        intervalCannotBeRated(partition_.interval(top->left)));
                }
                best = std::max(best, {rating, top->x, top->left});
            }
        }
        const NodeId left = undefined_.orRated(partition_, best.left, eps_);
        const Range range = partition_.interval(left);
        if (std::optional<Stop> stop =
                search_.stopIfShort(IndexRule::measure(range.length(), dimension_), eps_)) {
            return CharacteristicSearch::Choice::toStop(std::move(*stop));
        }
        return split(left);
    }

    /// Up to `count` other intervals that come next in rank after `best` and can be split.
    [[nodiscard]] std::vector<CharacteristicSearch::Choice>
    runnersUp(const CharacteristicSearch::Choice& best, std::size_t count) {
        std::vector<IntervalHeap::Entry> rated;
        const auto current = [this](const IntervalHeap::Entry& entry) {
            return entry.key == keyOf(entry.left);
        };
        for (Group& group : groups_) {
            for (IntervalHeap::Entry entry : group.intervals.leading(partition_, count + 1, current)) {
                entry.key = rule()->characteristic(end(entry.left), end(entry.right));
                rated.push_back(entry);
            }
        }
        std::erase_if(rated, [](const IntervalHeap::Entry& entry) { return !std::isfinite(entry.key); });
        std::sort(rated.rbegin(), rated.rend());
        std::vector<CharacteristicSearch::Choice> choices;
        for (const IntervalHeap::Entry& entry : rated) {
            const bool taken =
                entry.left == best.left || (!choices.empty() && choices.back().left == entry.left);
            if (CharacteristicSearch::Choice choice = split(entry.left);
                !taken && !choice.stop && choices.size() < count) {
                choices.push_back(std::move(choice));
            }
        }
        return choices;
    }

    [[nodiscard]] IndexStep record(const CharacteristicSearch::Choice& choice) const {
        return {*rule(), partition_[choice.left].trial, partition_[partition_.next(choice.left)].trial};
    }

private:
    /// The trials and intervals of one index.
    struct Group {
        std::map<double, double> values;
        double steepest = 0;
        double least = infinity;
        double fixedReserve = 0;
        /// The constraint's value at the best feasible point.
        double atBest = 0;
        IntervalHeap intervals;

        /// The steepest pair is always one of neighbours within the index. True if μ has grown.
        bool add(const Trial& trial, int dimension) {
            const double before = steepest;
            const auto place = values.emplace(trial.x, trial.z).first;
            for (const auto other :
                 {place == values.begin() ? values.end() : std::prev(place), std::next(place)}) {
                if (other != values.end()) {
                    steepest = std::max(steepest,
                                        std::abs(other->second - trial.z) /
                                            IndexRule::measure(std::abs(other->first - trial.x), dimension));
                }
            }
            least = std::min(least, trial.z);
            return steepest > before;
        }
    };

    [[nodiscard]] CharacteristicSearch::Choice split(NodeId left) const {
        const Range range = partition_.interval(left);
        const double x = rule()->nextPoint(end(left), end(partition_.next(left)));
        if (!range.surrounds(range.middle())) {
            return CharacteristicSearch::Choice::toStop(intervalTooShort(range, search_.names().point()));
        }
        return {left, range.surrounds(x) ? x : range.middle()};
    }

    [[nodiscard]] RankedEnd end(NodeId node) const {
        return {partition_[node].x, partition_[node].z, partition_[node].rank};
    }
    [[nodiscard]] int indexOf(NodeId left) const {
        return std::max(partition_[left].rank, partition_[partition_.next(left)].rank);
    }

    [[nodiscard]] double keyOf(NodeId left) const {
        const double key = rule()->characteristic(end(left), end(partition_.next(left)),
                                                  r_ * rule()->levels()[indexOf(left) - 1].slope, 0);
        return std::isnan(key) ? infinity : key; // It surfaces at once, and ends the run.
    }

    void enqueue(NodeId left) {
        if (indexOf(left) == 0) {
            undefined_.add(partition_, left);
        } else {
            groups_[indexOf(left) - 1].intervals.push(partition_, left, keyOf(left));
        }
    }

    /// Rules 4 and 5. The paper's (5.4), read literally, takes the smaller of the two adaptive
    /// reserves; only the larger reproduces its figures.
    void updateRule() {
        const TrialId best = search_.trace().best();
        const int top = best == noTrial ? 0 : search_.trace().outcome(best).index;
        levels_.clear();
        for (const Group& group : groups_) {
            const double slope = group.steepest > 0 ? group.steepest : 1;
            const double reserve =
                std::max({group.fixedReserve, slope * eps_ * q_, p_ * std::abs(group.atBest)});
            levels_.push_back({slope, std::cmp_equal(levels_.size() + 1, top) ? group.least : -reserve});
        }
        if (rules_.empty() || levels_ != rule()->levels()) {
            rules_.emplace_back(r_, dimension_, levels_);
        }
    }

    Search& search_;
    const Parameters& parameters_;
    /// Above 1 only for the Peano reduction, which declares that parameter.
    int dimension_;
    double r_;
    double eps_;
    double q_;
    double p_;
    Partition partition_;
    std::vector<Group> groups_;
    UndefinedIntervals undefined_;
    std::vector<IndexRule::Level> levels_;
    std::deque<IndexRule>& rules_;
};

Task<Stop> indexSearch(Search& search) {
    IndexSearch intervals(search);
    UserPoints userPoints(search);
    const std::size_t parallel = parallelTrials(search.parameters());
    for (;;) {
        std::optional<GivenTrial> given = userPoints.next();
        if (!given && search.trace().trialCount() == 0) {
            given.emplace(GivenTrial::Source::Middle, search.bounds()[0].middle());
        }
        if (given) {
            const GivenTrial step = given->showing(intervals.rule());
            intervals.add(co_await search.trial(step.x()));
            co_yield step;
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
        const IndexStep step = intervals.record(choice);
        intervals.add(co_await search.trial(choice.x), choice.left);
        search.countIteration();
        co_yield step;
    }
}

void checkReserves(const Parameters& parameters, const Problem& problem) {
    if (parameters.has("p") && !parameters.has("q")) {
        throw InputError(Text("p refines the adaptive reserves, so it needs q."), "p");
    }
    if (!parameters.has("reserves")) {
        return;
    }
    if (parameters.has("q")) {
        throw InputError(Text("Reserves are either fixed or adaptive: set reserves or q, not both."),
                         "reserves");
    }
    if (const std::size_t given = parameters.numbers("reserves").size();
        given != 1 && given != problem.constraints.size()) {
        throw InputError(Text("Give one reserve for all, or one for each of the %1 constraints, not %2.")
                             .with(problem.constraints.size(), given),
                         "reserves");
    }
}

} // namespace

Method indexMethod() {
    const Parameter reserves{
        .key = "reserves",
        .symbol = "εR",
        .name = Text("Fixed reserves"),
        .help = Text("Fixed reserves: one for all constraints, or one for each, separated by semicolons. "
                     "They keep trials away from infeasible boundaries."),
        .kind = Parameter::Kind::RealList};
    const Parameter q{
        .key = "q",
        .symbol = "q",
        .name = Text("Adaptive reserves"),
        .help =
            Text("Adaptive reserves μ·ε·q, for a feasible stretch at least q·ε long around the solution."),
        .strict = true,
        .slider = {1, 10'000}};
    const Parameter p{
        .key = "p",
        .symbol = "p",
        .name = Text("Share of the slack"),
        .help = Text("With q: each reserve is at least p times the constraint's slack at the best point."),
        .allowed = {0, 1},
        .strict = true,
        .slider = {0.05, 0.99}};
    return {
        .id = "index",
        .name = Text("Index method"),
        .summary = Text(
            "Checks the constraints in order and stops a trial at the first that fails; its number is the "
            "trial's index. No penalty is needed, and no function is computed where an earlier constraint "
            "fails."),
        .parameters = {lipschitz::reliability(), accuracyParameter("0.00001"), reserves, q, p,
                       parallelParameter()},
        .run = indexSearch,
        .needs = {.acceptsInequalities = true},
        .check = checkReserves,
        .lipschitzFactor = 2,
        .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
