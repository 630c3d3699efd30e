#include "core/problem/catalogue.hpp"

namespace extremum {

std::vector<CatalogueEntry> problemsWithSeveralCriteria() {
    std::vector<CatalogueEntry> entries;
    const auto add = [&](const char* id, Text name, std::vector<std::string> criteria,
                         std::vector<BoundsText> bounds, std::vector<std::string> constraints,
                         std::initializer_list<const char*> methods) {
        CatalogueEntry entry{.id = id,
                             .name = name,
                             .group = Text("Several criteria"),
                             .formula = criteria.front(),
                             .bounds = std::move(bounds),
                             .constraints = std::move(constraints),
                             .criteria = {criteria.begin() + 1, criteria.end()}};
        for (const char* method : methods) {
            entry.methods.emplace_back(method, Settings());
        }
        entries.push_back(std::move(entry));
    };
    add("convex-front", Text("A convex front (Schaffer)"), {"x^2", "(x - 2)^2"}, {{"-1", "3"}}, {},
        {"weighted-sum", "pareto-strongin"});
    add("concave-front", Text("A concave front"), {"x", "1 - x^2"}, {{"0", "1"}}, {},
        {"weighted-sum", "minimax"});
    add("dented-front", Text("A front with a dent"), {"x", "(1 - x)^2 + 0.15 exp(-60 (x - 0.4)^2)"},
        {{"0", "1"}}, {}, {"weighted-sum", "minimax"});
    add("broken-front", Text("A broken front"), {"x", "1 - x + 0.25 sin(4 pi x)"}, {{"0", "1"}}, {},
        {"pareto-strongin", "epsilon-constraint"});
    add("binh-korn", Text("Binh and Korn"), {"4x^2 + 4y^2", "(x - 5)^2 + (y - 5)^2"},
        {{"0", "5"}, {"0", "3"}}, {"(x - 5)^2 + y^2 <= 25", "(x - 8)^2 + (y + 3)^2 >= 7.7"},
        {"weighted-sum", "nsga2"});
    add("fonseca-fleming", Text("Fonseca and Fleming"),
        {"1 - exp(-(x - 1/sqrt(2))^2 - (y - 1/sqrt(2))^2)",
         "1 - exp(-(x + 1/sqrt(2))^2 - (y + 1/sqrt(2))^2)"},
        {{"-2", "2"}, {"-2", "2"}}, {}, {"minimax", "weighted-sum"});
    add("zdt3", Text("Five pieces (ZDT3)"), {"x", "1 + 9y - sqrt(x (1 + 9y)) - x sin(10 pi x)"},
        {{"0", "1"}, {"0", "1"}}, {}, {"nsga2", "minimax"});
    add("three-towns", Text("Three criteria: a well for three towns"),
        {"x^2 + y^2", "(x - 4)^2 + y^2", "(x - 1)^2 + (y - 3)^2"}, {{"-1", "5"}, {"-1", "4"}}, {},
        {"minimax", "nsga2"});
    return entries;
}

} // namespace extremum
