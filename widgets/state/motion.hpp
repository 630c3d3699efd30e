#pragma once

#include <QVariantAnimation>

#include <optional>

namespace extremum {

/// The playing of one step of the timeline. It only says what to draw: the timeline is at its new step from
/// the first instant, so no input waits for it.
class Motion : public QObject {
    Q_OBJECT

public:
    struct Frame {
        /// The later of the two steps, whichever way it plays.
        std::size_t step;
        /// 0 at the step before, and 1 at `step`.
        double progress;
    };

    Motion();

    /// It is off until a window turns it on, so that figures and tests get still pictures.
    [[nodiscard]] bool enabled() const { return enabled_; }
    void setEnabled(bool enabled);
    /// While steps come too fast to follow, axes jump instead of gliding.
    void setHurried(bool hurried) { hurried_ = hurried; }
    [[nodiscard]] bool glides() const { return enabled_ && !hurried_; }

    /// Empty in a still picture.
    [[nodiscard]] const std::optional<Frame>& frame() const { return frame_; }
    [[nodiscard]] int milliseconds() const { return animation_.duration(); }

    void play(std::size_t step, bool forwards, int milliseconds);
    /// Shows one frame until told otherwise.
    void hold(Frame frame);
    void stop();

signals:
    /// Another step is played, or none is.
    void switched();
    void advanced();

private:
    void show(std::optional<Frame> frame);

    QVariantAnimation animation_;
    std::optional<Frame> frame_;
    bool enabled_ = false;
    bool hurried_ = false;
};

} // namespace extremum
