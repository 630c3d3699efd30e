#pragma once

#include "app/export/report_document.hpp"
#include "core/math/progress.hpp"

#include <QMap>

namespace extremum {

/// Whether the name ends in .pdf, .html, .odt or .tex.
[[nodiscard]] bool isDocumentFile(const QString& path);

/// The contents of its files by their paths, in the format that the name ends in. LaTeX has its pictures in a
/// folder beside it. Throws Cancelled.
[[nodiscard]] QMap<QString, QByteArray> documentFiles(const QString& path, const ReportDocument& document,
                                                      const Progress& progress = {});

/// These two throw std::runtime_error with the cause.
void writeFiles(const QMap<QString, QByteArray>& files);
void saveDocument(const QString& path, const ReportDocument& document, const Progress& progress = {});

} // namespace extremum
