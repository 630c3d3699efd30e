#pragma once

#include <QPointF>
#include <QRectF>
#include <QString>

#include <map>

class QPainter;

namespace extremum {

struct PlotPalette;

enum class MarkKind {
    Function,
    ConstraintCurve,
    Undefined,
    Feasible,
    Optimum,
    Trial,
    BestTrial,
    LatestTrial,
    Lens,
    Characteristic,
    Spectrum,
    Polyline,
    Histogram,
    Model,
    Uncertainty,
    Gain,
    ChosenInterval,
    KeptInterval,
    DiscardedInterval,
    Choice,
    Penalised,
    Start,
    Path,
    CurrentPoint,
    Isoline,
    Boundary,
    Simplex,
    FirstSimplex,
    Move,
    Direction,
    Quadric,
    SearchLine,
    Boxes,
    Population,
    Region,
    Failure,
    Error,
    Accuracy,
    Surplus,
    Section,
    Accepted,
    Coordinate,
    Handle
};

/// A place for each kind of mark that a picture has drawn.
using MarkKey = std::map<MarkKind, QPointF>;

[[nodiscard]] QString nameOf(MarkKind kind);

/// Labels every mark within `area`, with a line to it, as near to it as the other labels allow.
void paintKey(QPainter& painter, const QRectF& area, const MarkKey& key, const PlotPalette& colours);

/// What the pointer is on.
struct Readout {
    QPointF at;
    QString text;
};

/// A ring at the place, and the text beside it within `area`.
void paintReadout(QPainter& painter, const QRectF& area, const Readout& readout, const PlotPalette& colours);

} // namespace extremum
