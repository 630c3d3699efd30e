#include "core/methods/local/line_search.hpp"

namespace extremum {
namespace {

Task<Stop> coordinateDescent(LocalSearch& local) {
    Vector steps = Vector::Constant(local.dimension(), local.number("step"));
    for (;;) {
        const Vector cycleStart = local.current().x;
        for (Eigen::Index axis = 0; axis < local.dimension(); ++axis) {
            const Line line{local.current(), Vector::Unit(local.dimension(), axis), steps[axis]};
            local.show([axis](Step& step) {
                step.say(Text("Only variable %1 changes; the others are held.").with(axis + 1));
            });
            const LineResult found = co_await searchLine(local, line);
            steps[axis] = found.t != 0 ? std::abs(found.t) : steps[axis] / 10;
            co_await local.accept(found.point, "axis", Text("Along an axis"));
        }
        if (const std::optional<Stop> stop = local.stopIfSmall((local.current().x - cycleStart).norm())) {
            co_return *stop;
        }
    }
}

} // namespace

Method coordinateMethod() {
    return localMethod("coordinate", Text("Coordinate descent"), MethodFamily::DerivativeFree,
                       Text("Gauss and Seidel's method: minimises along each axis in turn. It is quick when "
                            "the contours line up "
                            "with the axes, and crawls in a slanting ravine."),
                       withLineSearch({firstStep("1"), stepAccuracy()}, "0.0001", false), coordinateDescent);
}

} // namespace extremum
