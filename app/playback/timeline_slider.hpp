#pragma once

#include "widgets/controls.hpp"
#include "widgets/state/quiz_state.hpp"

namespace extremum {

/// The steps of the runs, with a mark where each method stops. Where one run is far longer than another, the
/// stretches between the marks are evened out, so that the short one does not shrink to a pixel.
class TimelineSlider : public Slider {
    Q_OBJECT

public:
    TimelineSlider(const TimelineState& timeline, const QuizState& quiz);

    /// From 0 at the left end to 1 at the right.
    [[nodiscard]] double shareOf(std::size_t step) const;

signals:
    void sought(std::size_t step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();

    const TimelineState& timeline_;
    const QuizState& quiz_;
    /// Steps against shares, and the other way round; the scale is straight between them.
    std::vector<Vertex> shares_;
    std::vector<Vertex> steps_;
};

} // namespace extremum
