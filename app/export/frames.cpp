#include "app/export/frames.hpp"

#include <QHash>

namespace extremum {

std::size_t nextFrame(std::size_t step, std::size_t lastStep, double framesLeft) {
    if (framesLeft <= 1) {
        return lastStep;
    }
    // The ratio that would reach the end with the frames that are left.
    const auto from = static_cast<double>(std::max<std::size_t>(step, 1));
    const double ratio = std::pow(static_cast<double>(lastStep) / from, 1 / framesLeft);
    return std::min(lastStep, std::max(step + 1, static_cast<std::size_t>(from * ratio)));
}

QList<QRgb> paletteOf(const QImage& image, int most) {
    QHash<QRgb, int> counts;
    for (int y = 0; y < image.height(); ++y) {
        const auto* pixels = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0, run = 1; x < image.width(); ++x, ++run) {
            if (x + 1 == image.width() || pixels[x + 1] != pixels[x]) {
                counts[pixels[x]] += std::exchange(run, 0);
            }
        }
    }
    QList<QRgb> byCount = counts.keys();
    std::ranges::sort(byCount, std::greater(),
                      [&](QRgb colour) { return std::pair(counts[colour], colour); });
    QList<QRgb> palette;
    for (const QRgb colour : byCount) {
        const auto isClose = [&](QRgb other) {
            return std::abs(qRed(colour) - qRed(other)) + std::abs(qGreen(colour) - qGreen(other)) +
                       std::abs(qBlue(colour) - qBlue(other)) <
                   palette.size() / 8;
        };
        if (palette.size() < most && std::ranges::none_of(palette, isClose)) {
            palette << colour;
        }
    }
    return palette;
}

} // namespace extremum
