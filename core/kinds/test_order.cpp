#include "core/kinds/discrete_kind.hpp"
#include "core/math/limits.hpp"

namespace extremum {
namespace {

class TestOrderKind : public DiscreteKind {
public:
    TestOrderKind() : DiscreteKind(ProblemKind::TestOrder) {}

    [[nodiscard]] Text name() const override { return Text("Order of tests"); }
    [[nodiscard]] std::string_view familyId() const override { return "tests"; }
    [[nodiscard]] std::string_view exactMethod(const Problem& /*problem*/) const override {
        return "test-order";
    }
    [[nodiscard]] std::string objective() const override { return "Σ tᵢ·Π(1 − pⱼ)"; }

    [[nodiscard]] Message rule(const Instance& instance) const override {
        return Text("each test is made at most once; tests: %1").with(instance.size());
    }

    [[nodiscard]] std::vector<ColumnName> columns() const override {
        constexpr std::string_view times =
            "time t a line duration время линия длительность конвейер час лінія тривалість конвеєр";
        return {{"time", times, 0, {1e-15, 1e15}},
                {"probability", "probability p prob chance вероятность ймовірність імовірність", 0, {0, 1}}};
    }

    [[nodiscard]] std::vector<Message> columnTitles() const override {
        return {Text("time"), Text("probability")};
    }
    [[nodiscard]] Instance read(Sheet sheet) const override {
        return fromColumns(std::move(sheet), limits::tableSide);
    }
    [[nodiscard]] Box bounds(const Instance& instance) const override { return orderBounds(instance); }

    [[nodiscard]] double valueOf(const Instance& instance, Point order) const override {
        if (!isPermutation(order)) {
            return undefined;
        }
        double meanTime = 0;
        double allPassed = 1;
        for (const double number : order) {
            const std::size_t test = static_cast<std::size_t>(number) - 1;
            meanTime += allPassed * instance.data[Instance::Time][test];
            allPassed *= 1 - instance.data[Instance::Chance][test];
        }
        return meanTime;
    }
};

} // namespace

const DiscreteKind& testOrderKind() {
    static const TestOrderKind kind;
    return kind;
}

} // namespace extremum
