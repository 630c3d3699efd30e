#pragma once

#include <QDialog>

namespace extremum {

/// Asks for a kind, a count, a seed and a folder, and writes a set of tasks there.
class TasksDialog : public QDialog {
    Q_OBJECT

public:
    explicit TasksDialog(QWidget* parent = nullptr);
};

} // namespace extremum
