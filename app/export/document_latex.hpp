#pragma once

#include "app/export/report_document.hpp"

#include <QMap>

namespace extremum {

/// The source for pdflatex at `path`, and its pictures in a folder beside it, by their paths.
[[nodiscard]] QMap<QString, QByteArray> documentAsLatex(const ReportDocument& document, const QString& path);

} // namespace extremum
