#include "app/export/svg_picture.hpp"

#include <QBuffer>
#include <QPaintEngine>
#include <QSvgGenerator>

namespace extremum {
namespace {

/// Hands all that is drawn under one clip to a generator of its own, and wraps its output in that clip. The
/// plots clip only to rectangles.
class ClippingEngine : public QPaintEngine {
public:
    ClippingEngine(QSize size, int dotsPerInch)
        : QPaintEngine(AllFeatures), size_(size), dotsPerInch_(dotsPerInch) {}

    [[nodiscard]] const QByteArray& elements() const { return elements_; }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override {
        closeLayer();
        return true;
    }
    [[nodiscard]] Type type() const override { return SVG; }
    void updateState(const QPaintEngineState& /*state*/) override {}

    void drawPath(const QPainterPath& path) override { target().drawPath(path); }
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        mode == PolylineMode
            ? target().drawPolyline(points, count)
            : target().drawPolygon(points, count, mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
    }
    void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override {
        target().drawPixmap(area, pixmap.copy(part.toAlignedRect()),
                            QRectF(QPointF(), part.toAlignedRect().size()));
    }
    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        QPainter& own = target();
        if (own.font() != item.font()) {
            own.setFont(item.font());
        }
        own.drawText(at, item.text());
    }

private:
    struct Layer {
        QRectF clip;
        QBuffer buffer;
        QSvgGenerator generator;
        QPainter painter;
    };

    /// The current layer's painter, in the state of the one that is drawing.
    QPainter& target() {
        const QPainter& source = *painter();
        const QRectF whole(QPointF(), size_);
        const QRectF clip =
            source.hasClipping() ? source.transform().mapRect(source.clipBoundingRect()) & whole : whole;
        if (!layer_ || layer_->clip != clip) {
            closeLayer();
            layer_.emplace();
            layer_->clip = clip;
            layer_->generator.setOutputDevice(&layer_->buffer);
            layer_->generator.setSize(size_);
            layer_->generator.setResolution(dotsPerInch_);
            layer_->painter.begin(&layer_->generator);
        }
        QPainter& own = layer_->painter;
        if (own.transform() != source.transform()) {
            own.setTransform(source.transform());
        }
        own.setPen(source.pen());
        own.setBrush(source.brush());
        own.setOpacity(source.opacity());
        return own;
    }

    void closeLayer() {
        if (!layer_) {
            return;
        }
        layer_->painter.end();
        const QByteArray& text = layer_->buffer.data();
        const qsizetype from = text.indexOf("<defs>");
        const QRectF& clip = layer_->clip;
        elements_ +=
            QString(
                R"svg(<clipPath id="clip%1"><rect x="%2" y="%3" width="%4" height="%5"/></clipPath><g clip-path="url(#clip%1)">)svg")
                .arg(++layers_)
                .arg(clip.x())
                .arg(clip.y())
                .arg(clip.width())
                .arg(clip.height())
                .toUtf8() +
            text.mid(from, text.lastIndexOf("</svg>") - from) + "</g>\n";
        layer_.reset();
    }

    QSize size_;
    int dotsPerInch_;
    std::optional<Layer> layer_;
    int layers_ = 0;
    QByteArray elements_;
};

/// It has the generator's measures, and draws through the engine above.
class ClippingGenerator : public QSvgGenerator {
public:
    ClippingGenerator(QSize size, int dotsPerInch) : engine_(size, dotsPerInch) {
        setSize(size);
        setResolution(dotsPerInch);
    }

    [[nodiscard]] const QByteArray& elements() const { return engine_.elements(); }

protected:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

private:
    mutable ClippingEngine engine_;
};

} // namespace

QByteArray svgPicture(QSize size, int dotsPerInch, const std::function<void(QPaintDevice&)>& paint) {
    ClippingGenerator device(size, dotsPerInch);
    paint(device);
    return QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1" width="%1" height="%2" viewBox="0 0 %1 %2">
<title>Extremum</title>
)")
               .arg(size.width())
               .arg(size.height())
               .toUtf8() +
           device.elements() + "</svg>\n";
}

} // namespace extremum
