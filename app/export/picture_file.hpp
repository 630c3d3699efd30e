#pragma once

#include "widgets/exportable.hpp"

#include <QImage>

namespace extremum {

/// Whether the name ends in .png, .svg or .pdf.
[[nodiscard]] bool isPictureFile(const QString& path);

/// With `scale` pixels to a logical one, whatever the screen has.
[[nodiscard]] QImage imageOf(Exportable& view, double scale);

/// In the format that the name ends in. Writes the whole file or leaves the old one; throws
/// std::runtime_error with the cause.
void savePicture(const QString& path, Exportable& view, double scale);

[[nodiscard]] QString suffixOf(const QString& path);

} // namespace extremum
