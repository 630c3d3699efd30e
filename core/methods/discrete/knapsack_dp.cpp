#include "core/math/limits.hpp"
#include "core/methods/discrete/knapsack_lists.hpp"
#include "core/methods/discrete/recurrence.hpp"

namespace extremum {
namespace {

/// The fewest steps to a unit that make every weight a whole number of them, if there are such.
std::optional<double> stepsPerUnit(const Instance& instance) {
    for (int steps = 1; steps <= 1000; ++steps) {
        if (std::ranges::all_of(instance.data[Instance::Weight], [steps](double weight) {
                return ties(weight * steps, std::round(weight * steps));
            })) {
            return steps;
        }
    }
    return std::nullopt;
}

double cellsInTable(const Instance& instance, double steps) {
    return static_cast<double>(instance.size() + 1) * (std::floor(instance.limit * steps) + 1);
}

class KnapsackRecurrence : public Recurrence {
public:
    KnapsackRecurrence(std::shared_ptr<const Instance> instance, double steps)
        : instance_(std::move(instance)), steps_(steps) {
        for (const double weight : instance_->data[Instance::Weight]) {
            weights_.push_back(static_cast<std::size_t>(std::round(weight * steps_)));
        }
    }

    [[nodiscard]] Layout layout() const override {
        const auto capacity = static_cast<std::size_t>(instance_->limit * steps_ * (1 + 1e-14));
        return {weights_.size() + 1,
                capacity + 1,
                capacity,
                true,
                false,
                Text("F(k; w): items down, capacity across"),
                Message::math("F(k; w) = max(F(k − 1; w); F(k − 1; w − wₖ) + vₖ)")};
    }

    void ways(std::size_t stage, std::size_t state, std::vector<Way>& found) const override {
        found.push_back({state, 0});
        if (stage > 0 && weights_[stage - 1] <= state) {
            found.push_back({state - weights_[stage - 1], instance_->data[Instance::Value][stage - 1]});
        }
    }

    [[nodiscard]] Message stageName(std::size_t stage) const override { return stage; }
    [[nodiscard]] Message stateName(std::size_t state) const override {
        return displayCost(static_cast<double>(state) / steps_);
    }

    [[nodiscard]] Message meaning(std::size_t stage, std::size_t state) const override {
        return stage == 0 ? Message(Text("With no items the value is 0, whatever the capacity."))
                          : Text("The greatest value from items 1 to %1 within the weight %2. Item %1 weighs "
                                 "%3 and is worth %4.")
                                .with(stage, stateName(state), instance_->data[Instance::Weight][stage - 1],
                                      instance_->data[Instance::Value][stage - 1]);
    }

    [[nodiscard]] Message wayName(std::size_t stage, std::size_t /*state*/, std::size_t way,
                                  std::size_t /*from*/) const override {
        if (stage == 0) {
            return Text("empty");
        }
        return way == 0 ? Text("leave it") : Text("take it");
    }

    [[nodiscard]] Location
    solution(const std::vector<std::pair<std::size_t, std::size_t>>& path) const override {
        Location taken;
        std::ranges::transform(path.begin() + 1, path.end(), std::back_inserter(taken),
                               [](const auto& stage) { return static_cast<double>(stage.second); });
        return taken;
    }

private:
    std::shared_ptr<const Instance> instance_;
    double steps_;
    std::vector<std::size_t> weights_;
};

} // namespace

Method knapsackDpMethod() {
    Method method = discreteMethod(
        "knapsack-dp", Text("Knapsack by dynamic programming"),
        Text("Solves the problem for every smaller capacity and every shorter list of items. Each cell only "
             "has to decide on its last item."),
        ProblemKind::Knapsack, {}, [](Search& search) {
            const std::shared_ptr<const Instance>& instance = search.statement().instance;
            const std::optional<double> steps = stepsPerUnit(*instance);
            return steps && cellsInTable(*instance, *steps) <= limits::tableCells
                       ? fillAndWalkBack(search, search.keep(KnapsackRecurrence(instance, *steps)))
                       : solveKnapsackByLists(search);
        });
    method.check = [](const Parameters& /*parameters*/, const Problem& problem) {
        if (const Instance& instance = *problem.instance;
            instance.limit > limits::tableCells && stepsPerUnit(instance) == 1) {
            throw InputError(Text("The table would have %1 cells, and at most %2 are allowed. Lower the "
                                  "capacity, or round the weights.")
                                 .with(cellsInTable(instance, 1), limits::tableCells),
                             "capacity");
        }
    };
    return method;
}

} // namespace extremum
