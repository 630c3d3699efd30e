#include "widgets/state/plane_viewport.hpp"

#include "widgets/text.hpp"

namespace extremum {

PlaneViewport::PlaneViewport(TimelineState& timeline, SelectionState& selection, Lens& lens)
    : Viewport(timeline, selection, lens) {
    connect(&timeline, &TimelineState::groundReplaced, this, &PlaneViewport::resetPlane);
    resetPlane();
}

void PlaneViewport::resetPlane() {
    const Problem& problem = timeline_.results().problem;
    recentreLens();
    if (std::max(plane_.axes[0], plane_.axes[1]) >= problem.dimension()) {
        plane_.axes = {0, 1};
    }
    for (int side = 0; side < 2 && PlaneViewport::inUse(); ++side) {
        Range range = problem.view[plane_.axes[side]];
        range.include(timeline_.start()[plane_.axes[side]]);
        (side == 0 ? plane_.x : plane_.y) = Range{range.at(-0.03), range.at(1.03)};
    }
}

Plane PlaneViewport::plane() const {
    Plane plane = plane_;
    const Point current =
        selection_.active() == nullptr ? Point() : selection_.active()->pointAt(timeline_.step());
    plane.through = current.empty() ? timeline_.start() : Location(current.begin(), current.end());
    return plane;
}

Plane PlaneViewport::lensPlane() const {
    Plane magnified = plane();
    const Lens now = lens();
    const auto around = [&](double centre, Range whole) {
        const double middle = std::isnan(centre) ? whole.middle() : centre;
        const double half = std::max(whole.length() / now.magnification, 64 * roundingUnit(middle)) / 2;
        return Range{middle - half, middle + half};
    };
    magnified.x = around(now.centre, magnified.x);
    magnified.y = around(now.centreY, magnified.y);
    return magnified;
}

void PlaneViewport::setPlane(Range x, Range y) {
    const auto usable = [](Range range) {
        return range.length() > 1e3 * roundingUnit(range.magnitude() + 1e-90) && range.magnitude() < 1e150;
    };
    if (usable(x) && usable(y)) {
        plane_.x = x;
        plane_.y = y;
        announce();
    }
}

void PlaneViewport::setAxes(std::array<std::size_t, 2> axes) {
    plane_.axes = axes;
    resetPlane();
    announce();
}

void PlaneViewport::restore(const std::optional<Plane>& frame) {
    const bool fits = frame && frame->axes[0] != frame->axes[1] &&
                      std::ranges::max(frame->axes) < timeline_.results().problem.dimension();
    together([&] {
        setAxes(fits ? frame->axes : Plane().axes);
        if (fits) {
            setPlane(frame->x, frame->y);
        }
    });
}

Lens PlaneViewport::lens() const {
    Lens lens = lens_;
    if (lens.followsBest) {
        const Vertex current = plane_.project(plane().through);
        lens.centre = current.x;
        lens.centreY = current.y;
    }
    return lens;
}

Location PlaneViewport::lensCentre() const {
    const Plane magnified = lensPlane();
    return magnified.at({magnified.x.middle(), magnified.y.middle()});
}

QString PlaneViewport::lensCentreText() const {
    const Plane magnified = lensPlane();
    return shownPoint(std::array{magnified.x.middle(), magnified.y.middle()},
                      digitsToResolve(magnified.x.middle(), magnified.x.length()) - 2);
}

void PlaneViewport::shiftLens(double across, double up) {
    moveLens(lensPlane().x.at(0.5 + across), lensPlane().y.at(0.5 + up));
}

} // namespace extremum
