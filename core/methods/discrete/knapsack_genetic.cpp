#include "core/methods/discrete/discrete_method.hpp"
#include "core/methods/explore/box_search.hpp"
#include "core/methods/local/local_method.hpp"

#include <numeric>
#include <set>

namespace extremum {
namespace {

using Genes = std::vector<bool>;

struct Individual {
    Genes genes;
    double value = 0;
};

/// A row of genes, with what they weigh and are worth.
struct GeneRow {
    Message name;
    Genes genes;
    /// Those to pick out.
    Genes marked;
};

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

class Evolution : public BoxSearch {
public:
    explicit Evolution(Search& search) : BoxSearch(search), instance_(search.statement().instance) {}

    Task<Stop> evolve() {
        say(presentData(search()));
        co_await note("data", Text("The data"));
        while (population_.size() < count("size")) {
            Genes genes(dimension());
            std::generate(genes.begin(), genes.end(), [this] { return random().below(2) == 1; });
            genes = lightened(genes);
            say([instance = instance_, genes](Step& step) {
                step.say(Text("A gene is 1 if its item is taken. They are drawn at random, and items are "
                              "dropped at random until the rest fit."));
                explainValue(step, *instance, genes);
                step.tables.push_back(
                    geneTable("creature", Text("A random individual"), instance, {{Text("genes"), genes}}));
            });
            const Individual individual = co_await tryGenes(genes, "sample", Text("A random individual"));
            population_.push_back(individual);
        }
        for (;;) {
            select();
            show([instance = instance_, population = population_](Step& step) {
                std::vector<GeneRow> rows;
                rows.reserve(population.size());
                for (const Individual& individual : population) {
                    rows.push_back({rows.size() + 1, individual.genes});
                }
                step.tables.push_back(
                    geneTable("population", Text("The population"), instance, std::move(rows)));
            });
            const StepDetail table = background();
            say([elite = chosen("selection") == "elite", weakest = population_.back().value](Step& step) {
                step.question = {Text("What will be the value of the weakest individual that survives?"),
                                 weakest};
                step.say(elite ? Text("The best of the parents and children together survive.")
                               : Text("The best individuals survive, but only one of any identical ones, "
                                      "which keeps the population varied."));
            });
            co_await endRound("generation", Text("A new generation"));
            if (const std::optional<Stop> stop = stopIfIdle()) {
                co_return *stop;
            }
            show(table);
            std::vector<Individual> children(count("size"));
            for (Individual& child : children) {
                child = co_await tryGenes(breed(), "child", Text("Crossover and mutation"));
            }
            std::ranges::move(children, std::back_inserter(population_));
        }
    }

private:
    [[nodiscard]] const std::string& chosen(std::string_view key) const {
        return search().parameters().text(key);
    }

    Task<Individual> tryGenes(Genes genes, StepAction action, Text title) {
        const Location x(genes.begin(), genes.end());
        const Visit visit = co_await evaluate(x, action, title);
        Individual individual{std::move(genes), -visit.outcome.z};
        co_return individual;
    }

    Genes lightened(Genes genes) {
        for (std::size_t taken = std::count(genes.begin(), genes.end(), true);
             totalOf(*instance_, Instance::Weight, genes) > instance_->limit; --taken) {
            auto gene = std::find(genes.begin(), genes.end(), true);
            for (std::size_t skip = random().below(taken); skip > 0; --skip) {
                gene = std::find(gene + 1, genes.end(), true);
            }
            *gene = false;
        }
        return genes;
    }

    /// Of three drawn at random: the first, the most like `first`, or the least.
    std::size_t mateFor(std::size_t first) {
        int preference = 0;
        if (chosen("pairing") == "inbreeding") {
            preference = -1;
        } else if (chosen("pairing") == "outbreeding") {
            preference = 1;
        }
        std::array<std::size_t, 3> candidates{};
        std::ranges::generate(candidates, [&] {
            return (first + 1 + random().below(population_.size() - 1)) % population_.size();
        });
        return std::ranges::max(candidates, {}, [&](std::size_t other) {
            const Genes changed = differences(population_[first].genes, population_[other].genes);
            return preference * std::count(changed.begin(), changed.end(), true);
        });
    }

    Genes breed() {
        const std::size_t first = random().below(population_.size());
        const std::size_t second = mateFor(first);
        const auto drawCut = [this] { return 1 + random().below(std::max<std::size_t>(dimension(), 2) - 1); };
        const std::size_t one = drawCut();
        const auto [from, to] = std::minmax({one, chosen("crossover") == "two" ? drawCut() : dimension()});
        Genes crossed = population_[first].genes;
        Genes fromSecond(dimension());
        for (std::size_t gene = from; gene < to; ++gene) {
            crossed[gene] = population_[second].genes[gene];
            fromSecond[gene] = true;
        }
        Genes mutated = crossed;
        const double chance =
            search().parameters().numberOr("mutation", 1 / static_cast<double>(dimension()));
        std::transform(mutated.begin(), mutated.end(), mutated.begin(),
                       [&](bool gene) { return gene != (random().unit() < chance); });
        Genes child = lightened(mutated);
        say([=, instance = instance_, a = population_[first].genes,
             b = population_[second].genes](Step& step) {
            Genes fromFirst = fromSecond;
            fromFirst.flip();
            step.say(Text("Individuals %1 and %2 are paired, and their child takes the marked genes of each. "
                          "Every gene then flips with the probability %3. If the child is too heavy, items "
                          "are dropped at random.")
                         .with(first + 1, second + 1, displayNumber(chance, 3)));
            explainValue(step, *instance, child);
            step.tables.insert(step.tables.begin(),
                               geneTable("child", Text("Crossover and mutation"), instance,
                                         {{Text("parent %1").with(first + 1), a, fromFirst},
                                          {Text("parent %1").with(second + 1), b, fromSecond},
                                          {Text("crossed"), crossed},
                                          {Text("mutated"), mutated, differences(crossed, mutated)},
                                          {Text("fitted"), child, differences(mutated, child)}}));
        });
        return child;
    }

    void select() {
        for (const Visit& own : takeGiven()) {
            if (own.outcome.defined()) {
                population_.push_back({{own.x.begin(), own.x.end()}, -own.outcome.z});
            }
        }
        std::ranges::stable_sort(population_, std::greater(), &Individual::value);
        if (chosen("selection") ==
            "displacing") { // Copies go to the back, and survive only to fill the ranks.
            std::set<Genes> seen;
            std::array<std::vector<Individual>, 2> sorted;
            for (Individual& individual : population_) {
                sorted[seen.insert(individual.genes).second ? 0 : 1].push_back(std::move(individual));
            }
            population_ = std::move(sorted[0]);
            std::ranges::move(sorted[1], std::back_inserter(population_));
        }
        population_.resize(count("size"));
    }

    std::shared_ptr<const Instance> instance_;
    std::vector<Individual> population_;
};

Task<Stop> evolveKnapsack(Search& search) {
    Evolution evolution(search);
    co_return co_await evolution.evolve();
}

} // namespace

Method knapsackGeneticMethod() {
    Parameter size = countParameter(
        "size", "n", Text("Population size"),
        Text(
            "The number of individuals, and of children in a generation. An individual is one set of items."),
        "20", 2);
    size.allowed.to = 2000;
    size.slider = {2, 200};
    Method method = discreteMethod(
        "knapsack-genetic", Text("Genetic algorithm"),
        Text("Breeds sets of items: children mix the genes of two parents and mutate, and the most valuable "
             "survive. It is quick, but proves nothing."),
        ProblemKind::Knapsack,
        {size,
         choiceParameter("crossover", "", Text("Crossover"),
                         Text("At how many points the parents' genes are cut."),
                         {{"one", Text("One point")}, {"two", Text("Two points")}}),
         choiceParameter("pairing", "", Text("Pairing"),
                         Text("Whether the second parent tends to be like the first, or unlike it."),
                         {{"random", Text("Random pairs")},
                          {"inbreeding", Text("Inbreeding")},
                          {"outbreeding", Text("Outbreeding")}}),
         choiceParameter("selection", "", Text("Selection"), Text("Who survives into the next generation."),
                         {{"displacing", Text("Displacing selection")}, {"elite", Text("Elite selection")}}),
         {.key = "mutation",
          .symbol = "p",
          .name = Text("Mutation rate"),
          .help = Text("The chance that a gene flips; one over the number of items unless set."),
          .allowed = {0, 1},
          .slider = {0.001, 0.5}},
         patienceParameter("30")},
        evolveKnapsack);
    method.random = true;
    return method;
}

} // namespace extremum
