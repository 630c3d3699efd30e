#include "widgets/layout/centre.hpp"

#include "widgets/criteria/criteria_plot.hpp"
#include "widgets/criteria/hypervolume_plot.hpp"
#include "widgets/line/search_plot.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/space/illustration_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/subproblem_plot.hpp"
#include "widgets/tables/table_painter.hpp"
#include "widgets/tables/tree_painter.hpp"

#include <QApplication>

namespace extremum {
namespace {

class GraphCentre : public Centre {
public:
    [[nodiscard]] Controls controls() const override { return {.sequence = true}; }

    [[nodiscard]] Plot* makePlot(LabState& state, SelectionState& selection, Scope scope) const override {
        return new SearchPlot(state.timeline(), selection, state.quiz(), state.lineViewport(),
                              state.requests(), scope);
    }

    [[nodiscard]] Plot* makeErrorPlot(LabState& state) const override {
        return new AccuracyPlot(state.timeline(), state.selection(), state.quiz());
    }
};

class MapCentre : public Centre {
public:
    [[nodiscard]] Controls controls() const override { return {.aim = true, .plane = true}; }

    [[nodiscard]] Plot* makePlot(LabState& state, SelectionState& selection, Scope scope) const override {
        return new MapPlot(state.timeline(), selection, state.quiz(), state.planeViewport(), state.requests(),
                           scope);
    }

    [[nodiscard]] Plot* makeErrorPlot(LabState& state) const override {
        return new ConvergencePlot(state.timeline(), state.selection(), state.quiz());
    }
};

class TablesCentre : public Centre {
public:
    [[nodiscard]] Controls controls() const override { return {}; }

    [[nodiscard]] Plot* makePlot(LabState& state, SelectionState& selection, Scope /*scope*/) const override {
        return new IllustrationPlot(state.timeline(), selection, IllustrationPlot::Source::Step);
    }

    [[nodiscard]] Plot* makeErrorPlot(LabState& state) const override {
        return new AccuracyPlot(state.timeline(), state.selection(), state.quiz());
    }

    [[nodiscard]] Plots makeFigure(LabState& state, SelectionState& selection, bool /*withLens*/,
                                   bool /*withErrors*/) const override {
        return Centre::makeFigure(state, selection, false, false);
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

Centre::Plots Centre::makeFigure(LabState& state, SelectionState& selection, bool withLens,
                                 bool withErrors) const {
    Plots plots;
    plots.emplace_back(makePlot(state, selection, Scope::Whole));
    if (state.timeline().results().hasCriteria()) {
        plots.push_back(std::make_unique<CriteriaPlot>(state.timeline(), selection, state.quiz()));
        if (withErrors) {
            plots.push_back(std::make_unique<HypervolumePlot>(state.timeline(), selection, state.quiz()));
        }
        return plots;
    }
    // There is room for one close-up, and a model or an inner search says more than the lens.
    if (withLens && state.timeline().results().problem.picture) {
        plots.push_back(
            std::make_unique<IllustrationPlot>(state.timeline(), selection, IllustrationPlot::Source::Model));
    } else if (withLens && selection.active() != nullptr && selection.active()->subproblems > 0) {
        plots.push_back(std::make_unique<SubproblemPlot>(state.timeline(), selection, state.quiz()));
    } else if (withLens) {
        plots.emplace_back(makePlot(state, selection, Scope::Lens));
    }
    if (withErrors) {
        plots.emplace_back(makeErrorPlot(state));
    }
    return plots;
}

int columnsFor(int count, QSize room) {
    const auto sizeWith = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return std::min(room.width() / (1.25 * columns), 1.0 * room.height() / rows);
    };
    int best = 1;
    for (int columns = 2; columns <= count; ++columns) {
        best = sizeWith(columns) > sizeWith(best) ? columns : best;
    }
    return best;
}

void Centre::paintFigure(QCPPainter& painter, const QRect& area, const Plots& plots,
                         const SelectionState& selection, const QPalette& /*palette*/) const {
    const int side = area.width() / 4;
    // The space of the criteria is as large as that of the variables.
    const int large = selection.timeline().results().hasCriteria() ? 2 : 1;
    int left = area.left();
    for (const std::unique_ptr<Plot>& plot : plots) {
        const int width = &plot - plots.data() < large
                              ? (area.width() - side * (static_cast<int>(plots.size()) - large)) / large
                              : side;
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
