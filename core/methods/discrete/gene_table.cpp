#include "core/methods/discrete/gene_table.hpp"

#include "core/methods/discrete/discrete_method.hpp"

#include <numeric>

namespace extremum::genetic {

double totalOf(const Instance& instance, int column, const Genes& genes) {
    return std::inner_product(genes.begin(), genes.end(), instance.data[column].begin(), 0.0);
}

Table geneTable(std::string_view id, Text title, const std::shared_ptr<const Instance>& instance,
                std::vector<GeneRow> rows) {
    const std::size_t count = rows.size() + 1;
    return {id, title, count, instance->size() + 3, [instance, rows = std::move(rows)](CellPlace at) -> Cell {
                if (at.row == 0) {
                    switch (at.column) {
                    case 0: return {};
                    case 1: return {Text("value")};
                    case 2: return {Text("weight")};
                    default: return {at.column - 2};
                    }
                }
                const GeneRow& row = rows[at.row - 1];
                if (at.column < 3) {
                    const double total =
                        totalOf(*instance, at.column == 1 ? Instance::Value : Instance::Weight, row.genes);
                    return {at.column == 0 ? row.name : displayCost(total),
                            at.column == 2 && total > instance->limit ? Cell::Mark::Failure
                                                                      : Cell::Mark::None};
                }
                const std::size_t gene = at.column - 3;
                const bool marked = gene < row.marked.size() && row.marked[gene];
                const Cell::Mark plain = row.genes[gene] ? Cell::Mark::Used : Cell::Mark::None;
                return {static_cast<int>(row.genes[gene]), marked ? Cell::Mark::Chosen : plain};
            }};
}

void explainValue(Step& step, const Instance& instance, const Genes& genes) {
    constexpr std::size_t mostListed = 12;
    std::string terms;
    for (std::size_t i = 0, listed = 0; i < genes.size() && listed <= mostListed; ++i) {
        if (genes[i]) {
            terms += listed == 0 ? "" : " + ";
            terms += ++listed > mostListed ? "…" : displayCost(instance.data[Instance::Value][i]);
        }
    }
    const std::string total = displayCost(totalOf(instance, Instance::Value, genes));
    step.rule(Message::math("f = Σ vᵢ·xᵢ"));
    step.work(terms.empty() || terms == total ? Message::math("= %1", total)
                                              : Message::math("= %1 = %2", terms, total));
}

Genes differences(const Genes& a, const Genes& b) {
    Genes changed(a.size());
    std::transform(a.begin(), a.end(), b.begin(), changed.begin(), std::not_equal_to());
    return changed;
}

} // namespace extremum::genetic
