#pragma once

#include <QApplication>

#include <memory>

namespace extremum {

/// Whether the system names a display at all.
[[nodiscard]] bool hasDisplay();

/// On the user's display. If that cannot be opened it says so in `language`, and the process exits with 1.
[[nodiscard]] std::unique_ptr<QApplication> applicationOnDisplay(int& argc, char** argv,
                                                                 const QString& language);

/// For drawing into files, with no window.
[[nodiscard]] std::unique_ptr<QApplication> applicationOffScreen(int& argc, char** argv,
                                                                 const QString& language);
/// For the commands that draw nothing.
[[nodiscard]] std::unique_ptr<QCoreApplication> applicationWithoutDisplay(int& argc, char** argv);

} // namespace extremum
