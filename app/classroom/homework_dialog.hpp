#pragma once

#include "widgets/lab_state.hpp"

#include <QDialog>

namespace extremum {

/// "Check my calculation": takes iterations done by hand, and shows the step at which they first go astray.
class HomeworkDialog : public QDialog {
    Q_OBJECT

public:
    explicit HomeworkDialog(LabState& state, QWidget* parent = nullptr);
};

} // namespace extremum
