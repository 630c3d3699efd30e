#include "core/methods/derivative_free/simplex.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

Matrix edgesOf(const std::vector<std::vector<double>>& vertices) {
    Matrix edges(vertices.size() - 1, vertices.size() - 1);
    for (Eigen::Index i = 0; i < edges.cols(); ++i) {
        edges.col(i) = asVector(vertices[i + 1]) - asVector(vertices[0]);
    }
    return edges;
}

/// The typed simplex's, or one along each axis, turned back where it would leave the bounds.
Matrix firstEdges(const LocalSearch& local) {
    if (local.parameters().has("simplex")) {
        return edgesOf(local.parameters().points("simplex"));
    }
    const Vector sizes = ((local.upper() - local.lower()) / 2).cwiseMin(local.number("size"));
    const Vector edges = ((local.current().x + sizes).array() <= local.upper().array()).select(sizes, -sizes);
    return edges.asDiagonal();
}

/// The point c + factor·(v − c), on the line through the centroid c.
struct LinePoint {
    Vector c;
    Vector v;
    double factor;
    /// It begins with the point's letter.
    std::string_view rule;

    [[nodiscard]] Vector x() const { return c + factor * (v - c); }

    void operator()(Step& step) const {
        step.rule(std::string(rule));
        step.work(Message::math("= %1 + %2·%3 = %4", display(c), std::abs(factor),
                                display(factor < 0 ? c - v : v - c), display(x())));
        sketch::point(step, x(), Role::Guide, std::string(rule.substr(0, 1)));
        step.nameShape(rule.substr(0, 1));
    }
};

Task<Simplex::CornerPointer> tryOnLine(LocalSearch& local, Simplex& simplex, const LinePoint& point,
                                       StepAction action, Text title) {
    local.say([point](Step& step) {
        point(step);
        sketch::arrow(step, point.c, point.x(), Role::Chosen);
    });
    return simplex.tryCorner(point.x(), action, title);
}

/// The points that the iteration has tried, and why it keeps the one that it does.
void sayWhy(LocalSearch& local, std::vector<LinePoint> tried, Text reason) {
    local.say([tried = std::move(tried), reason](Step& step) {
        for (const LinePoint& point : tried) {
            point(step);
        }
        step.say(reason);
    });
}

Task<Stop> nelderMead(LocalSearch& local) {
    Simplex simplex(local);
    const Matrix edges = firstEdges(local);
    const Simplex::CornerPointer first = simplex.cornerAtCurrent();
    co_await simplex.build(first, edges);
    const std::size_t worst = simplex.size() - 1;
    for (;;) {
        if (const std::optional<Stop> stop = local.stopIfSmall(simplex.extent())) {
            co_return simplex.withSuspicion(*stop);
        }
        simplex.show(worst);
        const Vector c = simplex.centroidWithout(worst);
        const LinePoint r{c, simplex[worst].x, -local.number("alpha"), "r = c + α(c − w)"};
        const auto reflected = co_await tryOnLine(local, simplex, r, "reflect", Text("Reflection"));
        if (reflected->betterThan(simplex[0])) {
            const LinePoint e{c, reflected->x, local.number("gamma"), "e = c + γ(r − c)"};
            const auto expanded = co_await tryOnLine(local, simplex, e, "expand", Text("Expansion"));
            const bool pays = expanded->betterThan(*reflected);
            sayWhy(local, {r, e},
                   pays ? Text("The reflection r is better than the best vertex, and the expansion e is "
                               "better still, so e is kept.")
                        : Text("The reflection r is better than the best vertex. The expansion e gains "
                               "nothing, so r is kept."));
            const Simplex::CornerPointer kept = pays ? expanded : reflected;
            co_await simplex.replace(worst, kept, pays ? "expand" : "reflect",
                                     pays ? Text("Expansion") : Text("Reflection"));
        } else if (reflected->betterThan(simplex[worst - 1])) {
            sayWhy(local, {r},
                   Text("The reflection r is better than the second worst vertex, so it is kept."));
            co_await simplex.replace(worst, reflected, "reflect", Text("Reflection"));
        } else {
            const bool outside = reflected->betterThan(simplex[worst]);
            const Simplex::Corner& rival = outside ? *reflected : simplex[worst];
            const LinePoint s{c, rival.x, local.number("beta"),
                              outside ? "s = c + β(r − c)" : "s = c + β(w − c)"};
            const auto contracted = co_await tryOnLine(local, simplex, s, "contract", Text("Contraction"));
            if (contracted->betterThan(rival)) {
                sayWhy(local, {r, s},
                       Text("The reflection r would still be the worst vertex. The contraction s, nearer to "
                            "the centroid, is better, so it is kept."));
                co_await simplex.replace(worst, contracted, "contract", Text("Contraction"));
            } else {
                co_await simplex.shrink(shrinkFactor(local.parameters()));
            }
        }
    }
}

void checkSimplex(const Parameters& parameters, const Problem& problem) {
    static_cast<void>(shrinkFactor(parameters));
    if (!parameters.has("simplex")) {
        return;
    }
    const std::vector<std::vector<double>> vertices = parameters.points("simplex");
    if (vertices.size() != problem.dimension() + 1) {
        throw InputError(
            Text("The simplex needs %1 {vertex|vertices}, separated by |.").with(problem.dimension() + 1),
            "simplex");
    }
    for (const std::vector<double>& vertex : vertices) {
        readField("simplex", [&] { requireInside(problem, vertex); });
    }
    if (thickness(edgesOf(vertices)) < 1e-7) {
        throw InputError(Text("The simplex is flat, and could never leave its line or plane."), "simplex");
    }
}

} // namespace

Method nelderMeadMethod() {
    const Parameter vertices{
        .key = "simplex",
        .symbol = "",
        .name = Text("First simplex"),
        .help = Text("The first simplex, such as 0;0|1;0|0;1. Its vertices can be dragged on the map."),
        .kind = Parameter::Kind::Points,
        .advanced = true};
    Parameter expansion = positiveParameter("gamma", "γ", Text("Expansion"),
                                            Text("The coefficient of expansion."), "2", {1.1, 4});
    expansion.allowed.from = 1;
    Method method = localMethod(
        "nelder-mead", Text("Nelder–Mead"), MethodFamily::DerivativeFree,
        Text("Reflects the worst vertex of a simplex through the centroid of the others. It stretches the "
             "simplex after a success and shrinks it after a failure, so that its shape follows the valley."),
        {simplexSize(), stepAccuracy(), vertices,
         advanced(positiveParameter("alpha", "α", Text("Reflection"), Text("The coefficient of reflection."),
                                    "1", {0.2, 3})),
         advanced(shareParameter("beta", "β", Text("Contraction"), Text("The coefficient of contraction."),
                                 "0.5")),
         advanced(expansion), advanced(shrinkParameter())},
        nelderMead);
    method.check = checkSimplex;
    return method;
}

} // namespace extremum
