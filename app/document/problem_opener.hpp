#pragma once

#include "app/document/experiment_controller.hpp"
#include "core/import/imported.hpp"

namespace extremum {

/// Makes it the problem in one undoable step, with methods that fit it, and returns how it was read in words.
/// Throws InputError, and then changes nothing.
QString adoptImported(ExperimentController& controller, Imported imported);

/// The same for a file of any format that holds a problem. A plain table that does not tell its kind is for
/// the present problem, or else the user is asked. Nothing if that is cancelled.
std::optional<QString> openProblemFile(ExperimentController& controller, QWidget& window,
                                       const QString& path);

} // namespace extremum
