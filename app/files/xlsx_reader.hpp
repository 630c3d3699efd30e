#pragma once

#include "app/files/worksheet.hpp"
#include "app/files/zip_archive.hpp"

namespace extremum {

/// The sheets of an Excel workbook that are neither hidden nor empty. Throws InputError.
[[nodiscard]] std::vector<Worksheet> readXlsx(ZipArchive& archive);

} // namespace extremum
