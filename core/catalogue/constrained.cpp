#include "core/problem/catalogue.hpp"

#include <numbers>

namespace extremum {

std::vector<CatalogueEntry> constrainedProblems() {
    std::vector<CatalogueEntry> entries;
    const auto add = [&](std::string id, Message name, const char* formula,
                         std::vector<std::string> constraints, const char* start, Box view, Optimum optimum,
                         std::vector<std::pair<std::string, Settings>> methods) {
        entries.push_back({.id = std::move(id),
                           .name = std::move(name),
                           .group = Text("Constraints: examples and exercises"),
                           .formula = formula,
                           .optimum = std::move(optimum),
                           .constraints = std::move(constraints),
                           .start = start,
                           .view = std::move(view),
                           .methods = std::move(methods)});
    };
    const auto example = [](Text method) { return Text("Example: %1").with(method); };
    add("example-penalty", example(Text("Exterior penalty")), "4x1^2 + 4x1 + x2^2 - 8x2", {"2x1 - x2 = 6"},
        "0; 0", {{-3, 5}, {-3, 5}}, minimaAt({{2.25, -1.5}}, 43.5), {{"penalty", {{"gamma", "0.01"}}}});
    add("example-barrier", example(Text("Barrier")), "x", {"x >= 2"}, "4", {{1, 5}}, minimaAt({{2}}, 2),
        {{"barrier", {{"kind", "inverse"}}}});
    entries.back().bounds = {{"1", "5"}};
    add("example-gradient-projection", example(Text("Gradient projection")), "(x1 - 1)^2 + (x2 - 2)^2",
        {"x1 - 2x2 >= -2", "x1 + x2 <= 4", "x1 >= 0", "x2 >= 0"}, "0; 0", {{-0.7, 4.3}, {-1, 4}},
        minimaAt({{1.2, 1.6}}, 0.2), {{"gradient-projection", {}}});
    const double corner = 1 - 1 / std::numbers::sqrt2;
    add("example-nested", example(Text("Nested search")), "y1^2 + y2^2", {"(y1 - 1)^2 + (y2 - 1)^2 <= 1"}, "",
        {}, minimaAt({{corner, corner}}, 3 - 2 * std::numbers::sqrt2), {{"nested", {}}});
    entries.back().bounds = {{"0", "2"}, {"0", "2"}};
    add("penalty-ravine", Text("A ravine that grows with γ"), "(y1 - 0.1)^2 + 0.1(y2 - 0.8)^2",
        {"9y1^2 + y2^2 >= 1"}, "0.6; 0.2", {{-0.7, 0.9}, {-0.2, 1.4}},
        minimaAt({{0.11529217845954458, 0.9382800340380651}}, 0.0021459875033954055),
        {{"penalty", {{"gamma", "0.01"}}}, {"augmented-lagrangian", {{"gamma", "0.01"}}}});
    add("lost-solution", Text("A solution that a penalty loses"), "-y1 + y2",
        {"(y1^2 + y2^2 - 11)^2 + (y1 + y2^2 - 7)^2 + y1 - y2 <= 0.3"}, "2.5; 2.2", {},
        minimaAt({{-0.719933701267498, 2.9674994087047786}}, 3.6874331099722766),
        {{"penalty", {}}, {"nested", {}}});
    entries.back().bounds = {{"-3", "3"}, {"0", "5"}};
    add("example-stationary", Text("Example: a saddle and a minimum"), "x^3 + y^3 - 3xy", {}, "",
        {{-1.5, 2.5}, {-1.5, 2.5}}, {}, {{"stationary-points", {}}});
    entries.back().optimum.reset(); // It falls without end; (1; 1) is a local minimum only.
    const double third = 1 / std::numbers::sqrt3;
    add("example-lagrange", Text("Example: xyz in a ball"), "x y z", {"x^2 + y^2 + z^2 <= 1"},
        "0.3; 0.4; -0.5", Box(3, {-1.2, 1.2}),
        minimaAt({{-third, -third, -third},
                  {-third, third, third},
                  {third, -third, third},
                  {third, third, -third}},
                 -third / 3),
        {{"stationary-points", {}}});
    add("exercise-equality", Text("Exercise: one equality"), "(x1 - 4)^2 + (x2 - 4)^2", {"x1 + x2 = 5"},
        "0; 1", {{-1, 6}, {-1, 6}}, minimaAt({{2.5, 2.5}}, 4.5),
        {{"penalty", {}}, {"augmented-lagrangian", {}}});
    add("exercise-inequality", Text("Exercise: one inequality"), "(x1 - 4)^2 + (x2 - 4)^2",
        {"5 - x1 - x2 >= 0"}, "0; 1", {{-1, 6}, {-1, 6}}, minimaAt({{2.5, 2.5}}, 4.5),
        {{"penalty", {}}, {"barrier", {}}});
    // The two circles meet where x1 + x2 = 5.9.
    const double half = std::sqrt(50 - 5.9 * 5.9) / 2;
    add("exercise-circles", Text("Exercise: along a circle"), "4x1 - x2^2 - 12",
        {"x1^2 + x2^2 = 25", "10x1 - x1^2 + 10x2 - x2^2 >= 34", "x1 >= 0", "x2 >= 0"}, "4; 2",
        {{-1, 7}, {-1, 7}},
        minimaAt({{2.95 - half, 2.95 + half}}, 4 * (2.95 - half) - std::pow(2.95 + half, 2) - 12),
        {{"gradient-projection", {}}, {"mixed-penalty", {}}});
    return entries;
}

} // namespace extremum
