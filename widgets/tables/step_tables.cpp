#include "widgets/tables/step_tables.hpp"

#include "widgets/controls.hpp"
#include "widgets/panels/plain_table.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {

StepTables::StepTables(TimelineState& timeline, SelectionState& selection, ViewRequests& requests,
                       QWidget* parent)
    : QWidget(parent), timeline_(timeline), selection_(selection), requests_(requests),
      layout_(new QBoxLayout(QBoxLayout::LeftToRight, this)) {
    setObjectName("stepTables");
    layout_->setContentsMargins({});
    layout_->setSpacing(6);
    setMinimumHeight(5 * fontMetrics().height());
    onChange({&timeline, &selection}, this, &StepTables::refresh);
}

void StepTables::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void StepTables::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void StepTables::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void StepTables::addSlot() {
    auto* view = new QTableView;
    const Slot slot{new QWidget, heading({}), view, new TableModel(view)};
    view->setObjectName(QString("stepTable%1").arg(slots_.size()));
    view->setModel(slot.model);
    makePlain(*view);
    view->setShowGrid(true);
    view->setSelectionBehavior(QAbstractItemView::SelectItems);
    view->setFocusPolicy(Qt::TabFocus);
    view->setProperty("takesArrows", true);
    view->verticalHeader()->show();
    for (QHeaderView* header : {view->horizontalHeader(), view->verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
        header->viewport()->setBackgroundRole(QPalette::Base);
    }
    view->horizontalHeader()->setMinimumSectionSize(1);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    view->setMinimumSize(60, 40);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    slot.title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* column = new QVBoxLayout(slot.frame);
    column->setContentsMargins(4, 2, 0, 0);
    column->setSpacing(2);
    column->addWidget(slot.title);
    column->addWidget(view);
    layout_->addWidget(slot.frame);
    if (slots_.empty()) {
        connect(view, &QTableView::activated, this, [this](const QModelIndex& index) {
            if (selection_.explained().choice) {
                emit requests_.cellChosen({index.row() + std::size_t{1}, index.column() + std::size_t{1}});
            }
        });
    }
    slots_.push_back(slot);
}

int StepTables::fitColumns(const Slot& slot) const {
    const Table& table = slot.model->table();
    // On a board a small table is the main thing to look at, and is set larger.
    const bool large = selection_.centre() == CentreKind::Tables && table.rows <= 8 && table.columns <= 12;
    QFont own = font();
    own.setPixelSize(qRound(QFontInfo(font()).pixelSize() * (large ? 1.2 : 1)));
    slot.view->setFont(own);
    own.setBold(true);
    const QFontMetrics metrics(own);
    slot.view->verticalHeader()->setDefaultSectionSize(metrics.height() + (large ? 7 : 4));
    // A large table is judged by a few rows, among them the last and the one in focus.
    const auto widthOf = [&](std::size_t column) {
        const auto at = [&](std::size_t row) {
            return metrics.horizontalAdvance(localized(table.cell({row, column}).text));
        };
        int width =
            std::max({at(0), at(table.focus ? table.focus->row : 0), (large ? 3 : 2) * metrics.height() / 2});
        for (std::size_t back = 1; back < table.rows; back += 1 + table.rows / 12) {
            width = std::max(width, at(table.rows - back));
        }
        return std::min(width, 22 * metrics.height()) + 10;
    };
    QHeaderView* header = slot.view->horizontalHeader();
    constexpr std::size_t mostMeasured = 70;
    if (table.columns > mostMeasured) {
        const int width = std::max({widthOf(table.columns - 1), widthOf(table.columns / 2),
                                    widthOf(table.focus ? table.focus->column : 1)});
        header->setDefaultSectionSize(width + 4);
    }
    for (std::size_t column = 1; column < table.columns && table.columns <= mostMeasured; ++column) {
        header->resizeSection(static_cast<int>(column) - 1, widthOf(column));
    }
    return header->length() + widthOf(0) + 24;
}

void StepTables::refresh() {
    // Views read the old tables up to the moment that they get new ones.
    const std::shared_ptr<const Results> old = std::exchange(source_, timeline_.sharedResults());
    if (!isVisible()) {
        for (const Slot& slot : slots_) {
            slot.model->show({}, PlotPalette(palette()), {});
        }
        return;
    }
    const std::vector<Table>& tables = selection_.explained().tables;
    while (slots_.size() < tables.size()) {
        addSlot();
    }
    const PlotPalette colours(palette());
    // With the whole centre to themselves, tables stand one under the other.
    const bool stacked = height() > width() * 2 / 3;
    layout_->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        const Slot& slot = slots_[i];
        slot.frame->setVisible(i < tables.size());

        slot.model->show(
            i < tables.size() ? tables[i] : Table(), colours,
            colours.method(selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity));
        if (i < tables.size()) {
            slot.title->setText(localized(tables[i].title));
            slot.view->setAccessibleName(slot.title->text());
            const int wide = std::min(std::max(fitColumns(slot), slot.title->sizeHint().width()), width());
            layout_->setStretch(static_cast<int>(i),
                                stacked ? static_cast<int>(std::min<std::size_t>(tables[i].rows, 24)) + 2
                                        : wide);
            if (const std::optional<CellPlace> focus = tables[i].focus; focus && focus->row > 0) {
                slot.view->doItemsLayout();
                slot.view->scrollTo(slot.model->index(static_cast<int>(focus->row) - 1,
                                                      std::max(static_cast<int>(focus->column) - 1, 0)));
            }
        }
    }
}

} // namespace extremum
