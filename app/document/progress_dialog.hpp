#pragma once

#include "core/math/progress.hpp"

#include <QWidget>

namespace extremum {

/// Runs `work` on another thread, behind a dialog with its progress and Cancel, and returns when it has
/// ended. False if it threw Cancelled; anything else that it throws is thrown on.
bool runWithProgress(QWidget& parent, const QString& label, const std::function<void(const Progress&)>& work);

} // namespace extremum
