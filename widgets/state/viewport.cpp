#include "widgets/state/viewport.hpp"

namespace extremum {

Viewport::Viewport(TimelineState& timeline, SelectionState& selection, Lens& lens)
    : StatePart(&selection), timeline_(timeline), selection_(selection), lens_(lens) {
    connect(&timeline, &TimelineState::groundReplaced, this, &Viewport::recentreLens);
}

void Viewport::setLens(Lens lens) {
    lens.magnification = std::clamp(lens.magnification, 1.0, Lens::strongest);
    lens.centre = confined(lens.centre);
    lens_ = lens;
    announce();
}

void Viewport::moveLens(double centre, double centreY) {
    setLens(
        {.followsBest = false, .centre = centre, .magnification = lens_.magnification, .centreY = centreY});
}

void Viewport::magnify(double factor) {
    Lens changed = lens();
    changed.visible = true;
    changed.magnification *= factor;
    setLens(changed);
}

} // namespace extremum
