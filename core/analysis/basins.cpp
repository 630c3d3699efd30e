#include "core/analysis/basins.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"

namespace extremum {

std::optional<MethodSetup> Basins::localOf(const MethodSetup& setup, const Problem& problem) {
    const Method& method = methodById(setup.id);
    if (method.improve != nullptr) {
        return setup;
    }
    const Parameters parameters(method.parameters, setup.settings);
    const Method* inner = parameters.has("inner") ? &methodById(parameters.text("inner")) : nullptr;
    return inner != nullptr && inner->improve != nullptr && !misfit(*inner, problem)
               ? std::optional(MethodSetup{std::string(inner->id), parameters.settingsOf("inner")})
               : std::nullopt;
}

std::optional<Basins> Basins::reference(Problem problem, MethodSetup setup, const Plane& plane, int side,
                                        const Progress& progress) {
    const Method& method = methodById(setup.id);
    for (const Parameter& parameter : method.parameters) {
        if (parameter.kind == Parameter::Kind::Points) { // They would pin the start.
            setup.settings.erase(std::string(parameter.key));
        }
    }
    // Every run copies its problem, and a copied formula would be compiled anew.
    const Problem original = problem;
    problem.objective = std::cref(original.objective);
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
        problem.constraints[i].g = std::cref(original.constraints[i].g);
    }

    Basins basins{plane, side};
    const double near =
        0.01 * std::hypot(problem.view[plane.axes[0]].length(), problem.view[plane.axes[1]].length());
    const auto total = static_cast<std::size_t>(side) * side;
    const Progress eachStep = [&](std::size_t /*done*/, std::size_t /*total*/) {
        return !progress || progress(basins.cells.size(), total);
    };
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            problem.start = plane.at({plane.x.at((column + 0.5) / side), plane.y.at((row + 0.5) / side)});
            if (!std::ranges::equal(problem.bounds, problem.start, &Range::contains)) {
                basins.cells.push_back(outside);
                continue;
            }
            const auto trace = solve(problem, method, setup.settings, {.maxTrials = budget}, eachStep);
            const StopReason reason = trace->stop().reason;
            if (reason == StopReason::Cancelled) {
                return std::nullopt;
            }
            if (reason != StopReason::Accuracy && reason != StopReason::Resolution) {
                basins.cells.push_back(failed);
                continue;
            }
            const Point end = trace->iterates().empty() ? trace->point(trace->best())
                                                        : trace->iteratePoint(trace->iterates().size() - 1);
            const auto known = std::ranges::find_if(
                basins.minima, [&](const Location& minimum) { return separation(minimum, end) < near; });
            basins.cells.push_back(static_cast<int>(known - basins.minima.begin()));
            if (known == basins.minima.end()) {
                basins.minima.emplace_back(end.begin(), end.end());
            }
        }
    }
    const std::vector<Location> unsorted = basins.minima;
    std::ranges::sort(basins.minima, {}, [&](const Location& minimum) {
        return plane.project(minimum).x + 0.1 * plane.project(minimum).y;
    });
    for (int& cell : basins.cells) {
        cell =
            cell < 0
                ? cell
                : static_cast<int>(std::ranges::find(basins.minima, unsorted[cell]) - basins.minima.begin());
    }
    return basins;
}

} // namespace extremum
