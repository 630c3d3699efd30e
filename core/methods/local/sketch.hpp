#pragma once

#include "core/engine/step.hpp"
#include "core/math/algebra.hpp"

/// Shapes in the space of the variables.
namespace extremum {

[[nodiscard]] Message display(const Vector& x, int digits = 6);
/// Row by row; only its size if it is larger than 3 by 3.
[[nodiscard]] std::string displayMatrix(const Matrix& matrix);
/// A rule of the form "x + t·d", with its numbers.
void explainMoveAlong(Step& step, const char* rule, const Vector& x, double t, const Vector& direction);

} // namespace extremum

namespace extremum::sketch {

[[nodiscard]] Location location(const Vector& x);
void point(Step& step, const Vector& x, Role role, Message label = {});
void arrow(Step& step, const Vector& from, const Vector& to, Role role, Message label = {});
void segment(Step& step, const Vector& from, const Vector& to, Role role);
/// Contours of a quadratic model with that gradient and matrix at x; the outermost passes through x.
void model(Step& step, const Vector& x, const Vector& gradient, const Matrix& matrix, Role role);
void ball(Step& step, const Vector& centre, double radius, Role role);
/// The edges of a box.
void box(Step& step, const Vector& from, const Vector& to, Role role);

} // namespace extremum::sketch
