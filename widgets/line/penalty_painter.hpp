#pragma once

#include "core/engine/step.hpp"
#include "core/problem/problem.hpp"
#include "widgets/plot/canvas.hpp"

namespace extremum {

/// The penalised functions of a one-variable problem: the present stage's in full, those before it
/// paler, and the objective itself dashed, since a penalty computes it outside the feasible set too.
void paintPenalties(const Canvas& canvas, const Problem& problem, const Step& step, const QColor& colour);

/// A line at each root of an equality.
void paintEqualities(const Canvas& canvas, const Problem& problem);

} // namespace extremum
