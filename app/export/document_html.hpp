#pragma once

#include "app/export/report_document.hpp"

namespace extremum {

/// One file, with its pictures inside and its formulas in MathML.
[[nodiscard]] QByteArray documentAsHtml(const ReportDocument& document);

/// What goes inside its body, and the styles that this needs.
[[nodiscard]] QString blocksAsHtml(const ReportDocument& document);
[[nodiscard]] QString blockStyles();

/// A table in the HTML that both browsers and Qt read.
[[nodiscard]] QString gridAsHtml(const QList<QStringList>& rows);

} // namespace extremum
