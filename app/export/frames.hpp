#pragma once

#include <QImage>

namespace extremum {

/// The step of the next frame, if `framesLeft` must reach `lastStep`. Early steps all get one, and later ones
/// ever fewer.
[[nodiscard]] std::size_t nextFrame(std::size_t step, std::size_t lastStep, double framesLeft);

/// At most `most` of the commonest colours of a 32-bit image, each a little apart from those before it. A
/// plot has few, so nothing needs dithering.
[[nodiscard]] QList<QRgb> paletteOf(const QImage& image, int most);

} // namespace extremum
