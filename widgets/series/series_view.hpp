#pragma once

#include "core/analysis/series_report.hpp"

#include <QSplitter>
#include <QStandardItemModel>

class QTableView;

namespace extremum {

class Remark;
class SeriesPlot;

/// A finished series: its plots, its table, and the failures of the row selected in that.
class SeriesView : public QSplitter {
    Q_OBJECT

public:
    explicit SeriesView(QWidget* parent = nullptr);

    void setReport(std::shared_ptr<const SeriesReport> report);

signals:
    /// A failure was clicked. The experiment holds the method of that identity.
    void runChosen(const extremum::Experiment& experiment, SetupId identity);

private:
    void showVariant(int variant);
    void openFailure(const QModelIndex& index);

    std::shared_ptr<const SeriesReport> report_;
    std::size_t variant_ = 0;
    SeriesPlot* plot_;
    Remark* caption_;
    Remark* failuresHint_;
    QStandardItemModel* summary_;
    QStandardItemModel* failures_;
    QTableView* summaryView_;
    QTableView* failuresView_;
};

} // namespace extremum
