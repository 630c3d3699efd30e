#include "widgets/layout/figure.hpp"

#include "core/analysis/problem_statement.hpp"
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
    own.lens.visible = own.lens.visible && wide;
    state_.setView(own);
    plots_ = centreOf(state_.selection().centre()).makeFigure(state_, own.lens.visible, wide);
    for (const std::unique_ptr<Plot>& plot : plots_) {
        plot->setPalette(palette);
    }
}

Figure::~Figure() = default;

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
    centreOf(state_.selection().centre())
        .paintFigure(painter, area.adjusted(0, top, 0, 0), plots_, state_.selection(), palette_);
}

} // namespace extremum
