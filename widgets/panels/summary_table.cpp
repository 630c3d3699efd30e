#include "widgets/panels/summary_table.hpp"

#include "core/analysis/stop_timing.hpp"
#include "core/kinds/kind.hpp"
#include "widgets/panels/plain_table.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QEvent>
#include <QScopedValueRollback>

namespace extremum {

SummaryTable::SummaryTable(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                           QWidget* parent)
    : QTableView(parent), timeline_(timeline), selection_(selection), quiz_(quiz), model_(0, ColumnCount) {
    setObjectName("summary");
    setAccessibleName(tr("Summary of the methods"));
    setModel(&model_);
    makePlain(*this);
    setAutoScroll(false);
    setIconSize({12, 12});
    horizontalHeader()->setStretchLastSection(true);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!refreshing_ && current.isValid()) {
                    selection_.setActive(timeline_.results().methods[current.row()].setup.identity);
                }
            });
    connect(&timeline, &TimelineState::resultsChanged, this, &SummaryTable::rebuild);
    onChange({&timeline, &selection, &quiz}, this, &SummaryTable::refresh);
    rebuild();
    refresh();
}

void SummaryTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && model() != nullptr) {
        rebuild();
        refresh();
    }
}

void SummaryTable::rebuild() {
    const QScopedValueRollback guard(refreshing_, true);
    const std::vector<MethodResult>& methods = timeline_.results().methods;

    const Names names = timeline_.names();
    const QString point = fromView(names.point());
    const QString symbol = point.size() <= 2 ? point : "x";
    const SummaryColumns columns = timeline_.kind().summaryColumns(timeline_.results().problem, symbol);
    digits_ = columns.digits;
    model_.setHorizontalHeaderLabels({tr("Method"), columns.trials,
                                      point == symbol ? tr("Best %1").arg(point) : tr("Best point"),
                                      tr("Best f"), columns.error, columns.progress, tr("State")});
    model_.horizontalHeaderItem(BestX)->setToolTip(tooltip(fromView(names.point(SIZE_MAX))));
    model_.horizontalHeaderItem(Trials)->setToolTip(columns.trialsTip);
    model_.horizontalHeaderItem(ReachedAt)->setToolTip(columns.progressTip);
    model_.setRowCount(static_cast<int>(methods.size()));
    for (int row = 0; row < model_.rowCount(); ++row) {
        model_.setData(model_.index(row, Name), markerIcon(methods[row].setup.identity, palette()),
                       Qt::DecorationRole);
    }
    // Wide enough for the end of the run, so that the columns hold still while it plays.
    const auto widthOf = [this](const QString& text) { return fontMetrics().horizontalAdvance(text) + 14; };
    const QStringList typical{"",    columns.typicalTrials, columns.typicalPoint, "−0.00000000", "0.0e−00",
                              "0000"};
    for (int column = 0; column < Status; ++column) {
        int width = std::max(widthOf(typical[column]), widthOf(model_.horizontalHeaderItem(column)->text()));
        for (const MethodResult& result : methods) {
            const int digits = static_cast<int>(QString::number(result.trace().trialCount()).size());
            int own = 0;
            if (column == Name) {
                own = widthOf(localized(result.label)) + 18;
            } else if (column == Trials) {
                own = widthOf((QString(digits, '0') + ", ")
                                  .repeated(columns.callsApart ? result.trace().objectiveIndex() : 1)
                                  .chopped(2));
            }
            width = std::max(width, std::min(own, 14 * fontMetrics().height()));
        }
        setColumnWidth(column, width);
    }
    setFixedHeight(horizontalHeader()->sizeHint().height() +
                   model_.rowCount() * verticalHeader()->defaultSectionSize() + 2);
}

QString SummaryTable::status(const MethodResult& result) const {
    if (result.method->byHand) {
        return tr("your move");
    }
    if (timeline_.step() == 0 || !result.stoppedAt(timeline_.step())) {
        return timeline_.step() == 0 ? tr("ready") : tr("searching");
    }
    if (result.trace().passedStop()) {
        return tr("past its stop");
    }
    const bool tooEarly = !quiz_.functionHidden() && stopTimingOf(result, timeline_.step()).tooEarly;
    return tooEarly ? tr("stopped too early") : localized(result.trace().stop().label());
}

QStringList SummaryTable::cells(const MethodResult& result) const {
    const Trace& trace = result.trace();
    const std::size_t trials = result.trialsAt(timeline_.step());
    QStringList calls;
    for (const std::size_t count : trace.evaluations(trials)) {
        calls << QString::number(count);
    }
    const std::size_t iterates = trace.iteratesAfter(result.stepsAt(timeline_.step()));
    std::size_t extra = 0;
    if (iterates > 0) {
        extra = result.stoppedAt(timeline_.step()) ? trace.derivativeCalls()
                                                   : trace.iterates()[iterates - 1].derivativeCalls;
    }
    if (extra > 0 || (timeline_.kind().followsIterations() && calls.size() > 1)) {
        calls = QStringList{QString::number(trials) + (extra > 0 ? QString(" + %1").arg(extra) : "")};
    }
    const Results& results = timeline_.results();
    QStringList row{localized(result.label), calls.join(", "), "—", "—", "—", "—", status(result)};
    if (const TrialId best = trace.bestOf(trials);
        best != noTrial && trace.feasible(best) && !quiz_.conceals(result)) {
        const Kind& kind = kindOf(results.problem.kind);
        row[BestX] = kind.hasWholeSolutions() ? fromView(kind.display(trace.point(best)))
                                              : shownPoint(trace.point(best), digits_);
        row[BestValue] = shown(trace.value(best), std::abs(trace.value(best)) < 1e-3 ? 4 : 7);
    }
    if (const Deviation* deviation = result.accuracy ? result.accuracy->after(trials) : nullptr) {
        const QString error =
            timeline_.kind().errorText(*deviation, *results.optimum(), quiz_.functionHidden());
        row[Error] = error.isEmpty() ? row[Error] : error;
    }
    if (const std::optional<std::size_t> progress = timeline_.kind().progressOf(result, timeline_.step())) {
        row[ReachedAt] = QString::number(*progress);
    }
    return row;
}

void SummaryTable::refresh() {
    const QScopedValueRollback guard(refreshing_, true);
    for (int row = 0; row < model_.rowCount(); ++row) {
        const MethodResult& result = timeline_.results().methods[row];
        const QStringList texts = cells(result);
        for (int column = 0; column < ColumnCount; ++column) {
            const bool explainsStop = column == Status && result.stoppedAt(timeline_.step());
            model_.setData(model_.index(row, column), texts[column]);
            model_.setData(model_.index(row, column),
                           tooltip(explainsStop ? localized(result.trace().stop().message) : texts[column]),
                           Qt::ToolTipRole);
        }
        if (&result == selection_.active()) {
            selectRow(row);
        }
    }
}

} // namespace extremum
