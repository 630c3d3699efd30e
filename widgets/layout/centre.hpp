#pragma once

#include "widgets/state/lab_state.hpp"

#include <QList>
#include <QRect>

class QCPPainter;
class QPalette;
class QWidget;

namespace extremum {

class Plot;

/// One kind of centre: which views and controls it has in the window, and how it is drawn as a figure.
class Centre {
public:
    struct Views {
        /// Of the whole problem, one on show at a time. None if the step's tables take their place.
        QList<QWidget*> wholes;
        /// The column of the lens.
        QWidget* side = nullptr;
    };

    /// Those that not every centre has.
    struct Controls {
        bool aim = false;
        bool sequence = false;
        bool plane = false;
    };

    /// From left to right.
    using Plots = std::vector<std::unique_ptr<Plot>>;

    virtual ~Centre() = default;

    /// The caller owns them.
    [[nodiscard]] virtual Views makeViews(LabState& state) const = 0;
    /// A place in Views::wholes.
    [[nodiscard]] virtual int wholeOnShow(LabState& /*state*/) const { return 0; }
    [[nodiscard]] virtual Controls controls() const = 0;

    [[nodiscard]] virtual Plots makeFigure(LabState& state, bool withLens, bool withErrors) const = 0;
    /// Unless overridden, side by side, the first the widest.
    virtual void paintFigure(QCPPainter& painter, const QRect& area, const Plots& plots,
                             const SelectionState& selection, const QPalette& palette) const;
};

[[nodiscard]] const Centre& centreOf(CentreKind kind);

} // namespace extremum
