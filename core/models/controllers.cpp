#include "core/models/control_loop.hpp"
#include "core/models/models.hpp"

namespace extremum {
namespace {

void addLoop(Problem& problem, const Parameters& parameters, const std::vector<std::string>& plants) {
    const auto loop = std::make_shared<const ControlLoop>(parameters, plants);
    problem.objective = [loop](Point x) { return loop->criterion(x); };
    problem.picture = [loop](Point x, Point start) { return loop->picture(x, start); };
}

std::vector<Parameter> withLoopParameters(std::vector<Parameter> plants) {
    plants.push_back(listParameter("limits", "u", Text("Limits of the control"),
                                   Text("The least and the greatest control."), "0; 1.5"));
    plants.push_back(choiceParameter(
        "criterion", "I", Text("Criterion"), Text("The integral that is minimised; e is the error."),
        {{"iae", Text("∫ |e| dt")}, {"ise", Text("∫ e² dt")}, {"itae", Text("∫ t·|e| dt")}}));
    plants.push_back({.key = "horizon",
                      .symbol = "t",
                      .name = Text("Time followed"),
                      .help = Text("How long the response is followed, in minutes."),
                      .fallback = "12",
                      .allowed = {1e-6, 1e9},
                      .slider = {2, 60}});
    return plants;
}

} // namespace

CatalogueEntry piControllerProblem() {
    return {.id = "pi-controller",
            .name = Text("Tuning a PI controller"),
            .group = appliedGroup,
            .formula = "I(Kp; Ti)",
            .bounds = {{"0.05", "2.5"}, {"0.3", "4"}},
            .parameters = withLoopParameters({listParameter(
                "plant", "W", Text("Plant"),
                Text("The plant: gain; time constant; delay. Times are in minutes."), "1.5; 1.5; 0.75")}),
            .start = "1.2; 1.1",
            .methods = {{"hooke-jeeves", {{"step", "0.2"}}}},
            .model = [](Problem& problem, std::uint64_t /*seed*/, const Parameters& parameters) {
                addLoop(problem, parameters, {"plant"});
                problem.names = {"Kp", "Ti"};
            }};
}

CatalogueEntry cascadeControllerProblem() {
    return {
        .id = "cascade-controller",
        .name = Text("Tuning a cascade of controllers"),
        .group = appliedGroup,
        .formula = "I(Kp₁; Ti₁; Kp₂; Ti₂)",
        .bounds = {{"0.05", "4"}, {"0.3", "5"}, {"0.05", "4"}, {"0.1", "3"}},
        .parameters = withLoopParameters(
            {listParameter("plant", "W₁", Text("Plant"),
                           Text("The slow part of the plant, in the outer loop: gain; time constant; delay. "
                                "Times are in minutes."),
                           "1.2; 2; 0.6"),
             listParameter("fast", "W₂", Text("Fast part"),
                           Text("The fast part of the plant, in the inner loop: gain; time constant; delay."),
                           "1.3; 0.4; 0.12")}),
        .start = "1.6; 1.2; 0.8; 0.6",
        .methods = {{"hooke-jeeves", {{"step", "0.2"}}}},
        .model = [](Problem& problem, std::uint64_t /*seed*/, const Parameters& parameters) {
            addLoop(problem, parameters, {"fast", "plant"});
            problem.names = {"Kp₁", "Ti₁", "Kp₂", "Ti₂"};
        }};
}

} // namespace extremum
