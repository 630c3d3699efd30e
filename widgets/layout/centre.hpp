#pragma once

#include "widgets/state/lab_state.hpp"

#include <QRect>

class QCPPainter;
class QPalette;

namespace extremum {

class Plot;

/// One kind of centre: which plots and controls it has, and how it is drawn as a figure.
class Centre {
public:
    /// Those that not every centre has.
    struct Controls {
        bool aim = false;
        bool sequence = false;
        bool plane = false;
    };

    /// From left to right.
    using Plots = std::vector<std::unique_ptr<Plot>>;

    virtual ~Centre() = default;

    [[nodiscard]] virtual Controls controls() const = 0;
    /// Of the methods that `selection` shows. The caller owns it.
    [[nodiscard]] virtual Plot* makePlot(LabState& state, SelectionState& selection, Scope scope) const = 0;
    [[nodiscard]] virtual Plot* makeErrorPlot(LabState& state) const = 0;

    [[nodiscard]] virtual Plots makeFigure(LabState& state, SelectionState& selection, bool withLens,
                                           bool withErrors) const;
    /// Unless overridden, side by side, the first the widest.
    virtual void paintFigure(QCPPainter& painter, const QRect& area, const Plots& plots,
                             const SelectionState& selection, const QPalette& palette) const;
};

[[nodiscard]] const Centre& centreOf(CentreKind kind);

/// How many of `count` pictures stand in a row, for each to be as large as it can in that room.
[[nodiscard]] int columnsFor(int count, QSize room);

} // namespace extremum
