#pragma once

#include "core/math/progress.hpp"
#include "widgets/layout/figure.hpp"

namespace extremum {

/// The run from its start to `lastStep` as a looping GIF. Every early step is a frame, and later ones are
/// taken ever more sparsely. False if cancelled; throws std::runtime_error if the file cannot be written.
bool saveAnimation(const QString& path, Figure& figure, std::size_t lastStep, const Progress& progress = {});

} // namespace extremum
