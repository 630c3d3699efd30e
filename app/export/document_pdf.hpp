#pragma once

#include "app/export/report_document.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// A4 pages. A heading stays with what follows it, and a long table goes on from where it begins. Throws
/// Cancelled.
[[nodiscard]] QByteArray documentAsPdf(const ReportDocument& document, const Progress& progress = {});

} // namespace extremum
