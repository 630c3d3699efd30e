#pragma once

#include "widgets/state/lab_state.hpp"

#include <QWidget>

namespace extremum {

/// The line under the picture: what to do next, what the step did, or the phase of it that is being played.
class CaptionStrip : public QWidget {
    Q_OBJECT

public:
    /// `scale` multiplies the size of its type.
    CaptionStrip(LabState& state, double scale);

    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QString hint() const;
    /// Returns the width that they take at the right end.
    int paintPhases(QPainter& painter, const Transition& transition) const;

    LabState& state_;
    /// The phase on show, so that the frames within one need no repaint.
    std::size_t part_ = 0;
};

} // namespace extremum
