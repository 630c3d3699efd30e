#include "widgets/figure.hpp"

#include "widgets/board/illustration_plot.hpp"
#include "widgets/board/table_painter.hpp"
#include "widgets/board/tree_painter.hpp"
#include "widgets/line/search_plot.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/side_column.hpp"
#include "widgets/space/subproblem_plot.hpp"
#include "widgets/text.hpp"

namespace extremum {

namespace {

void paintPlots(QCPPainter& painter, const QRect& area, LabState& state) {
    // A narrow figure has room for the graph alone.
    const bool wide = area.width() >= 800;
    state.setLens({.visible = wide});

    const bool several = state.results().inSeveralVariables();
    const auto ground = [&](Scope scope) -> std::unique_ptr<Plot> {
        return several ? std::unique_ptr<Plot>(new MapPlot(state, scope))
                       : std::make_unique<SearchPlot>(state, scope);
    };
    const std::unique_ptr<Plot> whole = ground(Scope::Whole);
    const QList<int> beside = SideColumn::sharesFor(state);
    const std::unique_ptr<Plot> lens =
        beside[SideColumn::ModelPicture] > 0
            ? std::make_unique<IllustrationPlot>(state, IllustrationPlot::Source::Model)
        : beside[SideColumn::Subproblems] > 0 ? std::make_unique<SubproblemPlot>(state)
                                              : ground(Scope::Lens);
    const std::unique_ptr<Plot> accuracy =
        several ? std::unique_ptr<Plot>(new ConvergencePlot(state)) : std::make_unique<AccuracyPlot>(state);
    const int height = area.height();
    const int side = wide ? area.width() / 4 : 0;
    whole->paintInto(painter, {0, area.top(), area.width() - 2 * side, height});
    if (wide) {
        lens->paintInto(painter, {area.width() - 2 * side, area.top(), side, height});
        accuracy->paintInto(painter, {area.width() - side, area.top(), side, height});
    }
}

/// The tables one under the other, and beside them the picture over the tree.
void paintBoard(QCPPainter& painter, const QRect& area, LabState& state, const Ink& ink) {
    const Step& step = state.explained();
    const QColor colour = ink.method(state.active() == nullptr ? 0 : state.active()->setup.style);
    const int parts = (step.tree ? 1 : 0) + (step.pictures.empty() ? 0 : 1);
    const int left = parts == 0 ? area.width() : area.width() / 2;
    const int each = area.height() / std::max(static_cast<int>(step.tables.size()), 1);
    for (int i = 0; i < std::ssize(step.tables); ++i) {
        paintTable(painter, {area.left(), area.top() + i * each, left - 8, each - 4}, step.tables[i], ink,
                   colour);
    }
    QRect side(area.left() + left, area.top(), area.width() - left, area.height() / std::max(parts, 1));
    if (!step.pictures.empty()) {
        IllustrationPlot(state, IllustrationPlot::Source::Step).paintInto(painter, side);
        side.translate(0, side.height());
    }
    if (step.tree) {
        const TreePainter tree(*step.tree, QApplication::font());
        const double scale = std::min(
            {1.0, 1.0 * side.width() / tree.size().width(), 1.0 * side.height() / tree.size().height()});
        painter.save();
        painter.translate(side.center().x() - scale * tree.size().width() / 2, side.top());
        painter.scale(scale, scale);
        tree.paint(painter, ink, colour);
        painter.restore();
    }
}

} // namespace

void paintFigure(QPaintDevice& device, QSize size, std::shared_ptr<const Results> results, std::size_t step) {
    LabState state(std::move(results));
    state.setStep(step);
    const Ink ink(QApplication::palette());

    QCPPainter painter(&device);
    painter.fillRect(QRect({}, size), ink.paper);
    QFont font = QApplication::font();
    font.setPixelSize(QFontInfo(font).pixelSize() + 2);
    painter.setFont(font);
    painter.setPen(ink.text);
    const int top = QFontMetrics(font).height() + 12;
    const Problem& problem = state.results().problem;
    const QString title = QCoreApplication::translate("extremum::Figure", "Step %1 of %2:  %3 → %4")
                              .arg(QString::number(state.step()), QString::number(state.lastStep()),
                                   QString::fromStdString(problem.echo), problem.maximize ? "max" : "min");
    painter.drawText(QRect(8, 0, size.width() - 16, top), Qt::AlignVCenter,
                     QFontMetrics(font).elidedText(title, Qt::ElideRight, size.width() - 16));

    const QRect area(0, top, size.width(), size.height() - top);
    if (state.onBoard()) {
        paintBoard(painter, area.adjusted(8, 0, -8, -4), state, ink);
    } else {
        paintPlots(painter, area, state);
    }
}

} // namespace extremum
