#pragma once

#include "widgets/state/lab_state.hpp"

#include <QWidget>

class QAction;
class QHBoxLayout;
class QToolButton;

namespace extremum {

/// The row of controls over the picture. Each is there only while it has a use, and they drop their words
/// when the row is narrow.
class PictureTools : public QWidget {
    Q_OBJECT

public:
    /// `last` ends the row.
    PictureTools(LabState& state, QWidget& last);

    /// For the menu too.
    [[nodiscard]] const QList<QAction*>& drawingActions() const { return drawing_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Puts a control into the row, and calls `follow` at every change. That says whether it has a use.
    void add(QWidget* control, std::function<bool()> follow);
    QToolButton* addSwitch(QToolButton* button, const std::function<bool()>& isOn,
                           const std::function<bool()>& usable);
    void addMethodChoice();
    void addMapControls();
    void addPlacing();
    void addDrawing();
    void addViewing();
    void follow();
    void fitWords();

    LabState& state_;
    QHBoxLayout* row_;
    std::vector<std::pair<QWidget*, std::function<bool()>>> controls_;
    QList<QAction*> drawing_;
};

/// The controls over the lens.
[[nodiscard]] QWidget* lensControls(LabState& state);

} // namespace extremum
