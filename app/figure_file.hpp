#pragma once

#include "core/study/results.hpp"

#include <QSize>
#include <QString>

namespace extremum {

/// Whether the name ends in .png, .svg or .pdf.
[[nodiscard]] bool isFigureFile(const QString& path);

/// Writes the whole file or leaves the old one. Throws std::runtime_error with the cause.
void saveFigure(const QString& path, QSize size, const std::shared_ptr<const Results>& results,
                std::size_t step);

} // namespace extremum
