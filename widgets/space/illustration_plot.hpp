#pragma once

#include "core/analysis/plane.hpp"
#include "widgets/plot/plot.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

namespace extremum {

/// A drawing on axes of its own: a model at the trial in hand, or a picture of the step.
class IllustrationPlot : public Plot {
    Q_OBJECT

public:
    enum class Source { Model, Step };

    IllustrationPlot(TimelineState& timeline, SelectionState& selection, Source source,
                     QWidget* parent = nullptr);

    [[nodiscard]] const Illustration& picture() const { return picture_; }

    [[nodiscard]] std::optional<Readout> readoutAt(QPointF position) const override;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    [[nodiscard]] Illustration currentPicture() const;

    TimelineState& timeline_;
    SelectionState& selection_;
    Source source_;
    Illustration picture_;
    /// Of the step before, while this one is played.
    Illustration before_;
    Plane plane_;
};

} // namespace extremum
