#include "core/methods/derivative_free/simplex.hpp"

namespace extremum {

Simplex::CornerPointer Simplex::cornerAtCurrent() const {
    return std::make_shared<Corner>(Corner{local_.current().x, local_.current(), local_.current().z});
}

Task<Simplex::CornerPointer> Simplex::tryCorner(Vector x, StepAction action, Text title) {
    const double outside = (x - local_.clipped(x)).norm();
    if (outside > 0) {
        local_.say([x, outside](Step& step) {
            step.say(Text("The vertex %1 lies %2 outside the bounds. It is tried at the nearest point "
                          "inside, and pays a penalty.")
                         .with(display(x), outside));
        });
    }
    const EvaluatedPoint trial = co_await local_.evaluate(x, action, title);
    const Corner corner{x, trial, trial.z + outside * outside * std::max(std::abs(trial.z), 1.0), iteration_};
    co_return std::make_shared<Corner>(corner);
}

Task<bool> Simplex::build(CornerPointer first, Matrix edges) {
    corners_.assign(1, first);
    for (Eigen::Index i = 0; i < edges.cols(); ++i) {
        const Vector x = first->x + edges.col(i);
        local_.say([from = first->x, x](Step& step) {
            step.say(Text("A vertex is placed at the end of an edge e from the first vertex b."));
            step.rule(Message::math("b + e"));
            step.work(Message::math("= %1 + %2 = %3", display(from), display(x - from), display(x)));
            sketch::segment(step, from, x, Role::Guide);
            step.nameShape("e");
        });
        const CornerPointer corner = co_await tryCorner(x, "vertex", Text("A vertex of the simplex"));
        corners_.push_back(corner);
    }
    if (iteration_ == 0) {
        local_.say([count = size()](Step& step) {
            step.say(
                Text("The simplex is ready. It has %1 {vertex|vertices}, one more than there are variables.")
                    .with(count));
        });
        local_.say(outline(Role::Model, "simplex"));
        co_await local_.note("simplex", Text("The first simplex"));
    }
    sort();
    co_return true;
}

void Simplex::sort() {
    std::ranges::stable_sort(
        corners_, [](const CornerPointer& a, const CornerPointer& b) { return a->betterThan(*b); });
}

Vector Simplex::centroidWithout(std::size_t rank) const {
    Vector sum = Vector::Zero(local_.dimension());
    for (std::size_t i = 0; i < size(); ++i) {
        if (i != rank) {
            sum += corners_[i]->x;
        }
    }
    return sum / static_cast<double>(size() - 1);
}

Matrix Simplex::edges() const {
    Matrix result(local_.dimension(), local_.dimension());
    for (Eigen::Index i = 0; i < result.cols(); ++i) {
        result.col(i) = corners_[i + 1]->x - best()->x;
    }
    return result;
}

StepDetail Simplex::outline(Role role, std::string_view parameterKey) const {
    return [corners = corners_, role, parameterKey](Step& step) {
        Chain chain{.ending = Chain::Ending::AllPairs, .parameterKey = parameterKey};
        for (const CornerPointer& corner : corners) {
            chain.points.push_back(sketch::location(corner->x));
        }
        step.geometry.push_back({std::move(chain), role, Layer::Space});
    };
}

void Simplex::show(std::size_t leaving) const {
    local_.show([shape = outline(Role::Guide), worst = corners_[leaving],
                 centroid = centroidWithout(leaving)](Step& step) {
        shape(step);
        step.say(Text("The vertex w = %1 will be replaced. The centroid of the others is c = %2.")
                     .with(display(worst->x), display(centroid)));
        sketch::point(step, worst->x, Role::Discarded, std::string("w"));
        step.nameShape("w");
        sketch::point(step, centroid, Role::Model, std::string("c"));
        step.nameShape("c");
    });
}

Task<bool> Simplex::replace(std::size_t rank, CornerPointer corner, StepAction action, Text title) {
    local_.say([from = corners_[rank], corner](Step& step) {
        sketch::arrow(step, from->x, corner->x, Role::Chosen);
    });
    // Last among equals, so that an old best vertex keeps its place.
    corners_.erase(corners_.begin() + static_cast<std::ptrdiff_t>(rank));
    corners_.push_back(corner);
    sort();
    ++iteration_;
    local_.say(outline(Role::Model));
    const EvaluatedPoint accepted = corner->trial.defined() ? corner->trial : best()->trial;
    co_return co_await local_.accept(accepted, action, title);
}

Task<bool> Simplex::shrink(double factor) {
    ++iteration_;
    const Matrix smaller = factor * edges();
    const StepDetail rule = [factor, b = best()->x, v = corners_.back()->x](Step& step) {
        step.say(Text("Every vertex v moves towards the best vertex b. Here is the move of the worst."));
        explainMoveAlong(step, "v ← b + q·(v − b)", b, factor, v - b);
    };
    Corner kept = *best();
    kept.born = iteration_;
    const CornerPointer first = std::make_shared<Corner>(kept);
    co_await build(first, smaller);
    local_.say(rule);
    local_.say(outline(Role::Model));
    co_return co_await local_.accept(best()->trial, "shrink", Text("Shrinking towards the best vertex"));
}

Stop Simplex::withSuspicion(Stop stop) const {
    if (thickness(edges()) < 1e-3) {
        stop.suspicion = Text("The simplex has collapsed: it is flat, and cannot move across itself.");
    }
    return stop;
}

Parameter simplexSize() {
    return positiveParameter("size", "a", Text("Edge of the simplex"),
                             Text("The length of the first simplex's edges."), "1", {0.01, 10});
}

} // namespace extremum
