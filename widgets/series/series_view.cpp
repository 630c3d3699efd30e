#include "widgets/series/series_view.hpp"

#include "widgets/controls.hpp"
#include "widgets/panels/plain_table.hpp"
#include "widgets/series/series_plot.hpp"
#include "widgets/series/series_text.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

QTableView* tableOf(QAbstractItemModel* model, const QString& name, const QString& description) {
    auto* table = new QTableView;
    table->setObjectName(name);
    table->setAccessibleName(description);
    table->setModel(model);
    makePlain(*table);
    table->setIconSize({12, 12});
    table->setVerticalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setResizeContentsPrecision(50);
    return table;
}

QWidget* captioned(Remark* caption, QWidget* body) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(caption);
    layout->addWidget(body, 1);
    return widget;
}

void appendRow(QStandardItemModel& model, const QStringList& cells) {
    QList<QStandardItem*> items;
    for (const QString& cell : cells) {
        items << new QStandardItem(cell);
    }
    model.appendRow(items);
}

} // namespace

SeriesView::SeriesView(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), plot_(new SeriesPlot), caption_(new Remark("seriesCaption")),
      failuresHint_(new Remark), summary_(new QStandardItemModel(this)),
      failures_(new QStandardItemModel(this)),
      summaryView_(tableOf(summary_, "seriesSummary", tr("Results of the series"))),
      failuresView_(tableOf(failures_, "seriesFailures", tr("Failures"))) {
    auto* tables = new QSplitter;
    tables->addWidget(captioned(caption_, summaryView_));
    tables->addWidget(captioned(failuresHint_, failuresView_));
    tables->setSizes({7400, 2600});
    addWidget(plot_);
    addWidget(tables);
    setSizes({6200, 3800});
    tables->hide();

    failuresView_->viewport()->setCursor(Qt::PointingHandCursor);
    connect(summaryView_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid()) {
                    showVariant(current.row());
                }
            });
    connect(failuresView_, &QTableView::clicked, this, &SeriesView::openFailure);
    connect(failuresView_, &QTableView::activated, this, &SeriesView::openFailure);
}

void SeriesView::setReport(std::shared_ptr<const SeriesReport> report) {
    summary_->clear();
    report_ = std::move(report);
    plot_->setReport(report_);
    caption_->say(SeriesText::caption(*report_));
    const QList<QStringList> rows = SeriesText::table(*report_);
    summary_->setHorizontalHeaderLabels(rows.front());
    for (const Variant& variant : report_->series.variants()) {
        appendRow(*summary_, rows[summary_->rowCount() + 1]);
        summary_->item(summary_->rowCount() - 1)->setIcon(markerIcon(variant.setup.identity, palette()));
    }
    widget(1)->show();
    summaryView_->resizeColumnsToContents();
    const auto failing = std::ranges::find_if(
        report_->statistics, [](const VariantStatistics& own) { return !own.failures.empty(); });
    summaryView_->selectRow(
        failing == report_->statistics.end() ? 0 : static_cast<int>(failing - report_->statistics.begin()));
}

void SeriesView::showVariant(int variant) {
    variant_ = variant;
    plot_->highlight(variant_);
    const std::vector<std::size_t>& failures = report_->statistics[variant_].failures;
    failuresHint_->say(failures.empty() ? tr("The selected method has no failures.")
                                        : tr("Click a failure to watch that run."));
    failures_->clear();
    failures_->setHorizontalHeaderLabels({tr("Case"), tr("Trials"), tr("Stop")});
    for (const std::size_t number : failures) {
        const RunSummary& run = report_->cases[number][variant_];
        appendRow(*failures_, {SeriesText::caseName(report_->series, number),
                               QString::number(run.evaluations.front()), localized(stopLabel(run.stop))});
    }
    failuresView_->resizeColumnsToContents();
    failuresView_->setColumnWidth(0, std::min(failuresView_->columnWidth(0), 8 * fontMetrics().height()));
}

void SeriesView::openFailure(const QModelIndex& index) {
    const std::size_t number = report_->statistics[variant_].failures.at(index.row());
    emit runChosen(report_->series.experimentFor(number, variant_),
                   report_->series.variants()[variant_].setup.identity);
}

} // namespace extremum
