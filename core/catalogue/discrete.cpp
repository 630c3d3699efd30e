#include "core/catalogue/discrete.hpp"

#include "core/import/linear_grid.hpp"
#include "core/kinds/discrete_kind.hpp"
#include "core/kinds/instance.hpp"
#include "core/math/limits.hpp"
#include "core/math/random.hpp"

#include <numeric>

namespace extremum {
namespace {

double wholeIn(Random& random, int least, int most) {
    return least + static_cast<double>(random.below(most - least + 1));
}

std::vector<double> wholesIn(Random& random, std::size_t count, int least, int most) {
    std::vector<double> numbers(count);
    std::ranges::generate(numbers, [&] { return wholeIn(random, least, most); });
    return numbers;
}

Parameter sizeParameter(std::string_view key, Text name, Text help, std::string_view fallback, double most,
                        double usual) {
    return {.key = key,
            .symbol = key,
            .name = name,
            .help = help,
            .fallback = fallback,
            .kind = Parameter::Kind::Integer,
            .allowed = {2, most},
            .slider = {2, usual}};
}

// The order of the draws is part of each family: a seed must name the same data for ever.

void drawSalesman(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    const bool plane = parameters.text("kind") == "plane";
    Instance instance{ProblemKind::Salesman, Numbers(n)};
    while (plane && instance.places.size() < n) {
        instance.places.push_back({wholeIn(random, 0, 100), wholeIn(random, 0, 100)});
    }
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j) {
            double distance = infinity;
            if (i != j && plane) {
                distance = std::ceil(std::sqrt(std::pow(instance.places[i].x - instance.places[j].x, 2) +
                                               std::pow(instance.places[i].y - instance.places[j].y, 2)));
            } else if (i != j) {
                distance = wholeIn(random, 10, 99);
            }
            instance.data[i].push_back(distance);
        }
    }
    adopt(problem, std::move(instance));
}

void drawKnapsack(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    // About half of the items fit.
    const double capacity = parameters.numberOr("capacity", 2.5 * static_cast<double>(n));
    const auto heaviest = static_cast<int>(std::clamp(4 * capacity / static_cast<double>(n) - 1, 2.0, 1e8));
    Instance instance{ProblemKind::Knapsack,
                      {wholesIn(random, n, 1, heaviest), {}},
                      parameters.has("capacity") ? capacity : std::floor(capacity)};
    for (const double weight : instance.data[0]) {
        instance.data[1].push_back(weight + wholeIn(random, 1, 2 * heaviest));
    }
    adopt(problem, std::move(instance));
}

void drawAssembly(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    adopt(problem, {ProblemKind::Assembly,
                    {wholesIn(random, n, 2, 12), wholesIn(random, n, 2, 12), wholesIn(random, n - 1, 1, 4),
                     wholesIn(random, n - 1, 1, 4), wholesIn(random, 2, 1, 5), wholesIn(random, 2, 1, 5)}});
}

void drawPartition(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    Instance instance{ProblemKind::Partition, Numbers(n + 1, std::vector(n + 1, infinity)),
                      parameters.numberOr("parts", std::min(3.0, parameters.number("n")))};
    for (std::size_t from = 0; from < n; ++from) {
        double cost = 0;
        for (std::size_t to = from + 1; to <= n; ++to) {
            instance.data[from][to] = cost += wholeIn(random, 2, 16);
        }
    }
    adopt(problem, std::move(instance));
}

void drawTests(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    Instance instance{ProblemKind::TestOrder, {wholesIn(random, n, 1, 20), wholesIn(random, n, 1, 10)}};
    for (double& chance : instance.data[1]) {
        chance /= 20;
    }
    adopt(problem, std::move(instance));
}

/// A plan of production: positive coefficients keep it feasible and bounded.
void drawLinear(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    const auto n = static_cast<int>(parameters.number("n"));
    Cells cells(static_cast<std::size_t>(parameters.number("m")) + 1);
    for (std::vector<std::string>& row : cells) {
        const bool objective = &row == cells.data();
        std::ranges::transform(wholesIn(random, n, objective ? 2 : 1, 9), std::back_inserter(row),
                               exactNumber);
        row.insert(row.end(),
                   {objective ? "max" : "<=", exactNumber(objective ? 0 : wholeIn(random, 12 * n, 18 * n))});
    }
    const bool keepsBounds = problem.boundsGiven;
    const Box bounds = problem.bounds;
    problem = makeProblem(readLinearGrid(tabSeparated(cells)));
    problem.view.assign(n, {0, 6.0 * n});
    problem.bounds = keepsBounds ? bounds : Box(n, {0, infinity});
    problem.boundsGiven = true;
    for (Constraint& constraint : problem.constraints) {
        constraint.row.reset();
    }
}

constexpr Text linearGroup("Linear programs");
constexpr Text discreteGroup("Discrete problems");

} // namespace

std::vector<CatalogueEntry> linearProblems() {
    std::vector<CatalogueEntry> entries;
    const auto add = [&](std::string id, Message name, const char* formula,
                         std::vector<std::string> constraints, std::size_t variables,
                         const char* method = "simplex-tableau") {
        entries.push_back({.id = std::move(id),
                           .name = std::move(name),
                           .group = linearGroup,
                           .formula = formula,
                           .bounds = std::vector<BoundsText>(variables, {"0", "inf"}),
                           .constraints = std::move(constraints),
                           .view = Box(variables, {0, 8}),
                           .methods = {{method, {}}},
                           .kind = ProblemKind::Linear});
    };
    add("example-simplex", Text("Example: %1").with(Text("Simplex method")), "3x1 + 2x2 -> max",
        {"x1 + 3x2 <= 15", "x1 + x2 <= 7", "2x1 + x2 <= 12"}, 2);
    add("lp-two-phases", Text("A program that needs two phases"), "4x1 + 3x2",
        {"2x1 + x2 >= 6", "x1 + 2x2 >= 6", "x1 + x2 <= 7"}, 2);
    add("lp-alternative", Text("A whole edge of optima"), "2x1 + 4x2 -> max",
        {"x1 + 2x2 <= 8", "x1 + x2 <= 6"}, 2);
    add("lp-unbounded", Text("An unbounded program"), "x1 + 2x2 -> max", {"x2 - x1 <= 2", "x1 - 3x2 <= 3"},
        2);
    add("lp-infeasible", Text("A program with no feasible point"), "x1 + x2 -> max",
        {"x1 + x2 <= 3", "x1 + 2x2 >= 8"}, 2);
    add("lp-cycling", Text("Beale's cycle"), "0.75x1 - 20x2 + 0.5x3 - 6x4 -> max",
        {"0.25x1 - 8x2 - x3 + 9x4 <= 0", "0.5x1 - 12x2 - 0.5x3 + 3x4 <= 0", "x3 <= 1"}, 4);
    add("example-integer", Text("An integer program"), "5x1 + 8x2 -> max",
        {"x1 + x2 <= 6", "5x1 + 9x2 <= 45"}, 2, "integer-branch-bound");
    entries.push_back(
        {.id = "linear-program",
         .name = Text("Random linear programs"),
         .group = linearGroup,
         .formula = "c·x → max,  A·x ≤ b",
         .draw = drawLinear,
         .parameters = {sizeParameter("n", Text("Number of variables"), Text("The number of variables."), "2",
                                      limits::variables, 30),
                        sizeParameter("m", Text("Number of constraints"), Text("The number of constraints."),
                                      "3", limits::constraints, 30)},
         .methods = {{"simplex-tableau", {}}},
         .kind = ProblemKind::Linear});
    return entries;
}

std::vector<CatalogueEntry> discreteProblems() {
    std::vector<CatalogueEntry> entries;
    const auto family = [&](ProblemKind id, const char* condition, auto draw,
                            const std::vector<Parameter>& parameters,
                            const std::vector<std::string>& methods) {
        const DiscreteKind& kind = discreteKind(id);
        entries.push_back({.id = std::string(kind.familyId()),
                           .name = kind.name(),
                           .group = discreteGroup,
                           .formula = kind.objective() + condition,
                           .draw = draw,
                           .parameters = parameters,
                           .kind = id});
        if (const auto limit = kind.limit()) {
            entries.back().parameters.push_back(limit->parameter);
        }
        for (const std::string& method : methods) {
            entries.back().methods.push_back({method, {}});
        }
    };
    const auto example = [&](const char* id, Text name, const char* table, std::string_view limit,
                             std::vector<std::pair<std::string, Settings>> methods) {
        const CatalogueEntry like = entries.back();
        entries.push_back({.id = id,
                           .name = Text("Example: %1").with(name),
                           .group = discreteGroup,
                           .formula = like.formula,
                           .methods = std::move(methods),
                           .kind = like.kind,
                           .table = table});
        if (!limit.empty()) {
            entries.back().parameters = {discreteKind(like.kind).limit()->parameter};
            entries.back().parameters[0].fallback = limit;
        }
    };
    const auto size = [](Text name, Text help, std::string_view fallback, double most = limits::tableSide) {
        return sizeParameter("n", name, help, fallback, most, 30);
    };
    family(ProblemKind::Salesman, "", drawSalesman,
           {size(Text("Number of cities"), Text("The number of cities."), "7"),
            choiceParameter("kind", "", Text("Distances"), Text("Where the distances come from."),
                            {{"plane", Text("Cities on a plane")}, {"random", Text("Random, one-way")}})},
           {"tsp-branch-bound", "tsp-ants"});
    example("example-salesman", Text("Little's method"), "- 27 44 28\n47 - 43 36\n29 26 - 29\n34 35 35 -", "",
            {{"tsp-branch-bound", {}}});
    example(
        "example-ants", Text("Ant colony"),
        "- 38 74 59 45\n38 - 46 61 72\n74 46 - 49 85\n59 61 49 - 42\n45 72 85 42 -", "",
        {{"tsp-ants",
          {{"ants", "1"}, {"beta", "1"}, {"pheromone", "0;3;2;2;2|3;0;1;1;1|2;1;0;2;2|2;1;2;0;1|2;1;2;1;0"}}},
         {"tsp-branch-bound", {}}});
    family(ProblemKind::Knapsack, ",  Σ wᵢ·xᵢ ≤ W", drawKnapsack,
           {size(Text("Number of items"), Text("The number of items."), "6", limits::knapsackItems)},
           {"knapsack-dp", "knapsack-genetic"});
    example("example-knapsack", Text("Knapsack"), "2 1 3 4\n3 2 4 5", "5", {{"knapsack-dp", {}}});
    example("example-genetic", Text("Genetic algorithm"), "3 6 5 4 2\n11 18 20 15 19", "10",
            {{"knapsack-genetic", {{"size", "6"}}}, {"knapsack-dp", {}}});
    family(ProblemKind::Assembly, "", drawAssembly,
           {size(Text("Number of stations"), Text("The number of stations."), "6")}, {"assembly-dp"});
    example("example-assembly", Text("Two assembly lines"),
            "time 1;7;9;3;4;8;4\ntime 2;8;5;6;4;5;7\ntransfer 1;2;3;1;3;4\ntransfer "
            "2;2;1;2;2;1\nentry;2;4\nexit;3;2",
            "", {{"assembly-dp", {}}});
    family(ProblemKind::Partition, "", drawPartition,
           {size(Text("Length of the segment"), Text("The length of the segment."), "7")}, {"partition-dp"});
    example("example-partition", Text("Partition of a segment"),
            "3 19 24 41 42 63 66 83\n0 6 18 26 39 48 56 77\n- 0 11 19 35 44 55 56\n- - 0 13 25 27 45 53\n- - "
            "- 0 3 15 24 37\n- - - - 0 3 16 27\n- - - - - 0 12 21\n- - - - - - 0 16\n- - - - - - - 0",
            "4", {{"partition-dp", {}}});
    family(ProblemKind::TestOrder, "", drawTests,
           {size(Text("Number of tests"), Text("The number of tests."), "5")}, {"test-order"});
    return entries;
}

Problem makeDiscrete(const CatalogueEntry& entry, const ProblemSpec& spec) {
    if ((spec.bounds && !spec.bounds->empty()) || (spec.constraints && !spec.constraints->empty()) ||
        !spec.start.empty() || (spec.maximize && !discreteKind(entry.kind).maximizes())) {
        throw InputError(Text("A discrete problem takes no bounds, constraints, start or direction."),
                         "problem");
    }
    const Parameters parameters(entry.parameters, spec.settings);
    Problem problem{.echo = entry.formula};
    if (spec.table.empty() && entry.draw != nullptr) {
        entry.draw(problem, spec.seed, parameters);
        return problem;
    }
    Instance instance = readField(
        "data", [&] { return Instance::read(entry.kind, spec.table.empty() ? entry.table : spec.table); });
    instance.limit = parameters.numberOr(kindOf(entry.kind).limitKey(), instance.limit);
    if (!spec.table.empty()) {
        problem.notes = discreteKind(entry.kind).readingOf(instance);
    }
    adopt(problem, std::move(instance));
    return problem;
}

} // namespace extremum
