#pragma once

#include "widgets/plot/canvas.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// The points of a method's front, wherever `pixelOf` puts them. While a step plays, the old front gives way
/// to the new one.
void paintFrontPoints(const Canvas& canvas, const TimelineState& timeline, const MethodResult& result,
                      const std::function<QPointF(TrialId)>& pixelOf);

/// The true front's points as one pale green band.
void paintTrueFront(const Canvas& canvas, const ReferenceFront& front, MarkKind kind,
                    const std::function<QPointF(const ReferenceFront::Member&)>& pixelOf);

/// The colour of a criterion's curve or isolines. The first has that of any function.
[[nodiscard]] QColor criterionColour(const PlotPalette& colours, std::size_t number);

} // namespace extremum
