#pragma once

#include "core/engine/experiment.hpp"
#include "core/import/imported.hpp"

#include <QString>

namespace extremum {

/// A workbook, or any text that importProblem takes, in any encoding. Throws InputError.
[[nodiscard]] Imported importBytes(const QByteArray& bytes, const ImportHints& hints = {});

/// The text of a table in any encoding, or of a workbook's first sheet that is not empty. Throws InputError.
[[nodiscard]] std::string readTableFile(const QString& path);

/// Whether the file is an experiment, a lesson or a submission, by its name or else by its beginning, rather
/// than a problem's data.
[[nodiscard]] bool isOwnFormat(const QString& path);

/// The methods to begin with on a problem, the likeliest first. Throws InputError if it has a mistake in it,
/// other than a capacity or a number of parts that is yet to be given.
[[nodiscard]] std::vector<MethodSetup> fittingMethods(const ProblemSpec& spec);

} // namespace extremum
