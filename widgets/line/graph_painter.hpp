#pragma once

#include "core/problem/names.hpp"
#include "widgets/line/curve.hpp"
#include "widgets/plot/canvas.hpp"
#include "widgets/state/quiz_state.hpp"

namespace extremum {

/// The function, with a gap and hatching where it is undefined. With constraints, each function
/// appears only where a trial would end on it, and the feasible set is tinted.
void paintCurve(const Canvas& canvas, const Curve& curve, const Names& names, bool tinted = true);

void paintOptimum(const Canvas& canvas, const Optimum& optimum, bool maximum);

/// A method's trials up to the current step, with its best, latest and selected ones picked out.
void paintTrials(const Canvas& canvas, const TimelineState& timeline, const SelectionState& selection,
                 const MethodResult& result);

/// What a trial found, in words.
[[nodiscard]] QString trialReadout(const MethodResult& result, TrialId trial);

/// The values of the trials in view, for a graph that must not give the function away.
[[nodiscard]] Range trialValues(const TimelineState& timeline, const QuizState& quiz, Range x, int columns);

} // namespace extremum
