#pragma once

#include "app/export/report_document.hpp"

namespace extremum {

/// OpenDocument text, with each formula as an object that can be edited.
[[nodiscard]] QByteArray documentAsOdt(const ReportDocument& document);

} // namespace extremum
