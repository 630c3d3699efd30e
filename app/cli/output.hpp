#pragma once

#include "core/presentation/table.hpp"
#include "core/problem/problem.hpp"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <iosfwd>

namespace extremum::cli {

/// With all their digits.
[[nodiscard]] std::string joined(Point x, const char* separator);

/// Null for an undefined value.
[[nodiscard]] QJsonValue jsonNumber(double value);
[[nodiscard]] QJsonArray jsonPoint(Point x);
[[nodiscard]] QJsonArray tablesAsJson(const std::vector<Table>& tables);

/// The problem as it was read.
[[nodiscard]] QJsonObject problemAsJson(const Problem& problem);
/// The same as rows of a heading and a text.
[[nodiscard]] QList<QStringList> problemAsRows(const Problem& problem);
/// On stderr, for a format that has no place for them.
void warnOfAssumptions(const Problem& problem);

/// Empty for an undefined value.
[[nodiscard]] std::string csvNumber(double value);
/// Quoted if need be, and kept from running as a spreadsheet formula.
[[nodiscard]] std::string csvText(QString text);
/// What `print` writes as CSV: as it is, or for "spreadsheet" in the form that one of this locale opens.
void printCsvAs(const QString& format, std::ostream& out, const std::function<void(std::ostream&)>& print);

/// Rows with their columns lined up.
[[nodiscard]] std::string alignedTable(const QList<QStringList>& rows);

} // namespace extremum::cli
