#include "widgets/layout/figure.hpp"

#include "core/analysis/problem_statement.hpp"
#include "widgets/line/search_plot.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/space/illustration_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/side_column.hpp"
#include "widgets/space/subproblem_plot.hpp"
#include "widgets/tables/table_painter.hpp"
#include "widgets/tables/tree_painter.hpp"
#include "widgets/text.hpp"

#include <qcustomplot.h>

namespace extremum {
namespace {

/// The pieces in at most `most` lines of `width`. A line ends between pieces, and the last is cut short.
QStringList fittedLines(const QStringList& pieces, const QString& between, const QFontMetrics& metrics,
                        int width, qsizetype most) {
    QStringList lines;
    for (const QString& piece : most > 0 ? pieces : QStringList()) {
        if (lines.isEmpty() ||
            (lines.size() < most && metrics.horizontalAdvance(lines.back() + between + piece) > width)) {
            lines << piece;
        } else {
            lines.back() += between + piece;
        }
    }
    for (QString& line : lines) {
        line = metrics.elidedText(line, Qt::ElideRight, width);
    }
    return lines;
}

} // namespace

Figure::Figure(std::shared_ptr<const Results> results, const ViewState& view, QSize size,
               const QPalette& palette)
    : state_(std::move(results)), size_(size), palette_(palette) {
    ViewState own = view;
    // A narrow figure has room for the graph alone.
    const bool wide = size.width() >= 800;
    own.lens.visible = own.lens.visible && wide;
    state_.setView(own);
    const bool several = state_.timeline().results().inSeveralVariables();
    const auto ground = [&](Scope scope) -> Plot* {
        return several ? static_cast<Plot*>(new MapPlot(state_.timeline(), state_.selection(), state_.quiz(),
                                                        state_.planeViewport(), state_.requests(), scope))
                       : new SearchPlot(state_.timeline(), state_.selection(), state_.quiz(),
                                        state_.lineViewport(), state_.requests(), scope);
    };
    const QList<int> beside = SideColumn::sharesFor(state_.timeline(), state_.selection());
    plots_.emplace_back(
        state_.selection().onBoard()
            ? new IllustrationPlot(state_.timeline(), state_.selection(), IllustrationPlot::Source::Step)
            : ground(Scope::Whole));
    if (own.lens.visible && !state_.selection().onBoard()) {
        plots_.emplace_back(
            beside[SideColumn::ModelPicture] > 0
                ? new IllustrationPlot(state_.timeline(), state_.selection(), IllustrationPlot::Source::Model)
            : beside[SideColumn::Subproblems] > 0
                ? new SubproblemPlot(state_.timeline(), state_.selection(), state_.quiz())
                : ground(Scope::Lens));
    }
    if (wide && !state_.selection().onBoard()) {
        plots_.emplace_back(several ? static_cast<Plot*>(new ConvergencePlot(
                                          state_.timeline(), state_.selection(), state_.quiz()))
                                    : new AccuracyPlot(state_.timeline(), state_.selection(), state_.quiz()));
    }
    for (const std::unique_ptr<Plot>& plot : plots_) {
        plot->setPalette(palette);
    }
}

Figure::~Figure() = default;

void Figure::paintPlots(QCPPainter& painter, const QRect& area) {
    const int side = area.width() / 4;
    int left = area.left();
    for (const std::unique_ptr<Plot>& plot : plots_) {
        const int width =
            plot == plots_.front() ? area.width() - side * static_cast<int>(plots_.size() - 1) : side;
        plot->paintInto(painter, {std::exchange(left, left + width), area.top(), width, area.height()});
    }
}

/// The tables one under the other, and beside them the picture over the tree.
void Figure::paintBoard(QCPPainter& painter, const QRect& area) {
    const Step& step = state_.selection().explained();
    const PlotPalette colours(palette_);
    const QColor colour = colours.method(
        state_.selection().active() == nullptr ? SetupId() : state_.selection().active()->setup.identity);
    const int parts = (step.tree ? 1 : 0) + (step.pictures.empty() ? 0 : 1);
    const int left = parts == 0 ? area.width() : area.width() / 2;
    const int each = area.height() / std::max(static_cast<int>(step.tables.size()), 1);
    for (int i = 0; i < std::ssize(step.tables); ++i) {
        paintTable(painter, {area.left(), area.top() + i * each, left - 8, each - 4}, step.tables[i], colours,
                   colour);
    }
    QRect side(area.left() + left, area.top(), area.width() - left, area.height() / std::max(parts, 1));
    if (!step.pictures.empty()) {
        plots_.front()->paintInto(painter, side);
        side.translate(0, side.height());
    }
    if (step.tree) {
        TreePainter(*step.tree, QApplication::font()).paintFitted(painter, side, colours, colour);
    }
}

int Figure::paintConditions(QCPPainter& painter, const QRect& area, int top) const {
    const ProblemStatement statement = statementOf(state_.timeline().results().problem);
    QStringList conditions;
    QStringList words;
    if (!state_.quiz().functionHidden()) { // The constraints are hidden with it, and a remark may quote it.
        for (const ProblemStatement::Condition& condition : statement.constraints) {
            conditions << localized(condition.named());
        }
        words = localizedList(statement.assumptions).join(' ').split(' ', Qt::SkipEmptyParts);
    }
    conditions << localizedList(statement.bounds) << localizedList(statement.declarations);

    const QFontMetrics metrics(QApplication::font());
    const int width = area.width() - 16;
    const qsizetype room = (area.height() / 5 - top) / metrics.height();
    const QStringList assumed =
        fittedLines(words, " ", metrics, width, conditions.isEmpty() ? room : room / 2);
    const QStringList lines =
        fittedLines(conditions, ";   ", metrics, width, room - assumed.size()) + assumed;
    painter.setFont(QApplication::font());
    for (int i = 0; i < lines.size(); ++i) {
        painter.setPen(i < lines.size() - assumed.size() ? PlotPalette(palette_).text
                                                         : PlotPalette(palette_).muted);
        painter.drawText(
            QRect(area.left() + 8, area.top() + top - 4 + i * metrics.height(), width, metrics.height()),
            Qt::AlignVCenter, lines[i]);
    }
    return static_cast<int>(lines.size()) * metrics.height();
}

void Figure::paintInto(QCPPainter& painter, const QRect& area) {
    const PlotPalette colours(palette_);
    painter.fillRect(area, colours.paper);
    QFont font = QApplication::font();
    font.setPixelSize(QFontInfo(font).pixelSize() + 2);
    painter.setFont(font);
    painter.setPen(colours.text);
    int top = QFontMetrics(font).height() + 12;
    const Problem& problem = state_.timeline().results().problem;
    const QString title =
        QCoreApplication::translate("extremum::Figure", "Step %1 of %2:  %3 → %4")
            .arg(QString::number(state_.timeline().step()), QString::number(state_.timeline().lastStep()),
                 state_.quiz().functionHidden() ? "f" : fromView(statementOf(problem).objective),
                 problem.maximize ? "max" : "min");
    painter.drawText(QRect(area.left() + 8, area.top(), area.width() - 16, top), Qt::AlignVCenter,
                     QFontMetrics(font).elidedText(title, Qt::ElideMiddle, area.width() - 16));
    top += paintConditions(painter, area, top);
    painter.setFont(font);
    if (state_.selection().onBoard()) {
        paintBoard(painter, area.adjusted(8, top, -8, -4));
    } else {
        paintPlots(painter, area.adjusted(0, top, 0, 0));
    }
}

} // namespace extremum
