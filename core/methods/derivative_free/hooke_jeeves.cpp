#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"

namespace extremum {
namespace {

/// The trials of one iteration, for its picture.
struct Moves {
    struct Move {
        Vector from;
        Vector to;
        Role role;
    };
    std::vector<Move> list;
};

StepDetail pictureOf(const std::shared_ptr<Moves>& moves, std::size_t count) {
    return [moves, count](Step& step) {
        for (const Moves::Move& move : std::span(moves->list).first(std::min(count, moves->list.size()))) {
            sketch::arrow(step, move.from, move.to, move.role);
        }
    };
}

/// Tries +h, then −h, along each axis in turn, keeping every success. A bound cuts a move short.
Task<EvaluatedPoint> explore(LocalSearch& local, EvaluatedPoint point, double h,
                             std::shared_ptr<Moves> moves) {
    for (Eigen::Index axis = 0; axis < local.dimension(); ++axis) {
        for (double move = h; move >= -h; move -= 2 * h) {
            const Vector x = local.clipped(point.x + move * Vector::Unit(local.dimension(), axis));
            if (x == point.x) {
                continue;
            }
            local.say(pictureOf(moves, moves->list.size() + 1));
            local.say([axis, move, from = point.x](Step& step) {
                step.say(Text("Variable %1 is changed by %2.").with(axis + 1, move));
                explainMoveAlong(step, "x ± h·eᵢ", from, move, Vector::Unit(from.size(), axis));
            });
            moves->list.push_back({point.x, x, Role::Discarded});
            const EvaluatedPoint candidate =
                co_await local.evaluate(x, "explore", Text("Exploring along an axis"));
            if (candidate.betterThan(point)) {
                moves->list.back().role = Role::Model;
                point = candidate;
                break;
            }
        }
    }
    co_return point;
}

Task<EvaluatedPoint> patternMove(LocalSearch& local, Vector from, Vector through,
                                 std::shared_ptr<Moves> moves) {
    const Vector x = local.clipped(2 * through - from);
    moves->list.push_back({through, x, Role::Chosen});
    local.say(pictureOf(moves, moves->list.size()));
    local.say([from, through](Step& step) {
        step.say(
            Text("The move from the old base point b₀ to the new one, b₁, has paid off, so it is repeated."));
        sketch::point(step, from, Role::Guide, std::string("b₀"));
        step.nameShape("b₀");
        sketch::point(step, through, Role::Guide, std::string("b₁"));
        step.nameShape("b₁");
        step.rule(Message::math("p = b₁ + (b₁ − b₀)"));
        step.work(Message::math("= %1 + %2 = %3", display(through), display(through - from),
                                display(2 * through - from)));
    });
    co_return co_await local.evaluate(x, "pattern", Text("Pattern move"));
}

Task<Stop> hookeJeeves(LocalSearch& local) {
    const bool direct = local.parameters().text("pattern") == "direct";
    double h = local.number("step");
    std::optional<Vector> previousBase;
    for (;;) {
        const EvaluatedPoint base = local.current();
        const auto moves = std::make_shared<Moves>();
        EvaluatedPoint found = base;
        if (previousBase) {
            found = co_await patternMove(local, *previousBase, base.x, moves);
        }
        if (!previousBase || !direct) {
            found = co_await explore(local, found, h, moves);
        }
        local.say(pictureOf(moves, moves->list.size()));
        // A pattern move that exploration undoes can come back better by rounding alone.
        const bool better =
            found.betterThan(base) && (!previousBase || (found.x - base.x).lpNorm<Eigen::Infinity>() > h / 2);
        const bool afterPattern = previousBase.has_value();
        previousBase = better && !(direct && afterPattern) ? std::optional(base.x) : std::nullopt;
        if (better || afterPattern) {
            local.say([fresh = better ? found.z : std::fmax(found.z, base.z),
                       old = base.z](const StepInTrace& at) { worked::comparison(at, fresh, old); });
        }
        if (better) {
            co_await local.accept(
                found, "base", afterPattern ? Text("The pattern move pays off") : Text("A new base point"));
        } else if (afterPattern) {
            co_await local.accept(base, "return", Text("The pattern move fails: back to the base"));
        } else if (const std::optional<Stop> stop = local.stopIfSmall(h)) {
            co_return *stop;
        } else {
            h *= shrinkFactor(local.parameters());
            local.say([h, factor = shrinkFactor(local.parameters())](Step& step) {
                worked::shrinking(step, h, factor);
            });
            co_await local.accept(base, "shrink", Text("Nothing is better: shrink the step"));
        }
    }
}

} // namespace

Method hookeJeevesMethod() {
    const Parameter pattern =
        choiceParameter("pattern", "", Text("Pattern move"),
                        Text("Whether a pattern point is explored around before it is judged."),
                        {{"explore", Text("Explore around it")}, {"direct", Text("Judge it as it is")}});
    return localMethod(
        "hooke-jeeves", Text("Hooke–Jeeves"), MethodFamily::DerivativeFree,
        Text("Tries a short step along each axis, and then repeats the whole move that succeeded. These "
             "repeated moves, called pattern moves, grow longer along a ravine."),
        {firstStep("1"), shrinkParameter(), pattern, stepAccuracy()}, hookeJeeves);
}

} // namespace extremum
