#include "core/methods/local/line_search.hpp"

namespace extremum {
namespace {

struct Direction {
    Vector unit;
    /// Half the second derivative along it, from its last line search.
    double curvature = undefined;
};

using Directions = std::vector<Direction>;

Directions axesOf(Eigen::Index n) {
    Directions axes;
    for (Eigen::Index i = 0; i < n; ++i) {
        axes.push_back({Vector::Unit(n, i)});
    }
    return axes;
}

/// Brent's remedy for directions that drift into dependence: the principal axes of the quadratic
/// that they and their curvatures describe, which are conjugate too.
Directions principalAxes(const Directions& directions) {
    const Eigen::Index n = directions.front().unit.size();
    Matrix inverse = Matrix::Zero(n, n);
    for (const Direction& direction : directions) {
        inverse += direction.unit * direction.unit.transpose() / direction.curvature;
        if (!(direction.curvature > 0)) {
            return axesOf(n);
        }
    }
    const EigenDecomposition eigen(inverse);
    Directions axes;
    for (Eigen::Index i = n - 1; i >= 0; --i) {
        axes.push_back({eigen.vectors.col(i), eigen.singular() ? undefined : 1 / eigen.values[i]});
    }
    return axes;
}

/// Minimises along a direction as one iteration, and returns the gain.
Task<double> follow(LocalSearch& local, Direction& direction, double step, std::optional<Vertex> known,
                    Text title) {
    const Line line{local.current(), direction.unit, step, undefined, direction.curvature, known};
    const LineResult found = co_await searchLine(local, line);
    direction.curvature = found.curvature;
    co_await local.accept(found.point, known ? "conjugate" : "direction", title);
    co_return line.origin.z - found.point.z;
}

/// The line through two minima along one direction is conjugate to it. So each cycle's move becomes
/// a direction, in place of the old one that gained most and is therefore nearest to it.
Task<Stop> conjugateDirections(LocalSearch& local) {
    const auto n = static_cast<std::size_t>(local.dimension());
    Directions directions = axesOf(local.dimension());
    double step = local.number("step");
    const auto show = [&] {
        local.show([x = local.current().x, directions, step](Step& described) {
            for (const Direction& direction : directions) {
                sketch::arrow(described, x, x + step * direction.unit, Role::Guide);
            }
        });
    };
    std::size_t conjugate = 0; // How many at the end of the list are conjugate to each other.
    for (bool fresh = true;;) {
        if (conjugate == 0) {
            show();
            co_await follow(local, directions.back(), step, std::nullopt,
                            Text("Along a direction of the set"));
            conjugate = 1;
        }
        const EvaluatedPoint cycleStart = local.current();
        std::size_t replaced = 0;
        double largestGain = 0;
        for (std::size_t i = 0; i < n; ++i) {
            show();
            const double gain = co_await follow(local, directions[i], step, std::nullopt,
                                                Text("Along a direction of the set"));
            replaced = i + conjugate < n && gain > largestGain ? i : replaced;
            largestGain = i + conjugate < n ? std::max(largestGain, gain) : largestGain;
        }
        const Vector move = local.current().x - cycleStart.x;
        if (largestGain > 0) {
            directions.erase(directions.begin() + static_cast<std::ptrdiff_t>(replaced));
            directions.push_back({move.normalized()});
            local.show([from = cycleStart.x, move](Step& described) {
                described.say(Text(
                    "The whole move of the cycle is a new direction, conjugate to those found before it."));
                sketch::arrow(described, from, from + move, Role::Chosen);
            });
            const std::optional<Vertex> behind = Vertex{-move.norm(), cycleStart.z};
            co_await follow(local, directions.back(), move.norm(), behind, Text("Along the new direction"));
        }
        const double length = (local.current().x - cycleStart.x).norm();
        // Slanting directions can jam on a bound, so a stop there counts only along the axes.
        const bool onBound =
            (local.current().x - local.lower()).cwiseMin(local.upper() - local.current().x).minCoeff() <=
            step;
        const bool jammed = onBound && !fresh && length <= std::max(local.eps(), 1e-3 * step);
        if (const std::optional<Stop> stop = jammed ? std::nullopt : local.stopIfSmall(length)) {
            co_return *stop;
        }
        step = jammed ? step : std::max(length / 2, step / 100);
        fresh = jammed;
        if (++conjugate >= n || jammed) {
            directions = jammed ? axesOf(local.dimension()) : principalAxes(directions);
            conjugate = 0;
            local.say([](Step& described) {
                described.warn(Text("Restart: the set of directions is renewed, with all at right angles."));
            });
        }
    }
}

} // namespace

Method powellMethod() {
    return localMethod(
        "powell", Text("Powell"), MethodFamily::DerivativeFree,
        Text("Builds conjugate directions from line searches alone. On a quadratic it ends after N cycles."),
        withLineSearch({firstStep("1"), stepAccuracy()}, "0.5", false), conjugateDirections);
}

} // namespace extremum
