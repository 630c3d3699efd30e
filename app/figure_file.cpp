#include "app/figure_file.hpp"

#include "app/text_file.hpp"
#include "widgets/figure.hpp"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QImage>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

namespace extremum {
namespace {

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

QByteArray encoded(const QString& format, QSize size, const std::shared_ptr<const Results>& results,
                   std::size_t step) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "png") {
        QImage image(size, QImage::Format_RGB32);
        paintFigure(image, size, results, step);
        image.save(&buffer, "png");
    } else if (format == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle("Extremum");
        svg.setDescription({});
        paintFigure(svg, size, results, step);
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Extremum");
        pdf.setResolution(72); // A point to a pixel.
        pdf.setPageSize(QPageSize(size, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintFigure(pdf, size, results, step);
    }
    return buffer.data();
}

} // namespace

bool isFigureFile(const QString& path) {
    return QStringList{"png", "svg", "pdf"}.contains(formatOf(path));
}

void saveFigure(const QString& path, QSize size, const std::shared_ptr<const Results>& results,
                std::size_t step) {
    writeFile(path, encoded(formatOf(path), size, results, step));
}

} // namespace extremum
