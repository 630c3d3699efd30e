#include "core/kinds/discrete_kind.hpp"
#include "core/math/limits.hpp"

namespace extremum {
namespace {

/// Textbooks leave out the column of the point 0, and sometimes the row of the last point.
void squareUpPartition(Numbers& costs) {
    const auto pointsOnDiagonal = [&] {
        bool holds = costs.size() == costs[0].size();
        for (std::size_t i = 0; i < costs.size() && holds; ++i) {
            holds = costs[i][i] == 0 || std::isinf(costs[i][i]);
        }
        return holds;
    };
    if (!pointsOnDiagonal() && (costs.size() == costs[0].size() || costs.size() == costs[0].size() + 1)) {
        const double emptyPart = costs.size() > 1 && costs[1][0] == 0 ? 0 : infinity;
        costs.resize(costs[0].size() + 1, std::vector(costs[0].size(), infinity));
        for (std::vector<double>& row : costs) {
            row.insert(row.begin(), &row == costs.data() ? emptyPart : infinity);
        }
        if (!pointsOnDiagonal()) {
            throw InputError(Text("A part from a point to itself must cost 0 or be forbidden."));
        }
    }
}

class PartitionKind : public DiscreteKind {
public:
    PartitionKind() : DiscreteKind(ProblemKind::Partition) {}

    [[nodiscard]] Text name() const override { return Text("Partition of a segment"); }
    [[nodiscard]] std::string_view familyId() const override { return "partition"; }
    [[nodiscard]] std::string_view exactMethod(const Problem& /*problem*/) const override {
        return "partition-dp";
    }
    [[nodiscard]] std::string objective() const override { return "Σ f(xᵢ₋₁; xᵢ)"; }

    [[nodiscard]] Message rule(const Instance& instance) const override {
        return Text("the segment from 0 to %1 is cut at whole points; parts: %2")
            .with(instance.size() - 1, instance.limit);
    }

    [[nodiscard]] Instance read(Sheet sheet) const override {
        return {id(), squareMatrixIn(sheet, squareUpPartition)};
    }
    [[nodiscard]] std::size_t firstLabel() const override { return 0; }

    void completeGrid(Cells& cells, bool grown) const override {
        if (grown) {
            std::fill(cells.back().begin() + 1, cells.back().end(), "-");
        }
    }

    [[nodiscard]] std::string_view limitKey() const override { return "parts"; }

    [[nodiscard]] std::optional<Limit> limit() const override {
        return Limit{{.key = limitKey(),
                      .symbol = "k",
                      .name = Text("Number of parts"),
                      .help = Text("The number of parts to cut the segment into."),
                      .kind = Parameter::Kind::Integer,
                      .allowed = {2, limits::tableSide},
                      .slider = {2, 8}},
                     Text("The number of parts is needed.")};
    }

    [[nodiscard]] Box bounds(const Instance& instance) const override {
        return Box(static_cast<std::size_t>(instance.limit) - 1,
                   {0, static_cast<double>(instance.size()) - 1});
    }

    [[nodiscard]] double valueOf(const Instance& instance, Point cuts) const override {
        double total = 0;
        std::size_t from = 0;
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            const auto to = static_cast<std::size_t>(cuts[i]);
            const double lastPart = i + 1 == cuts.size() ? instance.data[to].back() : 0;
            total += (from <= to ? instance.data[from][to] : infinity) + lastPart;
            from = to;
        }
        return total;
    }
};

} // namespace

const DiscreteKind& partitionKind() {
    static const PartitionKind kind;
    return kind;
}

} // namespace extremum
