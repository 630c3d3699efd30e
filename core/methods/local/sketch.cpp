#include "core/methods/local/sketch.hpp"

namespace extremum {

Message display(const Vector& x, int digits) {
    return Message::point(asPoint(x), digits);
}

std::string displayMatrix(const Matrix& matrix) {
    if (matrix.rows() > 3) {
        return "[" + std::to_string(matrix.rows()) + "×" + std::to_string(matrix.cols()) + "]";
    }
    std::string text;
    for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
        text += (row == 0 ? "" : " ") + display(matrix.row(row).transpose(), 4).render();
    }
    return "[" + text + "]";
}

void explainMoveAlong(Step& step, const char* rule, const Vector& x, double t, const Vector& direction) {
    step.rule(Message::math(rule));
    step.work(Message::math(t < 0 ? "= %1 − %2·%3 = %4" : "= %1 + %2·%3 = %4", display(x), std::abs(t),
                            display(direction), display(x + t * direction)));
}

} // namespace extremum

namespace extremum::sketch {

Location location(const Vector& x) {
    return {x.begin(), x.end()};
}

void point(Step& step, const Vector& x, Role role, Message label) {
    step.geometry.push_back({Chain{{location(x)}}, role, Layer::Space, std::move(label)});
}

void arrow(Step& step, const Vector& from, const Vector& to, Role role, Message label) {
    step.geometry.push_back(
        {Chain{{location(from), location(to)}, Chain::Ending::Arrow}, role, Layer::Space, std::move(label)});
}

void segment(Step& step, const Vector& from, const Vector& to, Role role) {
    step.geometry.push_back({Chain{{location(from), location(to)}}, role, Layer::Space});
}

void model(Step& step, const Vector& x, const Vector& gradient, const Matrix& matrix, Role role) {
    const EigenDecomposition eigen(matrix);
    if (eigen.singular()) {
        return;
    }
    const Vector offset = eigen.solve(gradient);
    const double level = offset.dot(gradient);
    const bool saddle = eigen.least() < 0 && eigen.values.maxCoeff() > 0;
    step.geometry.push_back({Quadric{location(x - offset),
                                     location(matrix.reshaped()),
                                     {level, 0.45 * level, (saddle ? -0.45 : 0.11) * level}},
                             role, Layer::Space});
}

void ball(Step& step, const Vector& centre, double radius, Role role) {
    const Matrix identity = Matrix::Identity(centre.size(), centre.size());
    step.geometry.push_back(
        {Quadric{location(centre), location(identity.reshaped()), {radius * radius}}, role, Layer::Space});
}

void box(Step& step, const Vector& from, const Vector& to, Role role) {
    step.geometry.push_back({Chain{{location(from), location(to)}, Chain::Ending::Box}, role, Layer::Space});
}

} // namespace extremum::sketch
