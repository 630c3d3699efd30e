#pragma once

#include "core/engine/table.hpp"
#include "core/numeric.hpp"

#include <QJsonArray>
#include <QStringList>

namespace extremum::cli {

/// Null for an undefined value.
[[nodiscard]] QJsonValue jsonNumber(double value);
[[nodiscard]] QJsonArray jsonPoint(Point x);
[[nodiscard]] QJsonArray tablesAsJson(const std::vector<Table>& tables);

/// Empty for an undefined value.
[[nodiscard]] std::string csvNumber(double value);
/// Quoted if need be, and kept from running as a spreadsheet formula.
[[nodiscard]] std::string csvText(QString text);

/// Rows with their columns lined up.
[[nodiscard]] std::string alignedTable(const QList<QStringList>& rows);

} // namespace extremum::cli
