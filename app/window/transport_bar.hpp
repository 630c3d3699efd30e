#pragma once

#include "app/window/laboratory.hpp"
#include "app/window/player.hpp"

#include <QToolBar>

namespace extremum {

/// Play, pause, step, speed and the timeline.
class TransportBar : public QToolBar {
    Q_OBJECT

public:
    explicit TransportBar(Laboratory& laboratory, QWidget* parent = nullptr);

    /// For the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }

private:
    QAction* addCommand(const QString& name, const QString& text, const QKeySequence& key);
    void addButtons();
    void addSpeed();
    void addTimeline();
    /// Plays as soon as the results being computed are there.
    void playWhenReady();

    Laboratory& laboratory_;
    LabState& state_;
    Player player_;
    QList<QAction*> commands_;
    bool waitingToPlay_ = false;
};

} // namespace extremum
