#include "app/export/picture_file.hpp"

#include "app/export/svg_picture.hpp"
#include "app/files/text_file.hpp"

#include <QBuffer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPdfWriter>
#include <QScreen>
#include <qcustomplot.h>

namespace extremum {
namespace {

void paintOn(QPaintDevice& device, Exportable& view, double scale = 1) {
    QCPPainter painter(&device);
    painter.setRenderHint(QPainter::LosslessImageRendering); // Or a PDF would hold its images as JPEG.
    painter.scale(scale, scale);
    view.paintInto(painter, QRect({}, view.exportSize()));
}

} // namespace

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

bool isPictureFile(const QString& path) {
    return QStringList{"png", "svg", "pdf"}.contains(suffixOf(path));
}

QImage imageOf(Exportable& view, double scale) {
    QImage image(view.exportSize() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(Qt::white);
    paintOn(image, view);
    return image;
}

void savePicture(const QString& path, Exportable& view, double scale) {
    const QSize size = view.exportSize();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    // Views measure their text on the screen, so a size in points must mean as many pixels in the file.
    const int dotsPerInch = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY());
    if (suffixOf(path) == "svg") {
        buffer.write(svgPicture(size, dotsPerInch, [&view](QPaintDevice& device) { paintOn(device, view); }));
    } else if (suffixOf(path) == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Extremum");
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(size, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, view, dotsPerInch / 72.0); // A point to a pixel.
    } else {
        imageOf(view, scale).save(&buffer, "png");
    }
    writeFile(path, buffer.data());
}

} // namespace extremum
