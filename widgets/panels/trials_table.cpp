#include "widgets/panels/trials_table.hpp"

#include "widgets/panels/plain_table.hpp"

#include <QCoreApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

namespace extremum {

TrialsTable::TrialsTable(TimelineState& timeline, SelectionState& selection, QWidget* parent)
    : QWidget(parent), timeline_(timeline), selection_(selection), view_(new QTableView),
      scrollBar_(new QScrollBar) {
    view_->setObjectName("trials");
    view_->setAccessibleName(tr("Trials"));
    view_->setModel(&model_);
    makePlain(*view_);
    view_->setAutoScroll(false);
    view_->horizontalHeader()->setSectionResizeMode(TrialsModel::Place, QHeaderView::Stretch);
    view_->setColumnWidth(TrialsModel::Remark,
                          fontMetrics().horizontalAdvance(TrialsModel::tr("by hand")) + 12);
    view_->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    view_->installEventFilter(this);
    view_->viewport()->installEventFilter(this);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view_);
    layout->addWidget(scrollBar_);

    connect(scrollBar_, &QScrollBar::valueChanged, this, &TrialsTable::fill);
    connect(view_, &QTableView::pressed, this,
            [this](const QModelIndex& index) { select(model_.first() + index.row()); });
    connect(view_, &QTableView::doubleClicked, this, [this] { handleKey(Qt::Key_Return); });
    onChange({&timeline, &selection}, this, &TrialsTable::followState);
    followState();
}

int TrialsTable::trialCount() const {
    return selection_.active() == nullptr ? 0
                                          : static_cast<int>(selection_.active()->trialsAt(timeline_.step()));
}

int TrialsTable::rowsInSight() const {
    return std::max(1, view_->viewport()->height() / view_->verticalHeader()->defaultSectionSize());
}

void TrialsTable::followState() {
    const int trials = trialCount();
    const int rows = rowsInSight();
    const QSignalBlocker blocker(scrollBar_);
    const bool wasAtEnd = scrollBar_->value() == scrollBar_->maximum();
    scrollBar_->setRange(0, std::max(0, trials - rows));
    scrollBar_->setPageStep(rows);
    if (std::exchange(knownTrials_, trials) != trials || wasAtEnd) {
        scrollBar_->setValue(scrollBar_->maximum());
    }
    if (const std::optional<TrialId> selected = selection_.selected();
        std::exchange(knownSelection_, selected) != selected && selected) {
        scrollBar_->setValue(std::clamp(scrollBar_->value(), static_cast<int>(*selected) - rows + 1,
                                        static_cast<int>(*selected)));
    }
    view_->setColumnHidden(TrialsModel::Remark, timeline_.kind().followsIterations());
    view_->setColumnWidth(TrialsModel::Number,
                          fontMetrics().horizontalAdvance(QString::number(std::max(trials, 100))) * 9 / 8 +
                              12);
    fill();
}

void TrialsTable::fill() {
    const MethodResult* result = selection_.active();
    model_.show(result == nullptr ? nullptr : result->run->trace, trialCount(), scrollBar_->value(),
                rowsInSight());
    int widest = fontMetrics().horizontalAdvance("−0.000000");
    for (int own = 0; own < model_.rowCount(); ++own) {
        widest = std::max(
            widest, fontMetrics().horizontalAdvance(model_.index(own, TrialsModel::Value).data().toString()));
    }
    view_->setColumnWidth(TrialsModel::Value, (widest / 20 + 1) * 20 + 8);
    const QModelIndex row =
        selection_.selected()
            ? model_.index(static_cast<int>(*selection_.selected()) - scrollBar_->value(), 0)
            : QModelIndex();
    view_->selectionModel()->setCurrentIndex(row,
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!row.isValid()) {
        view_->clearSelection();
    }
}

void TrialsTable::select(int trial) {
    if (trialCount() > 0) {
        selection_.select(selection_.active()->setup.identity, std::clamp(trial, 0, trialCount() - 1));
    }
}

bool TrialsTable::handleKey(int key) {
    const int current = selection_.selected() ? static_cast<int>(*selection_.selected()) : trialCount();
    switch (key) {
    case Qt::Key_Up: select(current - 1); return true;
    case Qt::Key_Down: select(current + 1); return true;
    case Qt::Key_PageUp: select(current - rowsInSight()); return true;
    case Qt::Key_PageDown: select(current + rowsInSight()); return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (selection_.selected()) {
            timeline_.setStep(selection_.active()->stepShowing(current));
        }
        return true;
    default: return false;
    }
}

bool TrialsTable::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        QCoreApplication::sendEvent(scrollBar_, event);
        return true;
    }
    if (event->type() == QEvent::Resize && watched == view_->viewport()) {
        followState();
    }
    return event->type() == QEvent::KeyPress && handleKey(static_cast<QKeyEvent*>(event)->key());
}

} // namespace extremum
