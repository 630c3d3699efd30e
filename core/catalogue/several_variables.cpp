#include "core/catalogue/families.hpp"
#include "core/problem/catalogue.hpp"

#include <numbers>

namespace extremum {
namespace {

/// A problem without bounds, shown at first on `view`.
CatalogueEntry unbounded(std::string id, Message name, Text group, const char* formula, const char* start,
                         Box view, std::optional<Optimum> optimum) {
    return {.id = std::move(id),
            .name = std::move(name),
            .group = group,
            .formula = formula,
            .optimum = std::move(optimum),
            .start = start,
            .view = std::move(view)};
}

void addTestFunctions(std::vector<CatalogueEntry>& entries) {
    constexpr Text group("Several variables");
    entries.push_back(unbounded("rosenbrock", Text("Rosenbrock's valley"), group,
                                "100(y - x^2)^2 + (1 - x)^2", "-1.2; 1", {{-2, 2}, {-1, 3}},
                                minimaAt({{1, 1}}, 0)));
    entries.push_back(unbounded("himmelblau", Text("Himmelblau's four minima"), group,
                                "(x^2 + y - 11)^2 + (x + y^2 - 7)^2", "0; -1", {{-5, 5}, {-5, 5}},
                                minimaAt({{-3.779310253377747, -3.2831859912861696},
                                          {-2.805118086952745, 3.131312518250573},
                                          {3, 2},
                                          {3.5844283403304917, -1.8481265269644036}},
                                         0)));
    entries.push_back(unbounded("powell-singular", Text("Powell's function, 4 variables"), group,
                                "(x1 + 10x2)^2 + 5(x3 - x4)^2 + (x2 - 2x3)^4 + 10(x1 - x4)^4", "3; -1; 0; 1",
                                Box(4, {-3.5, 3.5}), minimaAt({{0, 0, 0, 0}}, 0)));
    entries.push_back(unbounded("two-exponents", Text("A fit of two exponents"), group,
                                "sum(k, 1, 10, (exp(-k x/10) - exp(-k y/10) - exp(-k/10) + exp(-k))^2)",
                                "2; 5", {{-1, 11}, {2, 14}}, minimaAt({{1, 10}}, 0)));
    entries.push_back(unbounded("sharp-ravine", Text("A ravine with a sharp floor"), group,
                                "10|y - x| + |x + y - 2|", "-2; -1", {{-3, 3}, {-3, 3}},
                                minimaAt({{1, 1}}, 0)));
    entries.push_back(unbounded("saddle", Text("A saddle that draws Newton"), group, "x^2 + y^4/4 - y^2",
                                "1.5; 0.4", {{-2.5, 2.5}, {-2.5, 2.5}},
                                minimaAt({{0, -std::numbers::sqrt2}, {0, std::numbers::sqrt2}}, -1)));
    entries.back().methods = {{"newton", {}}, {"newton-modified", {}}};
    entries.push_back({.id = "rastrigin",
                       .name = Text("Rastrigin's function"),
                       .group = group,
                       .formula = "20 + x^2 - 10cos(2pi x) + y^2 - 10cos(2pi y)",
                       .bounds = {{"-4", "6"}, {"-4", "6"}},
                       .optimum = minimaAt({{0, 0}}, 0),
                       .start = "2.3; 3.2"});
    const Parameter variables{.key = "n",
                              .symbol = "N",
                              .name = Text("Number of variables"),
                              .help = Text("The number of variables."),
                              .fallback = "2",
                              .kind = Parameter::Kind::Integer,
                              .allowed = {2, 50},
                              .slider = {2, 50}};
    const Parameter condition{.key = "condition",
                              .symbol = "κ",
                              .name = Text("Condition number"),
                              .help = Text("The ratio of the greatest curvature to the least."),
                              .fallback = "30",
                              .allowed = {1, 1e12},
                              .slider = {1, 1e6}};
    entries.push_back({.id = "quadratic",
                       .name = Text("Random quadratics"),
                       .group = group,
                       .formula = "(x − c)ᵀA(x − c)/2",
                       .draw = drawQuadratic,
                       .parameters = {variables, condition}});
}

void addWorkedExamples(std::vector<CatalogueEntry>& entries) {
    constexpr Text group("Worked examples and exercises");
    const auto example = [&](const std::string& id, Text method, const Settings& settings,
                             const char* formula, const char* start, Box view, Optimum optimum) {
        entries.push_back(unbounded("example-" + id, Text("Example: %1").with(method), group, formula, start,
                                    std::move(view), std::move(optimum)));
        entries.back().methods = {{id, settings}};
    };
    const double root = std::sqrt(5.0 / 3);
    example("hooke-jeeves", Text("Hooke–Jeeves"), {{"pattern", "direct"}}, "3x^4 - 6x^2 + 4xy + y^2", "-2; 2",
            {{-4, 4}, {-4, 4}}, minimaAt({{-root, 2 * root}, {root, -2 * root}}, -25.0 / 3));
    example("nelder-mead", Text("Nelder–Mead"), {}, "x^2 + xy + y^2 - 6x - 9y", "0; 0",
            {{-2, 4}, {-0.5, 5.5}}, minimaAt({{1, 4}}, -21));
    example("simplex-search", Text("Regular simplex"), {{"size", "2"}}, "(1 - x1)^2 + (2 - x2)^2", "0; 0",
            {{-1.5, 3.5}, {-0.5, 4.5}}, minimaAt({{1, 2}}, 0));
    example("rosenbrock", Text("Rosenbrock"), {}, "4(x1 - 5)^2 + (x2 - 6)^2", "8; 9", {{1, 10}, {2, 11}},
            minimaAt({{5, 6}}, 0));
    example("gradient", Text("Gradient method"), {{"step", "0.1"}}, "3x1^2 + x2^2 - x1 x2 - 4x1", "-2; 3",
            {{-3, 4}, {-2, 5}}, minimaAt({{8.0 / 11, 4.0 / 11}}, -16.0 / 11));
    entries.push_back(unbounded("exercise-scaling", Text("Exercise: unequal scales"), group,
                                "10x1^2 + 0.1x2^2", "1; 3", {{-4, 4}, {-4, 4}}, minimaAt({{0, 0}}, 0)));
    entries.push_back(unbounded("exercise-two-minima", Text("Exercise: two minima and a saddle"), group,
                                "(x1^2 + x2^2 - 1)^2 + (x1 + x2 - 1)^2", "3; 3", {{-1.5, 3.5}, {-1.5, 3.5}},
                                minimaAt({{0, 1}, {1, 0}}, 0)));
}

} // namespace

Optimum minimaAt(const std::vector<std::vector<double>>& points, double value) {
    Optimum optimum{.value = value};
    for (const std::vector<double>& point : points) {
        optimum.places.push_back(pointBox(point));
    }
    return optimum;
}

std::vector<CatalogueEntry> problemsInSeveralVariables() {
    std::vector<CatalogueEntry> entries;
    addTestFunctions(entries);
    addWorkedExamples(entries);
    return entries;
}

} // namespace extremum
