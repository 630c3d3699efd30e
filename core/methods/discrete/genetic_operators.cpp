#include "core/methods/discrete/genetic_operators.hpp"

#include <algorithm>
#include <set>

namespace extremum::genetic {

Genes crossed(Genes first, const Genes& second, std::size_t from, std::size_t to) {
    for (std::size_t place = from; place < to; ++place) {
        first[place] = second[place];
    }
    return first;
}

Genes mutated(Genes genes, Mutation kind, std::size_t place, bool coin) {
    if (kind == Mutation::Inversion) {
        genes[place].flip();
    } else if (kind == Mutation::Random) {
        genes[place] = coin;
    } else if (genes.size() > 1) {
        const bool right = place == 0 || (coin && place + 1 < genes.size());
        genes[place] = static_cast<bool>(genes[right ? place + 1 : place - 1]);
    }
    return genes;
}

std::vector<Individual> survivors(std::vector<Individual> parents, std::vector<Individual> children,
                                  Selection selection, std::size_t size) {
    std::vector<Individual> all =
        selection == Selection::Offspring ? std::vector<Individual>() : std::move(parents);
    std::ranges::move(children, std::back_inserter(all));
    std::ranges::stable_sort(all, std::greater(), &Individual::value);
    std::set<Genes> seen;
    std::vector<Individual> kept;
    std::vector<Individual> copies;
    for (Individual& individual : all) {
        const bool isCopy = selection == Selection::Distinct && !seen.insert(individual.genes).second;
        (isCopy ? copies : kept).push_back(std::move(individual));
    }
    std::ranges::move(copies, std::back_inserter(kept));
    kept.resize(std::min(size, kept.size()));
    return kept;
}

} // namespace extremum::genetic
