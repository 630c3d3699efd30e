#pragma once

#include "widgets/state/lab_state.hpp"

#include <QWidget>

class QSplitter;
class QStackedWidget;

namespace extremum {

/// The centre of the window: the whole problem on the left and the lens on the right, as a graph
/// or as a map, under their controls.
class CentreView : public QWidget {
    Q_OBJECT

public:
    explicit CentreView(LabState& state, QWidget* parent = nullptr);

private:
    QWidget* wholeControls();
    QWidget* mapControls();
    QWidget* lensControls();
    void addMapPages();
    void showBoard();
    void showPages();

    LabState& state_;
    QStackedWidget* whole_;
    QStackedWidget* lens_;
    QWidget* tables_;
    QSplitter* rows_ = nullptr;
    QSplitter* plots_ = nullptr;
    /// The tree and the picture of a method whose steps are tables.
    QSplitter* board_ = nullptr;
    QWidget* lensColumn_ = nullptr;
};

} // namespace extremum
