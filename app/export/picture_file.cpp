#include "app/export/picture_file.hpp"

#include "app/files/text_file.hpp"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace extremum {
namespace {

void paintOn(QPaintDevice& device, Exportable& view) {
    QCPPainter painter(&device);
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
    if (suffixOf(path) == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle("Extremum");
        svg.setDescription({});
        paintOn(svg, view);
    } else if (suffixOf(path) == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Extremum");
        pdf.setResolution(72); // A point to a pixel.
        pdf.setPageSize(QPageSize(size, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, view);
    } else {
        imageOf(view, scale).save(&buffer, "png");
    }
    writeFile(path, buffer.data());
}

} // namespace extremum
