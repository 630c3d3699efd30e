#pragma once

#include "core/engine/setup_id.hpp"
#include "core/presentation/shape.hpp"
#include "widgets/mark_key.hpp"

#include <QColor>
#include <QIcon>
#include <QPainterPath>
#include <QPalette>

namespace extremum {

enum class MarkerForm { Circle, Square, Triangle, Diamond, InvertedTriangle, Cross };

/// What a method wears in every view. The colours are from the Okabe-Ito set, which stays distinct with every
/// common colour blindness.
struct MethodStyle {
    QRgb onLight;
    QRgb onDark;
    MarkerForm marker;
};

[[nodiscard]] MethodStyle styleOf(SetupId identity);

/// The colours of every picture, derived from a light or dark palette.
struct PlotPalette {
    explicit PlotPalette(const QPalette& palette);

    [[nodiscard]] QColor method(SetupId identity) const;
    /// For a shape of a method whose colour is `own`.
    [[nodiscard]] QColor ofRole(Role role, const QColor& own) const;
    /// The same, unless it shares a colour with the variables that it shows.
    [[nodiscard]] QColor ofShape(const Shape& shape, const QColor& own) const;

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
    /// Where a Canvas notes the kinds of marks that it draws; null if nobody asks.
    MarkKey* key = nullptr;
    /// The same for the marks that show variables of a formula.
    SymbolMarks* symbols = nullptr;
};

[[nodiscard]] QColor mixed(const QColor& from, const QColor& to, float share);
[[nodiscard]] QColor faded(QColor colour, double opacity);

/// Centred on the origin.
[[nodiscard]] QPainterPath markerShape(MarkerForm form, double radius);
[[nodiscard]] QPainterPath markerShape(SetupId identity, double radius);
[[nodiscard]] QPainterPath starShape(double radius);
[[nodiscard]] QIcon markerIcon(SetupId identity, const QPalette& palette);

} // namespace extremum
