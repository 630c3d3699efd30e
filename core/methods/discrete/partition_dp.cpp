#include "core/methods/discrete/recurrence.hpp"

namespace extremum {
namespace {

class PartitionRecurrence : public Recurrence {
public:
    explicit PartitionRecurrence(std::shared_ptr<const Instance> instance) : instance_(std::move(instance)) {}

    [[nodiscard]] Layout layout() const override {
        return {static_cast<std::size_t>(instance_->limit),
                instance_->size(),
                instance_->size() - 1,
                false,
                false,
                Text("Sₖ(y): parts down, the end of the segment across"),
                Message::math("Sₖ(y) = min(Sₖ₋₁(x) + f(x; y)),  x ≤ y")};
    }

    void ways(std::size_t stage, std::size_t end, std::vector<Way>& found) const override {
        // On ties a part of some length goes before an empty one, at either end.
        const auto offer = [&](std::size_t from) {
            if (!std::isinf(instance_->data[from][end])) {
                found.push_back({from, instance_->data[from][end]});
            }
        };
        for (std::size_t from = 1; stage > 0 && from < end; ++from) {
            offer(from);
        }
        offer(0);
        if (stage > 0 && end > 0) {
            offer(end);
        }
    }

    [[nodiscard]] Message stageName(std::size_t stage) const override { return subscripted("S", stage + 1); }
    [[nodiscard]] Message stateName(std::size_t end) const override { return end; }
    [[nodiscard]] Message meaning(std::size_t stage, std::size_t end) const override {
        return Text("The least cost of [0; %1] when the number of parts is %2.").with(end, stage + 1);
    }

    [[nodiscard]] Message wayName(std::size_t /*stage*/, std::size_t end, std::size_t /*way*/,
                                  std::size_t from) const override {
        return Text("last part [%1; %2]").with(from, end);
    }

    [[nodiscard]] Location
    solution(const std::vector<std::pair<std::size_t, std::size_t>>& path) const override {
        Location cuts;
        std::ranges::transform(path.begin(), path.end() - 1, std::back_inserter(cuts),
                               [](const auto& stage) { return static_cast<double>(stage.first); });
        return cuts;
    }

private:
    std::shared_ptr<const Instance> instance_;
};

} // namespace

Method partitionDpMethod() {
    return discreteMethod("partition-dp", Text("Partition by dynamic programming"),
                          Text("The best cut into k parts is some last part after the best cut into k − 1, "
                               "so each cell only has to choose where its last part begins."),
                          ProblemKind::Partition, {}, [](Search& search) {
                              return fillAndWalkBack(
                                  search, search.keep(PartitionRecurrence(search.statement().instance)));
                          });
}

} // namespace extremum
