#include "core/methods/constrained/restoration.hpp"

namespace extremum {
namespace {

/// The length of what is amiss; undefined where the point has no value.
double shortfall(const ConstraintSet& constraints, const EvaluatedPoint& at, const ConstraintSet::Set& held) {
    double total = std::isnan(at.objective) ? undefined : 0;
    for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
        const bool both = constraints.isEquality(constraint) || std::ranges::count(held, constraint) != 0;
        total = std::hypot(total, both ? constraints.value(at, constraint)
                                       : std::max(constraints.value(at, constraint), 0.0));
    }
    return total;
}

/// The best step down the gradient of |g|², with the constraints taken as linear.
Vector steepestMove(const Matrix& normals, const Vector& values) {
    const Vector gradient = normals.transpose() * values;
    return -gradient * (gradient.squaredNorm() / (normals * gradient).squaredNorm());
}

} // namespace

bool touches(const ConstraintSet& constraints, const EvaluatedPoint& at, std::size_t constraint) {
    return constraints.value(at, constraint) >=
           -(constraints.isBound(constraint) ? 1e-12 : 10 * roundingViolation);
}

Task<EvaluatedPoint> restore(LocalSearch& local, ConstraintSet& constraints, EvaluatedPoint point,
                             ConstraintSet::Set held, bool persistent) {
    // Newton's step aims at every failing constraint at once, and leads nowhere if they do not meet nearby.
    bool steepest = false;
    for (int attempt = 0; attempt < (persistent ? 200 : 12) && shortfall(constraints, point, held) > 1e-13;
         ++attempt) {
        ConstraintSet::Set set = held;
        for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
            if (std::ranges::count(set, constraint) == 0 &&
                (constraints.isEquality(constraint) || constraints.value(point, constraint) > 0)) {
                set.push_back(constraint);
            }
        }
        Vector move =
            steepest ? steepestMove(constraints.normals(point, set), constraints.values(point, set))
                     : Tangent(constraints.normals(point, set)).correction(constraints.values(point, set));
        // A constraint that the point has just reached must not be crossed again at once.
        for (std::size_t constraint = 0; constraint < constraints.size() && !steepest; ++constraint) {
            if (std::ranges::count(set, constraint) == 0 && touches(constraints, point, constraint) &&
                constraints.normals(point, {constraint}).row(0).dot(move) > 0) {
                set.push_back(constraint);
                move = Tangent(constraints.normals(point, set)).correction(constraints.values(point, set));
            }
        }
        if (persistent && move.norm() <= 1e-9 * shortfall(constraints, point, held)) {
            move = local.randomDirection(); // No gradient points the way, as at the centre of a circle.
        }
        const double longest = 100 * std::max(point.x.norm(), 1.0);
        move *= move.norm() > longest ? longest / move.norm() : 1;
        const bool nearly = shortfall(constraints, point, held) <= roundingViolation;
        bool improved = false;
        for (int halving = 0; halving < (persistent && !nearly ? 30 : 1) && !improved && move.allFinite();
             ++halving, move /= 2) {
            const Vector x = constraints.onBounds(point.x + move, set);
            local.say([from = point.x, x, steepest, names = constraints.names(set),
                       g = constraints.values(point, set)](Step& step) {
                step.say((steepest
                              ? Text("The point misses the boundary of %1 by %2. Newton's step did not help, "
                                     "so this step goes the way in which the violation falls fastest.")
                              : Text("The point misses the boundary of %1 by %2. A step of Newton's method "
                                     "takes it straight back."))
                             .with(names, display(g, 3)));
                step.rule(steepest ? Message::math("x ← x − t·Aᵀg") : Message::math("x ← x − Aᵀ(AAᵀ)⁻¹g"));
                step.work(Message::math("= %1 + %2 = %3", display(from), display(x - from), display(x)));
                sketch::arrow(step, from, x, Role::Chosen);
            });
            const EvaluatedPoint next =
                co_await local.evaluate(x, "restore", Text("Back to the feasible set"));
            improved = shortfall(constraints, next, held) <
                       (persistent && !nearly ? 0.9999 : 0.9) * shortfall(constraints, point, held);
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
