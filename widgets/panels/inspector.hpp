#pragma once

#include "widgets/lab_state.hpp"

#include <QSplitter>

namespace extremum {

/// The right side of the window: the explanation, the accuracy indicator and the table of trials.
class Inspector : public QSplitter {
    Q_OBJECT

public:
    explicit Inspector(LabState& state, QWidget* parent = nullptr);
};

} // namespace extremum
