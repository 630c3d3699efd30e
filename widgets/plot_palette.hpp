#pragma once

#include "core/presentation/shape.hpp"

#include <QColor>
#include <QIcon>
#include <QPainterPath>
#include <QPalette>

namespace extremum {

/// The colours of every picture, derived from a light or dark palette.
struct PlotPalette {
    explicit PlotPalette(const QPalette& palette);

    /// From the Okabe-Ito set, which stays distinct with every common colour blindness.
    [[nodiscard]] QColor method(std::size_t style) const;
    /// For a shape of a method whose colour is `own`.
    [[nodiscard]] QColor ofRole(Role role, const QColor& own) const;

    /// For every PlotPalette made from now on; above 1 for a projector.
    static void setStroke(double factor);

    /// Multiplies the widths of lines and the sizes of marks.
    double stroke;
    bool dark;
    QColor paper;
    QColor text;
    QColor muted;
    QColor rule;
    QColor grid;
    QColor warning;
    QColor good;
};

[[nodiscard]] QColor mixed(const QColor& from, const QColor& to, float share);
[[nodiscard]] QColor faded(QColor colour, double opacity);

/// A method's marker, centred on the origin.
[[nodiscard]] QPainterPath markerShape(std::size_t style, double radius);
[[nodiscard]] QPainterPath starShape(double radius);
[[nodiscard]] QIcon markerIcon(std::size_t style, const QPalette& palette);

} // namespace extremum
