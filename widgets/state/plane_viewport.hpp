#pragma once

#include "widgets/state/view_state.hpp"
#include "widgets/state/viewport.hpp"

namespace extremum {

/// The view of a problem in several variables: a rectangle in the plane of two of them.
class PlaneViewport : public Viewport {
    Q_OBJECT

public:
    PlaneViewport(TimelineState& timeline, SelectionState& selection, Lens& lens);

    [[nodiscard]] ViewState::MapMode mapMode() const { return mapMode_; }
    void setMapMode(ViewState::MapMode mode) { update(mapMode_, mode); }
    [[nodiscard]] bool equalScales() const { return equalScales_; }
    void setEqualScales(bool equal) { update(equalScales_, equal); }

    /// What the map shows, through the active method's current point.
    [[nodiscard]] Plane plane() const;
    [[nodiscard]] Plane lensPlane() const;
    void setPlane(Range x, Range y);
    /// Also takes the map back to the problem's own view.
    void setAxes(std::array<std::size_t, 2> axes);
    /// The axes and their ranges alone.
    [[nodiscard]] const Plane& frame() const { return plane_; }
    /// Takes the problem's own view if there is no frame, or it does not fit.
    void restore(const std::optional<Plane>& frame);

    [[nodiscard]] bool inUse() const override { return timeline_.kind().ownCentre() == CentreKind::Map; }
    [[nodiscard]] Lens lens() const override;
    [[nodiscard]] Location lensCentre() const override;
    [[nodiscard]] QString lensCentreText() const override;
    void shiftLens(double across, double up) override;

protected:
    [[nodiscard]] double confined(double centre) const override { return centre; }

private:
    void resetPlane();

    Plane plane_;
    ViewState::MapMode mapMode_ = ViewState::MapMode::Contours;
    bool equalScales_ = true;
};

} // namespace extremum
