#pragma once

#include "core/presentation/shape.hpp"
#include "widgets/plot_palette.hpp"

#include <QPainter>

namespace extremum {

/// Paints in data coordinates on a rectangle, to which it clips for as long as it lives. Geometry
/// is cut to size in doubles first: under a strong lens it lies far beyond what QPainter can take.
class Canvas {
public:
    /// `y.from` is at the bottom edge, and may be the larger.
    Canvas(QPainter& painter, const QRectF& area, Range x, Range y, const PlotPalette& colours);
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    ~Canvas();

    [[nodiscard]] QPainter& painter() const { return painter_; }
    [[nodiscard]] const QRectF& area() const { return area_; }
    [[nodiscard]] const PlotPalette& colours() const { return colours_; }
    [[nodiscard]] Range x() const { return x_; }
    [[nodiscard]] Range y() const { return y_; }

    [[nodiscard]] double pixelX(double x) const { return area_.left() + (x - x_.from) * xScale_; }
    [[nodiscard]] double pixelY(double y) const { return area_.bottom() - (y - y_.from) * yScale_; }
    [[nodiscard]] QPointF pixel(Vertex at) const { return {pixelX(at.x), pixelY(at.y)}; }
    /// Pulled in to just outside the area.
    [[nodiscard]] QPointF nearPixel(Vertex at) const;

    /// An undefined coordinate lifts the pen.
    void line(std::span<const Vertex> points, const QPen& pen) const;
    void line(Vertex from, Vertex to, const QPen& pen) const;
    /// Short pieces, by their ends in pairs.
    void segments(std::span<const Vertex> ends, const QPen& pen) const;
    void verticalLine(double x, const QPen& pen) const;
    void horizontalLine(double y, const QPen& pen) const;
    /// At least a pixel wide.
    void fill(Range x, Range y, const QBrush& brush) const;
    void fill(std::span<const Vertex> outline, const QBrush& brush) const;

    void mark(QPointF at, const QPainterPath& shape, const QColor& outline, const QBrush& fill,
              double width = 1) const;
    /// Many equal marks.
    void stamp(const std::vector<QPointF>& places, const QPainterPath& plainShape,
               const QColor& colour) const;

    /// Text on a patch of paper, moved as far as needed to stay inside. `side` says where it lies
    /// relative to `at`.
    QRectF label(QPointF at, const QString& text, const QColor& colour, Qt::Alignment side) const;
    /// Wrapped text in the middle of the area.
    void notice(const QString& text) const;

    /// A method's shape; y is multiplied by `sign`. Bars are not drawn here.
    void shape(const Shape& shape, const QColor& colour, bool prominent, double sign = 1) const;

private:
    QPainter& painter_;
    QRectF area_;
    Range x_;
    Range y_;
    double xScale_;
    double yScale_;
    const PlotPalette& colours_;
};

} // namespace extremum
