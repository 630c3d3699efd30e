#pragma once

#include "core/analysis/plane.hpp"
#include "widgets/plot/canvas.hpp"
#include "widgets/state/selection_state.hpp"

namespace extremum {

/// Draws points and shapes in all the variables on the two that a plane shows.
class SpacePainter {
public:
    /// What the axes of the plane are.
    enum class Space { Variables, Criteria };

    SpacePainter(const Canvas& canvas, const Plane& plane, Space space = Space::Variables)
        : canvas_(canvas), plane_(plane), space_(space) {}

    /// Its trials, its path, and its current and selected points.
    void run(const TimelineState& timeline, const SelectionState& selection,
             const MethodResult& result) const;
    void shape(const Shape& shape, const QColor& colour, bool labelled) const;

private:
    [[nodiscard]] QPointF pixel(Point x) const { return canvas_.pixel(plane_.project(x)); }
    /// Undefined for a trial that has no place among the criteria.
    [[nodiscard]] QPointF pixel(const Trace& trace, std::size_t trial) const;
    void trials(const MethodResult& result, std::size_t count, bool prominent) const;
    /// Its last link has grown by `share`.
    void path(const MethodResult& result, std::size_t count, bool prominent, double share) const;
    void newTrials(const MethodResult& result, std::size_t step, const PhaseShares& shares, bool all) const;
    void chain(const Chain& chain, const QPen& pen, Role role) const;
    void arrowHead(Vertex from, Vertex to, const QColor& colour) const;
    void quadric(const Quadric& quadric, const QPen& pen) const;
    void ray(const Ray& ray, const QPen& pen) const;

    const Canvas& canvas_;
    const Plane& plane_;
    Space space_;
};

} // namespace extremum
