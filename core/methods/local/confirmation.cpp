#include "core/methods/local/confirmation.hpp"

namespace extremum {
namespace {

double checkRadius(const LocalSearch& local, const EvaluatedPoint& at) {
    return 0.01 * std::min(std::max(at.x.lpNorm<Eigen::Infinity>(), 1.0),
                           (local.upper() - local.lower()).minCoeff());
}

} // namespace

/// A random search that learns its direction from its successes, so that it can follow a ravine
/// with a sharp floor, where no derivative helps.
std::optional<EvaluatedPoint> wayDown(LocalSearch& local, const EvaluatedPoint& at, double gradientNorm) {
    const double radius = checkRadius(local, at);
    if (local.eps() > radius / 100) { // A coarse ε leaves the minimum farther off than this looks.
        return std::nullopt;
    }
    const double noise = 1e3 * roundingUnit(at.z);
    const auto onEdge = [&](const Vector& direction) {
        EvaluatedPoint candidate{local.clipped(at.x + radius * direction.normalized())};
        // Pressed against a bound, it would only find the method's own last bit of error.
        candidate.z = (candidate.x - at.x).norm() < radius / 2
                          ? undefined
                          : local.peek(candidate.x, Evaluator::Purpose::Check);
        return candidate;
    };
    EvaluatedPoint best;
    double spread = 2;
    const Eigen::Index attempts = local.dimension() == 1 ? 8 : 80 + 20 * local.dimension();
    for (Eigen::Index attempt = 0; attempt < attempts; ++attempt) {
        // The first quarter looks all around; the rest close in on the lowest side.
        const bool roams = attempt < attempts / 4 || !best.defined() || local.dimension() == 1;
        const EvaluatedPoint candidate =
            onEdge(roams ? local.randomDirection()
                         : Vector((best.x - at.x) / radius + spread * local.randomDirection()));
        spread = roams ? 0.5 : std::min(0.5, spread * (candidate.betterThan(best) ? 1.5 : 0.87));
        best = candidate.betterThan(best) ? candidate : best;
        if (best.z < at.z - 2 * gradientNorm * radius - noise) {
            return best;
        }
    }
    return std::nullopt;
}

Task<Stop> failure(LocalSearch& local, Text label, Stop stop) {
    local.say([x = local.current().x, label](Step& step) { sketch::point(step, x, Role::Failure, label); });
    co_await local.note("failure", label);
    co_return stop;
}

Task<Stop> confirmed(LocalSearch& local, EvaluatedPoint at, Stop stop, Message cause) {
    const std::optional<EvaluatedPoint> lower = wayDown(local, at);
    if (!lower) {
        co_return stop;
    }
    local.say([from = at.x, to = lower->x](Step& step) { sketch::arrow(step, from, to, Role::Failure); });
    const Message found = Text("This is not a minimum: the value at %1 is better by %2.")
                              .with(display(lower->x), displayNumber(at.z - lower->z, 3));
    const Stop stalled{
        StopReason::Stalled,
        Message::math(
            "%1 %2",
            cause.empty() ? Message(Text("None of the method's moves leads down from here.")) : cause, found),
        at.z - lower->z, 0};
    co_return co_await failure(local, Text("Stuck"), stalled);
}

Task<Stop> classified(LocalSearch& local, Stop stop, Vector freeAxes) {
    const EvaluatedPoint at = local.current();
    const Matrix hessian = freeAxes.asDiagonal() * local.hessian(at) * freeAxes.asDiagonal();
    if (!hessian.allFinite()) {
        co_return stop;
    }
    const EigenDecomposition eigen(hessian);
    const double gradientNorm = local.gradient(at).cwiseProduct(freeAxes).norm();
    // A coarse ε may end the run on a hillside, where a negative curvature means nothing.
    const double least = -std::max(1e-6 * eigen.largestSize(), 2 * gradientNorm / checkRadius(local, at));
    if (eigen.least() < least) {
        const bool saddle = eigen.values.maxCoeff() > 1e-6 * eigen.largestSize();
        local.say([x = at.x, hessian,
                   down = Vector(30 * checkRadius(local, at) * eigen.vectors.col(0))](Step& step) {
            const double level = down.dot(hessian * down);
            step.geometry.push_back(
                {Quadric{sketch::location(x), sketch::location(hessian.reshaped()), {level, -level}},
                 Role::Failure, Layer::Space});
            sketch::arrow(step, x, x + down, Role::Failure);
            sketch::arrow(step, x, x - down, Role::Failure);
        });
        const std::string values = display(eigen.values, 4);
        const Stop stalled{StopReason::Stalled,
                           saddle ? Text("The gradient vanishes, but this is a saddle: the Hessian's "
                                         "eigenvalues %1 differ in sign.")
                                        .with(values)
                                  : Text("The gradient vanishes, but this is a peak of the minimised "
                                         "function: the Hessian's eigenvalues are %1.")
                                        .with(values),
                           eigen.least(), 0};
        co_return co_await failure(local, saddle ? Text("Saddle") : Text("Peak"), stalled);
    }
    // Where the curvature is next to nothing, the Hessian cannot decide.
    const bool flat = (eigen.values.array() < 1e-2 * std::max(eigen.largestSize(), 1.0)).count() >
                      (freeAxes.array() == 0).count();
    const std::optional<EvaluatedPoint> lower = flat ? wayDown(local, at, gradientNorm) : std::nullopt;
    if (!lower) {
        co_return stop;
    }
    local.say([from = at.x, to = lower->x](Step& step) { sketch::arrow(step, from, to, Role::Failure); });
    const Stop stalled{StopReason::Stalled,
                       Text("The gradient vanishes, but this is a shelf: the value at %1 is better.")
                           .with(display(lower->x)),
                       at.z - lower->z, 0};
    co_return co_await failure(local, Text("Shelf"), stalled);
}

} // namespace extremum
