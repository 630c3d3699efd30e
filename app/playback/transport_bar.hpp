#pragma once

#include "app/document/experiment_controller.hpp"
#include "app/playback/player.hpp"

#include <QActionGroup>
#include <QToolBar>

namespace extremum {

/// Play, pause, step, speed and the timeline.
class TransportBar : public QToolBar {
    Q_OBJECT

public:
    explicit TransportBar(ExperimentController& controller, QWidget* parent = nullptr);

    /// For the menu.
    [[nodiscard]] QList<QAction*> commands() const { return commands_.actions(); }
    /// Plays, or pauses.
    [[nodiscard]] QAction* playAction() const { return play_; }

    /// While another page is in front, it pauses and gives up its keys.
    void setInUse(bool inUse);

private:
    QAction* addCommand(const QString& name, const QString& text, const QKeySequence& key);
    void addButtons();
    void addGrain();
    void addSpeed();
    void addTimeline();
    /// Plays as soon as the results being computed are there.
    void playWhenReady();

    ExperimentController& controller_;
    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    Player player_;
    QActionGroup commands_;
    QAction* play_ = nullptr;
    bool waitingToPlay_ = false;
};

} // namespace extremum
