#pragma once

#include "core/engine/step.hpp"
#include "core/kinds/instance.hpp"
#include "core/methods/discrete/genetic_operators.hpp"

/// Sets of a knapsack's items, as a step shows them.
namespace extremum::genetic {

/// A row of genes, with what they weigh and are worth.
struct GeneRow {
    Message name;
    Genes genes;
    /// Those to pick out.
    Genes marked;
};

/// The weight or the value of the items taken.
[[nodiscard]] double totalOf(const Instance& instance, int column, const Genes& genes);
[[nodiscard]] Genes differences(const Genes& a, const Genes& b);

[[nodiscard]] Table geneTable(std::string_view id, Text title,
                              const std::shared_ptr<const Instance>& instance, std::vector<GeneRow> rows);
void explainValue(Step& step, const Instance& instance, const Genes& genes);

} // namespace extremum::genetic
