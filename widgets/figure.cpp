#include "widgets/figure.hpp"

#include "widgets/board/illustration_plot.hpp"
#include "widgets/line/search_plot.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/side_column.hpp"
#include "widgets/space/subproblem_plot.hpp"
#include "widgets/text.hpp"

namespace extremum {

void paintFigure(QPaintDevice& device, QSize size, std::shared_ptr<const Results> results, std::size_t step) {
    LabState state(std::move(results));
    state.setStep(step);
    // A narrow figure has room for the graph alone.
    const bool wide = size.width() >= 800;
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
    const Ink ink(whole->palette());

    QCPPainter painter(&device);
    painter.fillRect(QRect({}, size), ink.paper);
    QFont font = whole->font();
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

    const int height = size.height() - top;
    const int side = wide ? size.width() / 4 : 0;
    whole->paintInto(painter, {0, top, size.width() - 2 * side, height});
    if (wide) {
        lens->paintInto(painter, {size.width() - 2 * side, top, side, height});
        accuracy->paintInto(painter, {size.width() - side, top, side, height});
    }
}

} // namespace extremum
