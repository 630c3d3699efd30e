#pragma once

#include "core/presentation/table.hpp"

#include <QLocale>

namespace extremum {

/// Without it a spreadsheet on Windows does not take a file for UTF-8.
inline constexpr const char* byteOrderMark = "\xEF\xBB\xBF";
[[nodiscard]] inline QString csvSeparator(const QLocale& locale) {
    return locale.decimalPoint() == "," ? ";" : ",";
}

/// For a spreadsheet of that locale: its decimal mark, semicolons where that is a comma, and a byte-order
/// mark. A fraction becomes a decimal, since 1/3 would become a date, and text never runs as a formula.
[[nodiscard]] QByteArray tableAsCsv(const Table& table, const QLocale& locale);
/// The same, separated by tabs, for the clipboard.
[[nodiscard]] QString tableForPasting(const Table& table, const QLocale& locale);
[[nodiscard]] QString tableAsMarkdown(const Table& table);
/// A tabular environment that needs no package.
[[nodiscard]] QString tableAsLatex(const Table& table);

/// By the name's ending: .tex, .md, or else CSV. Throws std::runtime_error with the cause.
void saveTable(const QString& path, const Table& table);

} // namespace extremum
