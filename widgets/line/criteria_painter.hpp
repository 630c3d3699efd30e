#pragma once

#include "widgets/plot/canvas.hpp"
#include "widgets/state/quiz_state.hpp"

/// What the graph of a problem in one variable gains from further criteria.
namespace extremum {

/// The values of the further criteria that are worth showing over `x`.
[[nodiscard]] Range furtherValues(const Problem& problem, Range x);

/// Their curves, the names of all, and the efficient points as a band along the bottom.
void paintCriteria(const Canvas& canvas, const Problem& problem, const ReferenceFront* front);

/// A method's front and its selected trial on every curve.
void paintFrontOnCurves(const Canvas& canvas, const SelectionState& selection, const MethodResult& result);

} // namespace extremum
