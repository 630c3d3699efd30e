#include "widgets/state/motion.hpp"

#include <utility>

namespace extremum {

Motion::Motion() {
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(3000);
    connect(&animation_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (frame_ && animation_.state() == QAbstractAnimation::Running) {
            show(Frame{frame_->step, value.toDouble()});
        }
    });
    connect(&animation_, &QVariantAnimation::finished, this, &Motion::stop);
}

void Motion::setEnabled(bool enabled) {
    enabled_ = enabled;
    stop();
}

void Motion::play(std::size_t step, bool forwards, int milliseconds) {
    stop();
    if (enabled_) {
        animation_.setDuration(milliseconds);
        animation_.setDirection(forwards ? QAbstractAnimation::Forward : QAbstractAnimation::Backward);
        show(Frame{step, forwards ? 0.0 : 1.0});
        animation_.start();
    }
}

void Motion::hold(Frame frame) {
    const QSignalBlocker blocker(animation_);
    animation_.stop();
    show(frame);
}

void Motion::stop() {
    const QSignalBlocker blocker(animation_);
    animation_.stop();
    show(std::nullopt);
}

void Motion::show(std::optional<Frame> frame) {
    const std::optional<Frame> before = std::exchange(frame_, frame);
    if (before && frame && before->step == frame->step) {
        emit advanced();
    } else if (before || frame) {
        emit switched();
    }
}

} // namespace extremum
