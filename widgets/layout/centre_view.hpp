#pragma once

#include "widgets/layout/centre.hpp"

#include <QWidget>

#include <map>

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
    [[nodiscard]] const Centre& currentCentre() const { return centreOf(state_.selection().centre()); }
    /// Made on first use, to keep the start quick.
    const Centre::Views& viewsOf(CentreKind kind);
    void showBoard();
    void showPages();

    LabState& state_;
    QStackedWidget* whole_;
    QStackedWidget* lens_;
    QWidget* tables_;
    std::map<CentreKind, Centre::Views> views_;
    QSplitter* rows_ = nullptr;
    QSplitter* plots_ = nullptr;
    /// The tree and the picture of a method whose steps are tables.
    QSplitter* board_ = nullptr;
    QWidget* lensColumn_ = nullptr;
};

} // namespace extremum
