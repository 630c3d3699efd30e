#pragma once

#include "core/engine/trace.hpp"

#include <QJsonObject>

#include <iosfwd>

/// What `run` prints of a problem with several criteria.
namespace extremum::cli {

/// The value of the key "pareto".
void printFrontAsJson(const Trace& trace, std::ostream& out);
/// A row for each point of the front, or with `everyTrial` for each trial.
void printFrontAsCsv(const Trace& trace, const std::string& coordinates, bool everyTrial, std::ostream& out);

/// The run held against the reference front, which stands in for the optimum.
[[nodiscard]] QJsonObject referenceFrontAsJson(const Problem& problem, const Trace& trace);
[[nodiscard]] QString referenceFrontAsText(const Problem& problem, const Trace& trace);

} // namespace extremum::cli
