#pragma once

#include "widgets/state/lens.hpp"
#include "widgets/state/selection_state.hpp"

#include <QString>

namespace extremum {

/// The part of a problem's space that is in view, and the lens on it.
class Viewport : public StatePart {
    Q_OBJECT

public:
    /// Whether the present problem is of its kind. If not, it has nothing to show.
    [[nodiscard]] virtual bool inUse() const = 0;

    /// With the centre on the active method's point when it follows that.
    [[nodiscard]] virtual Lens lens() const = 0;
    [[nodiscard]] virtual Location lensCentre() const = 0;
    /// With as many digits as the lens resolves.
    [[nodiscard]] virtual QString lensCentreText() const = 0;
    /// By shares of its size.
    virtual void shiftLens(double across, double up) = 0;

    void setLens(Lens lens);
    void moveLens(double centre, double centreY = undefined);
    void magnify(double factor);

protected:
    /// The viewports share `lens`, so that its power and switches outlast a change of problem.
    Viewport(TimelineState& timeline, SelectionState& selection, Lens& lens);

    /// The nearest place to `centre` that the lens may take.
    [[nodiscard]] virtual double confined(double centre) const = 0;
    void recentreLens() { lens_.centre = lens_.centreY = undefined; }

    const TimelineState& timeline_;
    const SelectionState& selection_;
    Lens& lens_;
};

} // namespace extremum
