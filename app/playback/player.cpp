#include "app/playback/player.hpp"

namespace extremum {

Player::Player(TimelineState& timeline, QObject* parent) : QObject(parent), timeline_(timeline) {
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, &Player::tick);
}

void Player::play() {
    if (timeline_.step() == timeline_.lastStep()) {
        timeline_.setStep(0);
    }
    owed_ = 1; // The first step comes at once, however slow the speed.
    clock_.start();
    timer_.start();
    emit playingChanged(true);
}

void Player::pause() {
    if (playing()) {
        timer_.stop();
        timeline_.motion().setHurried(false);
        emit playingChanged(false);
    }
}

void Player::seek(std::size_t step) {
    pause();
    timeline_.setStep(step);
}

void Player::step(bool forwards) {
    pause();
    if (forwards ? timeline_.step() < timeline_.lastStep() : timeline_.step() > 0) {
        timeline_.playTo(forwards ? timeline_.step() + 1 : timeline_.step() - 1);
    }
}

void Player::tick() {
    owed_ += speed_ * static_cast<double>(clock_.restart()) / 1000;
    const double due = std::floor(owed_);
    owed_ -= due;
    constexpr double fastestWithPhases = 2;
    const std::size_t next = timeline_.step() + static_cast<std::size_t>(due);
    timeline_.motion().setHurried(speed_ > fastestWithPhases);
    if (due > 0 && speed_ <= fastestWithPhases) {
        timeline_.playTo(next, static_cast<int>(950 / speed_));
    } else if (due > 0) {
        timeline_.setStep(next);
    }
    if (timeline_.step() == timeline_.lastStep()) {
        pause();
    }
}

} // namespace extremum
