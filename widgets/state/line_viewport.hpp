#pragma once

#include "widgets/state/view_state.hpp"
#include "widgets/state/viewport.hpp"

namespace extremum {

/// The view of a problem in one variable: a graph over its whole range.
class LineViewport : public Viewport {
    Q_OBJECT

public:
    LineViewport(TimelineState& timeline, SelectionState& selection, Lens& lens)
        : Viewport(timeline, selection, lens) {}

    [[nodiscard]] ViewState::Sequence sequence() const { return sequence_; }
    void setSequence(ViewState::Sequence sequence) { update(sequence_, sequence); }

    [[nodiscard]] Range lensRange() const { return lens().within(whole()); }
    [[nodiscard]] bool inUse() const override { return timeline_.kind().ownCentre() == CentreKind::Graph; }
    [[nodiscard]] Lens lens() const override;
    [[nodiscard]] Location lensCentre() const override { return {lensRange().middle()}; }
    [[nodiscard]] QString lensCentreText() const override;
    void shiftLens(double across, double /*up*/) override { moveLens(lensRange().at(0.5 + across)); }

protected:
    [[nodiscard]] double confined(double centre) const override {
        return std::clamp(centre, whole().from, whole().to);
    }

private:
    [[nodiscard]] Range whole() const { return timeline_.results().problem.view[0]; }

    ViewState::Sequence sequence_ = ViewState::Sequence::Places;
};

} // namespace extremum
