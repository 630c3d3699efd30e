#include "app/export/animation.hpp"

#include "app/export/frames.hpp"
#include "app/export/picture_file.hpp"
#include "app/files/text_file.hpp"

#include <gif_lib.h>

namespace extremum {
namespace {

constexpr int paletteSize = 256;

std::vector<std::size_t> framesUpTo(std::size_t lastStep) {
    constexpr double mostFrames = 100;
    std::vector<std::size_t> steps{0};
    while (steps.back() < lastStep) {
        steps.push_back(nextFrame(steps.back(), lastStep, mostFrames - static_cast<double>(steps.size())));
    }
    return steps;
}

bool putFrame(GifFileType* gif, const QImage& image, int hundredths) {
    QImage indexed = image.convertToFormat(QImage::Format_Indexed8, paletteOf(image, paletteSize));
    std::array<GifColorType, paletteSize> colours{};
    std::ranges::transform(indexed.colorTable(), colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{paletteSize, 8, false, colours.data()};
    const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> control{};
    EGifGCBToExtension(&timing, control.data());
    bool written = EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, control.size(), control.data()) == GIF_OK &&
                   EGifPutImageDesc(gif, 0, 0, image.width(), image.height(), false, &map) == GIF_OK;
    for (int y = 0; y < image.height() && written; ++y) {
        written = EGifPutLine(gif, indexed.scanLine(y), image.width()) == GIF_OK;
    }
    return written;
}

/// In hundredths of a second: the first steps are slow enough to follow, and the end is held.
int durationOf(std::size_t frame, std::size_t frames) {
    if (frame + 1 == frames) {
        return 300;
    }
    return frame < 20 ? 70 : 20;
}

} // namespace

bool saveAnimation(const QString& path, Figure& figure, std::size_t lastStep, const Progress& progress) {
    QByteArray bytes;
    const auto append = [](GifFileType* gif, const GifByteType* data, int size) {
        static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(data), size);
        return size;
    };
    const auto close = [](GifFileType* own) { EGifCloseFile(own, nullptr); };
    std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&bytes, append, nullptr));
    if (!gif) {
        throw std::bad_alloc();
    }
    EGifSetGifVersion(gif.get(), true);
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    bool written = EGifPutScreenDesc(gif.get(), figure.exportSize().width(), figure.exportSize().height(), 8,
                                     0, nullptr) == GIF_OK &&
                   EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
                   EGifPutExtensionBlock(gif.get(), 11, "NETSCAPE2.0") == GIF_OK &&
                   EGifPutExtensionBlock(gif.get(), forEver.size(), forEver.data()) == GIF_OK &&
                   EGifPutExtensionTrailer(gif.get()) == GIF_OK;
    const std::vector<std::size_t> steps =
        framesUpTo(std::min(lastStep, figure.state().timeline().lastStep()));
    for (std::size_t frame = 0; frame < steps.size() && written; ++frame) {
        if (progress && !progress(frame, steps.size())) {
            return false;
        }
        figure.state().timeline().setStep(steps[frame]);
        written = putFrame(gif.get(), imageOf(figure, 1), durationOf(frame, steps.size()));
    }
    if (!written) {
        throw std::runtime_error(GifErrorString(gif->Error));
    }
    gif.reset();
    writeFile(path, bytes);
    return true;
}

} // namespace extremum
