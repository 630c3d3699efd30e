#include "widgets/state/lab_state.hpp"

namespace extremum {

LabState::LabState(std::shared_ptr<const Results> results)
    : timeline_(std::move(results)), selection_(timeline_), quiz_(timeline_, selection_),
      line_(timeline_, selection_, lens_), plane_(timeline_, selection_, lens_) {}

Viewport& LabState::viewport() {
    if (plane_.inUse()) {
        return plane_;
    }
    return line_;
}

ViewState LabState::view() const {
    return {timeline_.keepsToEnd() ? SIZE_MAX : timeline_.step(),
            timeline_.grain(),
            selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity,
            selection_.selected(),
            quiz_.functionHidden(),
            line_.sequence(),
            plane_.mapMode(),
            plane_.equalScales(),
            plane_.inUse() ? std::optional(plane_.frame()) : std::nullopt,
            lens_,
            selection_.sideBySideChoice()};
}

void LabState::setView(const ViewState& view) {
    timeline_.together([&] {
        timeline_.restore(view.step, view.grain);
        selection_.setSideBySide(view.sideBySide);
        selection_.restore(view.active, view.selected);
        quiz_.restore(view.functionHidden);
        line_.setSequence(view.sequence);
        plane_.setMapMode(view.mapMode);
        plane_.setEqualScales(view.equalScales);
        plane_.restore(view.plane);
        viewport().setLens(view.lens);
    });
}

} // namespace extremum
