#pragma once

#include "core/presentation/shape.hpp"
#include "widgets/plot_palette.hpp"

#include <QPainter>
#include <functional>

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

    /// Those of the places that are in sight, but of any that share a square `cell` pixels wide, only the
    /// first.
    [[nodiscard]] std::vector<QPointF>
    thinned(std::size_t count, const std::function<QPointF(std::size_t)>& placeOf, double cell) const;

    /// Text on a patch of paper, moved as far as needed to stay inside. `side` says where it lies
    /// relative to `at`.
    QRectF label(QPointF at, const QString& text, const QColor& colour, Qt::Alignment side) const;
    /// Notes for the key that there is such a mark here. The first place in sight is the one labelled.
    void name(MarkKind kind, QPointF at) const;
    /// The same at a point of a line, about `share` of the way along the part in sight.
    void name(MarkKind kind, std::span<const Vertex> line, double share = 0.5) const;

    /// Notes that the mark at those points shows variables of a formula.
    void nameSymbols(std::string_view symbols, std::span<const Vertex> points, const QColor& colour) const;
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

/// Multiplies a painter's opacity for as long as it lives.
class Fading {
public:
    Fading(QPainter& painter, double opacity) : painter_(painter), before_(painter.opacity()) {
        painter.setOpacity(before_ * opacity);
    }
    Fading(const Fading&) = delete;
    Fading& operator=(const Fading&) = delete;
    ~Fading() { painter_.setOpacity(before_); }

private:
    QPainter& painter_;
    double before_;
};

[[nodiscard]] inline QPointF partWay(QPointF from, QPointF to, double share) {
    return share == 1 ? to : from + share * (to - from);
}

/// How far the one of that place has come, of `count` that come in turn.
[[nodiscard]] inline double turnOf(std::size_t place, std::size_t count, double share) {
    return std::clamp(share * static_cast<double>(count) - static_cast<double>(place), 0.0, 1.0);
}

} // namespace extremum
