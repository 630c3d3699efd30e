#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// The operators of a genetic algorithm, apart from the random draws that steer them.
namespace extremum::genetic {

using Genes = std::vector<bool>;

struct Individual {
    Genes genes;
    double value = 0;
};

/// The genes of `first`, with those of `second` from place `from` up to place `to`.
[[nodiscard]] Genes crossed(Genes first, const Genes& second, std::size_t from, std::size_t to);

enum class Mutation : std::uint8_t { Inversion, Random, Neighbour };

/// Changes the gene at `place`. `coin` is its new value, or says that the neighbour is the right one; a gene
/// at an end has only one.
[[nodiscard]] Genes mutated(Genes genes, Mutation kind, std::size_t place, bool coin);

enum class Selection : std::uint8_t {
    /// The best of the parents and the children.
    Elite,
    /// The same, but copies survive only to fill the ranks.
    Distinct,
    /// The best of the children alone.
    Offspring,
};

/// At most `size` of them, the best first.
[[nodiscard]] std::vector<Individual> survivors(std::vector<Individual> parents,
                                                std::vector<Individual> children, Selection selection,
                                                std::size_t size);

} // namespace extremum::genetic
