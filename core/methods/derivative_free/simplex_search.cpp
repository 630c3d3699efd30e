#include "core/methods/derivative_free/simplex.hpp"

#include <numbers>

namespace extremum {
namespace {

/// The edges from one vertex of a regular simplex, in the order of the textbook's example.
Matrix regularEdges(Eigen::Index n, double size) {
    const auto count = static_cast<double>(n);
    const double unit = size / (count * std::numbers::sqrt2);
    const double root = std::sqrt(count + 1);
    const Matrix edges = Matrix::Constant(n, n, unit * (root - 1)) + unit * count * Matrix::Identity(n, n);
    return edges.rowwise().reverse();
}

Task<Stop> simplexSearch(LocalSearch& local) {
    Simplex simplex(local);
    const Matrix edges = regularEdges(local.dimension(), local.number("size"));
    const Simplex::CornerPointer first = simplex.cornerAtCurrent();
    co_await simplex.build(first, edges);
    const auto n = static_cast<double>(local.dimension());
    const auto longestStay = static_cast<std::size_t>(std::round(1.65 * n + 0.05 * n * n));
    Simplex::CornerPointer newest;
    for (;;) {
        if (const std::optional<Stop> stop = local.stopIfSmall(simplex.extent())) { // Rule 3.
            co_return simplex.withSuspicion(*stop);
        }
        // Rule 1: reflecting the newest vertex would only undo the last step.
        const bool straddles = newest.get() == &simplex[simplex.size() - 1];
        // Rule 2: the simplex circles round its best vertex. In one variable it has no other to turn to.
        if (simplex.iteration() - simplex[0].born > longestStay || (straddles && simplex.size() == 2)) {
            local.show([longestStay](Step& step) {
                step.say(Text("The best vertex has not changed for more than %1 {iteration|iterations}, so "
                              "the simplex is only circling around it.")
                             .with(longestStay));
            });
            co_await simplex.shrink(shrinkFactor(local.parameters()));
            newest.reset();
            continue;
        }
        const std::size_t leaving = simplex.size() - (straddles ? 2 : 1);
        simplex.show(leaving);
        const Vector x = 2 * simplex.centroidWithout(leaving) - simplex[leaving].x;
        const StepDetail why = [x, w = simplex[leaving].x, straddles](Step& step) {
            if (straddles) {
                step.say(Text("The worst vertex is the newest, and reflecting it would undo the last step. "
                              "So the second worst is reflected instead."));
            }
            step.rule(Message::math("r = 2c − w"));
            step.work(Message::math("= 2·%1 − %2 = %3", display((x + w) / 2), display(w), display(x)));
        };
        local.say(why);
        newest = co_await simplex.tryCorner(x, "reflect", Text("Reflection"));
        local.say(why);
        co_await simplex.replace(leaving, newest, "reflect", Text("Reflection"));
    }
}

} // namespace

Method simplexSearchMethod() {
    return localMethod("simplex-search", Text("Regular simplex"), MethodFamily::DerivativeFree,
                       Text("Spendley, Hext and Himsworth's search: a regular simplex tumbles away from its "
                            "worst vertex, and shrinks when it starts to circle."),
                       {simplexSize(), shrinkParameter(), stepAccuracy()}, simplexSearch);
}

} // namespace extremum
