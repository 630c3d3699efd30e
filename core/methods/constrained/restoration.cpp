#include "core/methods/constrained/restoration.hpp"

namespace extremum {
namespace {

/// The length of what is amiss; undefined where the point has no value.
double shortfall(const ConstraintSet& faces, const EvaluatedPoint& at, const ConstraintSet::Set& held) {
    double total = std::isnan(at.objective) ? undefined : 0;
    for (std::size_t face = 0; face < faces.size(); ++face) {
        const bool both = faces.isEquality(face) || std::ranges::count(held, face) != 0;
        total = std::hypot(total, both ? faces.value(at, face) : std::max(faces.value(at, face), 0.0));
    }
    return total;
}

/// The best step down the gradient of |g|², with the constraints taken as linear.
Vector steepestMove(const Matrix& normals, const Vector& values) {
    const Vector slope = normals.transpose() * values;
    return -slope * (slope.squaredNorm() / (normals * slope).squaredNorm());
}

} // namespace

bool touches(const ConstraintSet& faces, const EvaluatedPoint& at, std::size_t face) {
    return faces.value(at, face) >= -(faces.isBound(face) ? 1e-12 : 10 * roundingViolation);
}

Task<EvaluatedPoint> restore(LocalSearch& local, ConstraintSet& faces, EvaluatedPoint point,
                             ConstraintSet::Set held, bool persistent) {
    // Newton's step aims at every failing face at once, and leads nowhere if they do not meet nearby.
    bool steepest = false;
    for (int attempt = 0; attempt < (persistent ? 200 : 12) && shortfall(faces, point, held) > 1e-13;
         ++attempt) {
        ConstraintSet::Set set = held;
        for (std::size_t face = 0; face < faces.size(); ++face) {
            if (std::ranges::count(set, face) == 0 &&
                (faces.isEquality(face) || faces.value(point, face) > 0)) {
                set.push_back(face);
            }
        }
        Vector move = steepest ? steepestMove(faces.normals(point, set), faces.values(point, set))
                               : Tangent(faces.normals(point, set)).correction(faces.values(point, set));
        // A face that the point has just reached must not be crossed again at once.
        for (std::size_t face = 0; face < faces.size() && !steepest; ++face) {
            if (std::ranges::count(set, face) == 0 && touches(faces, point, face) &&
                faces.normals(point, {face}).row(0).dot(move) > 0) {
                set.push_back(face);
                move = Tangent(faces.normals(point, set)).correction(faces.values(point, set));
            }
        }
        if (persistent && move.norm() <= 1e-9 * shortfall(faces, point, held)) {
            move = local.randomDirection(); // No gradient points the way, as at the centre of a circle.
        }
        const double longest = 100 * std::max(point.x.norm(), 1.0);
        move *= move.norm() > longest ? longest / move.norm() : 1;
        const bool nearly = shortfall(faces, point, held) <= roundingViolation;
        bool improved = false;
        for (int halving = 0; halving < (persistent && !nearly ? 30 : 1) && !improved && move.allFinite();
             ++halving, move /= 2) {
            const Vector x = faces.onBounds(point.x + move, set);
            local.say([from = point.x, x, steepest, names = faces.names(set),
                       g = faces.values(point, set)](Step& step) {
                step.say((steepest ? Text("The point is off %1 by %2. Newton's step did not help, so this "
                                          "one goes down the slope of the violation.")
                                   : Text("The point is off %1 by %2. Newton's step goes straight back."))
                             .with(names, display(g, 3)));
                step.rule(steepest ? Message::math("x ← x − t·Aᵀg") : Message::math("x ← x − Aᵀ(AAᵀ)⁻¹g"));
                sketch::arrow(step, from, x, Role::Chosen);
            });
            const EvaluatedPoint next = co_await local.probe(x, "restore", Text("Back to the feasible set"));
            improved = shortfall(faces, next, held) <
                       (persistent && !nearly ? 0.9999 : 0.9) * shortfall(faces, point, held);
            point = improved ? next : point;
        }
        steepest = !improved && !steepest && persistent && !nearly;
        if (!improved && !steepest) {
            break;
        }
    }
    co_return point;
}

} // namespace extremum
