#include "core/methods/local/local_search.hpp"

#include "core/methods/common/worked_rules.hpp"
#include "core/text/input_error.hpp"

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
Task<EvaluatedPoint> explore(LocalSearch& local, EvaluatedPoint point, Vector h,
                             std::shared_ptr<Moves> moves) {
    for (Eigen::Index axis = 0; axis < local.dimension(); ++axis) {
        for (double move = h[axis]; move >= -h[axis]; move -= 2 * h[axis]) {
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
    const double alpha = local.number("acceleration");
    // Written so that α = 1 rounds as 2·b₁ − b₀ does.
    const Vector p = (1 + alpha) * through - alpha * from;
    const Vector x = local.clipped(p);
    moves->list.push_back({through, x, Role::Chosen});
    local.say(pictureOf(moves, moves->list.size()));
    local.say([from, through, alpha, p](Step& step) {
        step.say(
            Text("The move from the old base point b₀ to the new one, b₁, has paid off, so it is repeated."));
        sketch::point(step, from, Role::Guide, std::string("b₀"));
        step.nameShape("b₀");
        sketch::point(step, through, Role::Guide, std::string("b₁"));
        step.nameShape("b₁");
        if (alpha == 1) {
            step.rule(Message::math("p = b₁ + (b₁ − b₀)"));
            step.work(Message::math("= %1 + %2 = %3", display(through), display(through - from), display(p)));
        } else {
            explainMoveAlong(step, "p = b₁ + α·(b₁ − b₀)", through, alpha, through - from);
        }
    });
    co_return co_await local.evaluate(x, "pattern", Text("Pattern move"));
}

/// One for each variable.
Vector firstSteps(const LocalSearch& local) {
    const std::vector<double>& given = local.parameters().numbers("step");
    return given.size() == 1 ? Vector(Vector::Constant(local.dimension(), given[0]))
                             : Vector(asVector(given));
}

void explainShrinking(Step& step, const Vector& h, double factor) {
    if (h.minCoeff() == h.maxCoeff()) {
        worked::shrinking(step, h[0], factor);
        return;
    }
    step.say(Text("No point at this distance is better, so the step h is multiplied by a factor q below 1."));
    step.rule(Message::math("h ← q·h"));
    step.work(Message::math("= %1·%2 = %3", factor, display(h / factor), display(h)));
}

Task<Stop> hookeJeeves(LocalSearch& local) {
    const bool direct = local.parameters().text("pattern") == "direct";
    // With α = 1 every true move is a whole number of steps.
    const double leastMove = local.number("acceleration") == 1 ? 0.5 : 1e-6;
    Vector h = firstSteps(local);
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
            found.betterThan(base) &&
            (!previousBase || ((found.x - base.x).array().abs() > leastMove * h.array()).any());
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
        } else if (const std::optional<Stop> stop = local.stopIfSmall(h.maxCoeff())) {
            co_return *stop;
        } else {
            h *= shrinkFactor(local.parameters());
            local.say([h, factor = shrinkFactor(local.parameters())](Step& step) {
                explainShrinking(step, h, factor);
            });
            co_await local.accept(base, "shrink", Text("Nothing is better: shrink the step"));
        }
    }
}

void checkSteps(const Parameters& parameters, const Problem& problem) {
    static_cast<void>(shrinkFactor(parameters));
    if (const std::size_t given = parameters.numbers("step").size();
        given != 1 && given != problem.dimension()) {
        throw InputError(Text("Give one step for all the variables, or one for each. The problem has %1 "
                              "{variable|variables}, and the list has %2 {number|numbers}.")
                             .with(problem.dimension(), given),
                         "step");
    }
}

} // namespace

Method hookeJeevesMethod() {
    const Parameter pattern =
        choiceParameter("pattern", "", Text("Pattern move"),
                        Text("Whether a pattern point is explored around before it is judged."),
                        {{"explore", Text("Explore around it")}, {"direct", Text("Judge it as it is")}});
    Parameter step = firstStep("1");
    step.kind = Parameter::Kind::RealList;
    step.help =
        Text("The length of the first steps: one number, or one for each variable, separated by semicolons.");
    const Parameter acceleration = positiveParameter(
        "acceleration", "α", Text("Acceleration"),
        Text("How many times longer a pattern move is than the move that it repeats."), "1", {0.25, 4});
    Method method = localMethod(
        "hooke-jeeves", Text("Hooke–Jeeves"), MethodFamily::DerivativeFree,
        Text("Tries a short step along each axis, and then repeats the whole move that succeeded. These "
             "repeated moves, called pattern moves, grow longer along a ravine."),
        {step, shrinkParameter(), pattern, stepAccuracy(), advanced(acceleration)}, hookeJeeves);
    method.check = checkSteps;
    return method;
}

} // namespace extremum
