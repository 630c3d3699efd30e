#pragma once

#include "widgets/lab_state.hpp"

#include <QWidget>

namespace extremum {

/// The centre of the window for a problem of one variable: the whole range, the lens, and their controls.
class LineView : public QWidget {
    Q_OBJECT

public:
    explicit LineView(LabState& state, QWidget* parent = nullptr);

private:
    QWidget* wholeControls();
    QWidget* lensControls();

    LabState& state_;
};

} // namespace extremum
