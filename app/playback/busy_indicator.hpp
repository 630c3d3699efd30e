#pragma once

#include "widgets/background_job.hpp"

#include <QWidget>

namespace extremum {

/// A progress bar and Cancel, shown once a job has lasted long enough to be noticed.
class BusyIndicator : public QWidget {
    Q_OBJECT

public:
    explicit BusyIndicator(BackgroundJob& job, QWidget* parent = nullptr);
};

} // namespace extremum
