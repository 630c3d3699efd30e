#include "widgets/layout/figure.hpp"

#include "core/analysis/problem_statement.hpp"
#include "core/analysis/standing.hpp"
#include "widgets/layout/centre.hpp"
#include "widgets/plot/plot.hpp"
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
    own.lens.visible = own.lens.visible && wide && !state_.timeline().results().hasCriteria();
    state_.setView(own);
    if (state_.selection().sideBySide()) {
        own.lens.visible = false;
        state_.setView(own);
    }
    SelectionState& all = state_.selection();
    if (!all.sideBySide()) {
        panes_.push_back({nullptr, centreOf(all.centre()).makeFigure(state_, all, own.lens.visible, wide)});
    }
    for (const MethodResult& result : all.sideBySide() ? all.shown() : std::span<const MethodResult>()) {
        auto selection = std::make_unique<SelectionState>(all, result.setup.identity);
        Centre::Plots plots = centreOf(selection->centre()).makeFigure(state_, *selection, false, false);
        panes_.push_back({std::move(selection), std::move(plots)});
    }
    for (const Pane& pane : panes_) {
        for (const std::unique_ptr<Plot>& plot : pane.plots) {
            plot->setPalette(palette);
        }
    }
}

Figure::~Figure() = default;

int Figure::paintConditions(QCPPainter& painter, const QRect& area, int top) const {
    const ProblemStatement statement = statementOf(state_.timeline().results().problem);
    QStringList conditions;
    QStringList words;
    if (!state_.quiz().functionHidden()) { // The constraints are hidden with it, and a remark may quote it.
        for (const std::string& criterion : statement.criteria) {
            conditions << fromView(Names::criterion(conditions.size() + 1) + " = " + criterion);
        }
        for (const ProblemStatement::Condition& condition : statement.constraints) {
            conditions << localized(condition.named());
        }
        words = localizedList(statement.assumptions).join(' ').split(' ', Qt::SkipEmptyParts);
    }
    conditions << localizedList(statement.constants) << localizedList(statement.bounds)
               << localizedList(statement.declarations);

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
    if (panes_.front().selection) {
        paintSideBySide(painter, area.adjusted(0, top, 0, 0));
    } else {
        centreOf(state_.selection().centre())
            .paintFigure(painter, area.adjusted(0, top, 0, 0), panes_.front().plots, state_.selection(),
                         palette_);
    }
}

void Figure::paintSideBySide(QCPPainter& painter, const QRect& area) {
    const PlotPalette colours(palette_);
    const QFontMetrics metrics(QApplication::font());
    const int line = metrics.height() + 4;
    const auto write = [&](const QRect& row, const QString& text, const QColor& colour) {
        painter.setFont(QApplication::font());
        painter.setPen(colour);
        painter.drawText(row, Qt::AlignVCenter, metrics.elidedText(text, Qt::ElideRight, row.width()));
    };
    const int count = static_cast<int>(panes_.size());
    const int columns = columnsFor(count, area.size());
    const QSize cell(area.width() / columns, (area.height() - line) / ((count + columns - 1) / columns));
    for (int i = 0; i < count; ++i) {
        const QRect own(area.topLeft() + QPoint(i % columns * cell.width(), i / columns * cell.height()),
                        cell);
        const SelectionState& selection = *panes_[i].selection;
        const SetupId identity = selection.active()->setup.identity;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillPath(markerShape(identity, 4).translated(own.left() + 14, own.top() + line / 2.0),
                         colours.method(identity));
        write({own.left() + 24, own.top(), own.width() - 28, line}, localized(selection.active()->label),
              colours.text);
        centreOf(selection.centre())
            .paintFigure(painter, own.adjusted(0, line, 0, 0), panes_[i].plots, selection, palette_);
    }
    if (state_.timeline().step() > 0 && !state_.quiz().functionHidden()) {
        write({area.left() + 8, area.bottom() - line, area.width() - 16, line},
              localized(standingAt(state_.timeline().results(), state_.timeline().step()).text),
              colours.muted);
    }
}

} // namespace extremum
