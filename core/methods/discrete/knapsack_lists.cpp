#include "core/methods/discrete/knapsack_lists.hpp"

#include "core/kinds/kind.hpp"

#include <numeric>

namespace extremum {
namespace {

/// About 120 MB of them.
constexpr std::size_t mostPackings = 5'000'000;

/// A choice among the items so far.
struct Packing {
    double weight = 0;
    double value = 0;
    /// Its place in the list before.
    std::uint32_t from = 0;
    bool takesItem = false;
};

/// The items by falling value per unit of weight. In this order the bound drops the most packings.
class GreedyOrder {
public:
    explicit GreedyOrder(const Instance& instance) : items_(instance.size()) {
        const std::vector<double>& weights = instance.data[Instance::Weight];
        const std::vector<double>& values = instance.data[Instance::Value];
        std::iota(items_.begin(), items_.end(), 0);
        std::ranges::stable_sort(items_, std::greater(), [&](std::size_t item) {
            return weights[item] == 0 ? infinity : values[item] / weights[item];
        });
        for (const std::size_t item : items_) {
            weights_.push_back(weights[item]);
            values_.push_back(values[item]);
        }
        skip(0);
    }

    [[nodiscard]] std::size_t item(std::size_t place) const { return items_[place]; }

    /// Leaves the first `count` items out of what follows.
    void skip(std::size_t count) {
        weightTotals_.assign(1, 0);
        valueTotals_.assign(1, 0);
        std::partial_sum(weights_.begin() + static_cast<std::ptrdiff_t>(count), weights_.end(),
                         std::back_inserter(weightTotals_));
        std::partial_sum(values_.begin() + static_cast<std::ptrdiff_t>(count), values_.end(),
                         std::back_inserter(valueTotals_));
    }

    /// How many fit into `room`, up to the first that does not.
    [[nodiscard]] std::size_t fitting(double room) const {
        return std::ranges::upper_bound(weightTotals_, std::max(room, 0.0)) - weightTotals_.begin() - 1;
    }

    /// From the value of those, to that with the share of the next item that fills the room.
    [[nodiscard]] Range gain(double room) const {
        const std::size_t count = fitting(room);
        if (count + 1 == weightTotals_.size() || room <= weightTotals_[count]) {
            return {valueTotals_[count], valueTotals_[count]};
        }
        const double share =
            (room - weightTotals_[count]) / (weightTotals_[count + 1] - weightTotals_[count]);
        return {valueTotals_[count], std::lerp(valueTotals_[count], valueTotals_[count + 1], share)};
    }

private:
    std::vector<std::size_t> items_;
    std::vector<double> weights_;
    std::vector<double> values_;
    /// Running totals, from that of no items.
    std::vector<double> weightTotals_;
    std::vector<double> valueTotals_;
};

class PackingLists {
public:
    explicit PackingLists(std::shared_ptr<const Instance> instance)
        : instance_(std::move(instance)), order_(*instance_) {}

    /// How many items have been decided on.
    [[nodiscard]] std::size_t stage() const { return stages_.size() - 1; }
    /// The number of the item that stage `k` decides on.
    [[nodiscard]] std::size_t itemAt(std::size_t k) const { return order_.item(k - 1) + 1; }
    [[nodiscard]] bool full() const { return kept_ > mostPackings; }

    void addItem() {
        const std::vector<Packing>& before = stages_.back().list;
        const double weight = instance_->data[Instance::Weight][order_.item(stage())];
        const double value = instance_->data[Instance::Value][order_.item(stage())];
        // Within the allowance for rounding that the objective makes, which adds in another order.
        const double capacity = instance_->limit * (1 + 5e-14);
        std::vector<Packing> all;
        for (const bool takes : {false, true}) {
            for (std::uint32_t i = 0;
                 i < before.size() && before[i].weight + (takes ? weight : 0) <= capacity; ++i) {
                all.push_back({before[i].weight + (takes ? weight : 0), before[i].value + (takes ? value : 0),
                               i, takes});
            }
        }
        std::ranges::inplace_merge(all, all.begin() + std::ssize(before), {}, &Packing::weight);

        order_.skip(stage() + 1);
        Stage next{.assured = stages_.back().assured};
        for (const Packing& packing : all) {
            next.assured =
                std::max(next.assured, packing.value + order_.gain(instance_->limit - packing.weight).from);
        }
        double best = -infinity;
        for (const Packing& packing : all) {
            const double most = packing.value + order_.gain(capacity - packing.weight).to;
            if (packing.value <= best) {
                ++next.beaten;
            } else if (most < next.assured && !ties(most, next.assured)) {
                ++next.hopeless;
            } else if (!next.list.empty() && next.list.back().weight == packing.weight) {
                ++next.beaten;
                next.list.back() = packing;
            } else {
                next.list.push_back(packing);
            }
            best = std::max(best, packing.value);
        }
        next.list.shrink_to_fit();
        kept_ += next.list.size();
        stages_.push_back(std::move(next));
    }

    /// The place in each list of the packing that does best, once the items not yet decided on are added
    /// greedily.
    [[nodiscard]] std::vector<std::size_t> bestPath() const {
        const std::vector<Packing>& last = stages_.back().list;
        std::vector<std::size_t> path(stages_.size());
        path.back() = std::ranges::max_element(last, {},
                                               [&](const Packing& packing) {
                                                   return packing.value +
                                                          order_.gain(instance_->limit - packing.weight).from;
                                               }) -
                      last.begin();
        for (std::size_t k = stage(); k > 0; --k) {
            path[k - 1] = stages_[k].list[path[k]].from;
        }
        return path;
    }

    [[nodiscard]] Location solution(const std::vector<std::size_t>& path) const {
        Location taken(instance_->size());
        for (std::size_t k = 1; k <= stage(); ++k) {
            taken[order_.item(k - 1)] = stages_[k].list[path[k]].takesItem ? 1 : 0;
        }
        for (std::size_t more = order_.fitting(instance_->limit - stages_.back().list[path.back()].weight);
             more-- > 0;) {
            taken[order_.item(stage() + more)] = 1;
        }
        return taken;
    }

    void show(Step& step, std::size_t k, std::optional<std::size_t> chosen = {}) const {
        step.tables.push_back(
            {"packings", Text("The packings after item %1").with(itemAt(k)), stages_[k].list.size() + 1, 5,
             [this, k, chosen](CellPlace at) -> Cell {
                 if (at.row == 0) {
                     return {std::array<Message, 5>{Message(), Text("weight"), Text("value"),
                                                    Text("item %1").with(itemAt(k)),
                                                    Text("made from")}[at.column]};
                 }
                 const Packing& packing = stages_[k].list[at.row - 1];
                 const std::array<Message, 5> texts{
                     at.row, displayCost(packing.weight), displayCost(packing.value),
                     packing.takesItem ? Text("take it") : Text("leave it"), packing.from + 1};
                 if (at.column == 0) {
                     return {texts[0]};
                 }
                 if (chosen == at.row - 1) {
                     return {texts[at.column], Cell::Mark::Result};
                 }
                 return {texts[at.column],
                         !chosen && packing.takesItem ? Cell::Mark::Used : Cell::Mark::None};
             },
             CellPlace{chosen.value_or(0) + 1, 1}});
        step.tables.push_back(dataTable(instance_));
    }

    void explain(Step& step, std::size_t k) const {
        const Stage& own = stages_[k];
        show(step, k);
        step.quantities.push_back({"value", own.list.back().value});
        step.say(
            Text(
                "Item %1 weighs %2 and is worth %3. Each packing of the list before is tried without it and, "
                "if it fits, with it.")
                .with(itemAt(k), displayCost(instance_->data[Instance::Weight][itemAt(k) - 1]),
                      displayCost(instance_->data[Instance::Value][itemAt(k) - 1])));
        step.rule(Message::math("w ← w + wₖ,  v ← v + vₖ"));
        step.work(Message::math("w ← w + %1,  v ← v + %2",
                                displayCost(instance_->data[Instance::Weight][itemAt(k) - 1]),
                                displayCost(instance_->data[Instance::Value][itemAt(k) - 1])));
        step.say(
            Text("The list loses %1 {packing|packings} for which some other is no heavier and worth no less.")
                .with(own.beaten));
        step.say(
            Text("The value %1 can already be reached. Packings dropped because they would fall short of it "
                 "even if the remaining items could be cut to fit: %2.")
                .with(displayCost(own.assured), own.hopeless));
    }

private:
    struct Stage {
        /// By rising weight, and so by rising value.
        std::vector<Packing> list;
        /// The value of some solution.
        double assured = 0;
        std::size_t beaten = 0;
        std::size_t hopeless = 0;
    };

    std::shared_ptr<const Instance> instance_;
    GreedyOrder order_;
    std::vector<Stage> stages_{Stage{std::vector<Packing>(1)}};
    std::size_t kept_ = 0;
};

} // namespace

Task<Stop> solveKnapsackByLists(Search& search) {
    StepRecorder recorder(search);
    recorder.say(presentData(search));
    recorder.say([](Step& step) {
        step.say(Text(
            "With these weights a table with a column for every capacity would be too large. Instead the "
            "method keeps a list of packings, that is, of choices among the items so far, and only those "
            "that may still lead to the optimum."));
        step.say(Text("The items are taken up in the order of falling value per unit of weight."));
    });
    co_await recorder.note("data", Text("The data"));
    PackingLists& lists = search.keep(PackingLists(search.statement().instance));
    const std::size_t items = search.statement().instance->size();
    while (lists.stage() < items && !lists.full()) {
        lists.addItem();
        search.countIteration();
        recorder.say([&lists, k = lists.stage()](Step& step) { lists.explain(step, k); });
        co_await recorder.note("cell", Text("The next item is decided on"));
    }
    const std::vector<std::size_t> path = lists.bestPath();
    for (std::size_t k = lists.stage(); k > 0; --k) {
        recorder.say([&lists, k, place = path[k]](Step& step) {
            lists.show(step, k, place);
            step.say(
                Text(
                    "The marked packing tells whether item %1 is taken, and which packing of the list before "
                    "it was made from.")
                    .with(lists.itemAt(k)));
        });
        co_await recorder.note("back", Text("The way back"));
    }
    const Location x = lists.solution(path);
    const Trial trial = co_await search.trial(x);
    const std::string name = kindOf(ProblemKind::Knapsack).display(x);
    const std::string value = displayCost(-trial.z);
    recorder.say([&lists, name, value, place = path.back()](Step& step) {
        lists.show(step, lists.stage(), place);
        step.say(Text("The way back from the marked packing gives the solution %1, of value %2.")
                     .with(name, value));
    });
    co_await recorder.note("solution", Text("The solution"));
    if (lists.stage() < items) {
        co_return Stop{StopReason::Budget,
                       Text("The lists grew past %1 packings, so the remaining items were added greedily. "
                            "The value %2 is not proved to be the optimum.")
                           .with(mostPackings, value)};
    }
    co_return Stop{StopReason::Optimal, Text("The optimum is %1, by %2.").with(value, name)};
}

} // namespace extremum
