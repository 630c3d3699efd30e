#include "widgets/layout/centre.hpp"

#include "widgets/line/search_plot.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/space/illustration_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/side_column.hpp"
#include "widgets/space/subproblem_plot.hpp"
#include "widgets/space/surface_view.hpp"
#include "widgets/tables/table_painter.hpp"
#include "widgets/tables/tree_painter.hpp"

#include <QApplication>

namespace extremum {
namespace {

Plot* madeFor(const Viewport& viewport, Plot* plot, const QString& name) {
    plot->setObjectName(name);
    plot->drawOnlyWhile([&viewport] { return viewport.inUse(); });
    return plot;
}

/// A function's plot, whole and through the lens, and the methods' errors.
class FunctionCentre : public Centre {
public:
    [[nodiscard]] Plots makeFigure(LabState& state, bool withLens, bool withErrors) const override {
        Plots plots;
        plots.emplace_back(makePlot(state, Scope::Whole));
        if (withLens) {
            plots.emplace_back(makeCloseUp(state));
        }
        if (withErrors) {
            plots.emplace_back(makeErrorPlot(state));
        }
        return plots;
    }

protected:
    [[nodiscard]] virtual Plot* makePlot(LabState& state, Scope scope) const = 0;
    [[nodiscard]] virtual Plot* makeErrorPlot(LabState& state) const = 0;

private:
    /// A figure has room for only the first of the plots beside a map.
    [[nodiscard]] Plot* makeCloseUp(LabState& state) const {
        const QList<int> shares = SideColumn::sharesFor(state.timeline(), state.selection());
        if (shares[SideColumn::ModelPicture] > 0) {
            return new IllustrationPlot(state.timeline(), state.selection(), IllustrationPlot::Source::Model);
        }
        if (shares[SideColumn::Subproblems] > 0) {
            return new SubproblemPlot(state.timeline(), state.selection(), state.quiz());
        }
        return makePlot(state, Scope::Lens);
    }
};

class GraphCentre : public FunctionCentre {
public:
    [[nodiscard]] Views makeViews(LabState& state) const override {
        return {{madeFor(state.lineViewport(), makePlot(state, Scope::Whole), "wholePlot")},
                madeFor(state.lineViewport(), makePlot(state, Scope::Lens), "lensPlot")};
    }
    [[nodiscard]] Controls controls() const override { return {.sequence = true}; }

protected:
    [[nodiscard]] Plot* makePlot(LabState& state, Scope scope) const override {
        return new SearchPlot(state.timeline(), state.selection(), state.quiz(), state.lineViewport(),
                              state.requests(), scope);
    }
    [[nodiscard]] Plot* makeErrorPlot(LabState& state) const override {
        return new AccuracyPlot(state.timeline(), state.selection(), state.quiz());
    }
};

class MapCentre : public FunctionCentre {
public:
    [[nodiscard]] Views makeViews(LabState& state) const override {
        Plot* map = madeFor(state.planeViewport(), makePlot(state, Scope::Whole), "map");
        auto* surface =
            new SurfaceView(state.timeline(), state.selection(), state.quiz(), state.planeViewport());
        surface->setObjectName("surface");
        return {{map, surface},
                new SideColumn(state.timeline(), state.selection(), state.quiz(), state.planeViewport(),
                               state.requests())};
    }
    [[nodiscard]] int wholeOnShow(LabState& state) const override {
        return state.planeViewport().mapMode() == ViewState::MapMode::Surface ? 1 : 0;
    }
    [[nodiscard]] Controls controls() const override { return {.aim = true, .plane = true}; }

protected:
    [[nodiscard]] Plot* makePlot(LabState& state, Scope scope) const override {
        return new MapPlot(state.timeline(), state.selection(), state.quiz(), state.planeViewport(),
                           state.requests(), scope);
    }
    [[nodiscard]] Plot* makeErrorPlot(LabState& state) const override {
        return new ConvergencePlot(state.timeline(), state.selection(), state.quiz());
    }
};

class TablesCentre : public Centre {
public:
    [[nodiscard]] Views makeViews(LabState& /*state*/) const override { return {}; }
    [[nodiscard]] Controls controls() const override { return {}; }

    [[nodiscard]] Plots makeFigure(LabState& state, bool /*withLens*/, bool /*withErrors*/) const override {
        Plots plots;
        plots.emplace_back(
            new IllustrationPlot(state.timeline(), state.selection(), IllustrationPlot::Source::Step));
        return plots;
    }

    /// The tables one under the other, and beside them the picture over the tree.
    void paintFigure(QCPPainter& painter, const QRect& whole, const Plots& plots,
                     const SelectionState& selection, const QPalette& palette) const override {
        const QRect area = whole.adjusted(8, 0, -8, -4);
        const Step& step = selection.explained();
        const PlotPalette colours(palette);
        const QColor colour =
            colours.method(selection.active() == nullptr ? SetupId() : selection.active()->setup.identity);
        const int parts = (step.tree ? 1 : 0) + (step.pictures.empty() ? 0 : 1);
        const int left = parts == 0 ? area.width() : area.width() / 2;
        const int each = area.height() / std::max(static_cast<int>(step.tables.size()), 1);
        for (int i = 0; i < std::ssize(step.tables); ++i) {
            paintTable(painter, {area.left(), area.top() + i * each, left - 8, each - 4}, step.tables[i],
                       colours, colour);
        }
        QRect side(area.left() + left, area.top(), area.width() - left, area.height() / std::max(parts, 1));
        if (!step.pictures.empty()) {
            plots.front()->paintInto(painter, side);
            side.translate(0, side.height());
        }
        if (step.tree) {
            TreePainter(*step.tree, QApplication::font()).paintFitted(painter, side, colours, colour);
        }
    }
};

} // namespace

void Centre::paintFigure(QCPPainter& painter, const QRect& area, const Plots& plots,
                         const SelectionState& /*selection*/, const QPalette& /*palette*/) const {
    const int side = area.width() / 4;
    int left = area.left();
    for (const std::unique_ptr<Plot>& plot : plots) {
        const int width =
            plot == plots.front() ? area.width() - side * static_cast<int>(plots.size() - 1) : side;
        plot->paintInto(painter, {std::exchange(left, left + width), area.top(), width, area.height()});
    }
}

const Centre& centreOf(CentreKind kind) {
    static const GraphCentre graph;
    static const MapCentre map;
    static const TablesCentre tables;
    switch (kind) {
    case CentreKind::Graph: return graph;
    case CentreKind::Map: return map;
    case CentreKind::Tables: break;
    }
    return tables;
}

} // namespace extremum
