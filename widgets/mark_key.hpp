#pragma once

#include <QPointF>
#include <QRectF>
#include <QString>

#include <QColor>
#include <QPolygonF>
#include <map>
#include <string_view>
#include <vector>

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
    Handle,
    Criterion,
    FrontPoint,
    DominatedTrial,
    TrueFront,
    EfficientSet,
    Hypervolume,
    LevelLine
};

/// A place for each kind of mark that a picture has drawn.
using MarkKey = std::map<MarkKind, QPointF>;

[[nodiscard]] QString nameOf(MarkKind kind);

/// Labels every mark within `area`, with a line to it, as near to it as the other labels allow.
void paintKey(QPainter& painter, const QRectF& area, const MarkKey& key, const PlotPalette& colours);

/// A mark that shows some variables of the step's formulas.
struct SymbolMark {
    std::string_view symbols;
    /// One point, or a line.
    QPolygonF line;
    QColor colour;
};
using SymbolMarks = std::vector<SymbolMark>;

/// Those of the mark under a point, or nothing. A single point wins over a line through it.
[[nodiscard]] std::string_view symbolsAt(const SymbolMarks& marks, QPointF point);

/// A glow on the marks that show exactly those variables.
void paintGlow(QPainter& painter, const SymbolMarks& marks, std::string_view symbols);

/// What the pointer is on.
struct Readout {
    QPointF at;
    QString text;
};

/// A ring at the place, and the text beside it within `area`.
void paintReadout(QPainter& painter, const QRectF& area, const Readout& readout, const PlotPalette& colours);

} // namespace extremum
