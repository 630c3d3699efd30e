#pragma once

#include "widgets/state/timeline_state.hpp"

#include <QElapsedTimer>
#include <QTimer>

namespace extremum {

/// Moves the timeline at a steady number of steps a second, skipping frames rather than slowing down. At a
/// slow speed each step is played as its phases.
class Player : public QObject {
    Q_OBJECT

public:
    explicit Player(TimelineState& timeline, QObject* parent = nullptr);

    [[nodiscard]] bool playing() const { return timer_.isActive(); }
    /// From the beginning, if the timeline is at its end.
    void play();
    void pause();
    /// Pauses, and goes there.
    void seek(std::size_t step);
    /// Pauses, and plays one step either way.
    void step(bool forwards);

    [[nodiscard]] double speed() const { return speed_; }
    void setSpeed(double stepsPerSecond) { speed_ = stepsPerSecond; }

signals:
    void playingChanged(bool playing);

private:
    void tick();

    TimelineState& timeline_;
    QTimer timer_;
    QElapsedTimer clock_;
    double speed_ = 1;
    /// The part of a step that is due but not yet made.
    double owed_ = 0;
};

} // namespace extremum
