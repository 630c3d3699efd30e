#pragma once

#include "app/files/worksheet.hpp"

namespace extremum {

/// The sheets that are neither hidden nor empty, from an OpenDocument spreadsheet's content.xml. Throws
/// InputError.
[[nodiscard]] std::vector<Worksheet> readOdsContent(const QByteArray& content);

} // namespace extremum
