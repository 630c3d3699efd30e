#include "widgets/tables/step_tables.hpp"

#include "widgets/controls.hpp"
#include "widgets/panels/plain_table.hpp"
#include "widgets/tables/table_painter.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>
#include <numeric>

namespace extremum {

StepTables::StepTables(TimelineState& timeline, SelectionState& selection, ViewRequests& requests,
                       QWidget* parent)
    : QWidget(parent), timeline_(timeline), selection_(selection), requests_(requests),
      key_(new QLabel(this)) {
    setObjectName("stepTables");
    key_->setAlignment(Qt::AlignCenter);
    setMinimumSize(6 * fontMetrics().height(), 4 * fontMetrics().height());
    connect(&timeline.motion(), &Motion::switched, this, &StepTables::refresh);
    connect(&timeline.motion(), &Motion::advanced, this, &StepTables::showMoment);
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
    auto* view = new QTableView(this);
    const Slot slot{new BriefLabel({}, 1), view, new TableModel(view)};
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
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    slot.title->setParent(this);
    slot.title->setAlignment(Qt::AlignCenter);
    view->verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    if (slots_.empty()) {
        connect(view, &QTableView::activated, this, [this](const QModelIndex& index) {
            if (selection_.explained().choice) {
                emit requests_.cellChosen({index.row() + std::size_t{1}, index.column() + std::size_t{1}});
            }
        });
    }
    slots_.push_back(slot);
}

std::vector<int> StepTables::widthsOf(const Table& table) const {
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    // A large table is judged by a few rows, among them the last and the one in focus.
    const auto widthOf = [&](std::size_t column) {
        const auto at = [&](std::size_t row) {
            return metrics.horizontalAdvance(localized(table.cell({row, column}).text));
        };
        int width = std::max({at(0), at(table.focus ? table.focus->row : 0), metrics.height()});
        for (std::size_t back = 1; back < table.rows; back += 1 + table.rows / 12) {
            width = std::max(width, at(table.rows - back));
        }
        return std::min(width, 30 * metrics.height()) + 14;
    };
    constexpr std::size_t mostMeasured = 70;
    if (table.columns > mostMeasured) {
        return {widthOf(0), 4 + std::max({widthOf(table.columns - 1), widthOf(table.columns / 2),
                                          widthOf(table.focus ? table.focus->column : 1)})};
    }
    std::vector<int> widths(table.columns);
    std::ranges::generate(widths, [&, column = std::size_t{0}]() mutable { return widthOf(column++); });
    return widths;
}

/// In the middle of `room`, with its cells spread out if there is room to spare.
void StepTables::place(const Slot& slot, const std::vector<int>& widths, double scale,
                       const QRect& room) const {
    const Table& table = slot.model->table();
    const int line = fontMetrics().height();
    const QRect inner = room.adjusted(8, line + 6, -8, -6);
    const bool allMeasured = widths.size() == table.columns;
    const double natural = scale * std::accumulate(widths.begin(), widths.end(), 0);
    const int spread = allMeasured ? std::clamp<int>(static_cast<int>((inner.width() - 12 - natural) /
                                                                      static_cast<double>(widths.size())),
                                                     0, qRound(1.5 * scale * line))
                                   : 0;
    const int rowHeight =
        std::clamp<int>(inner.height() / std::max<std::size_t>(table.rows, 1),
                        static_cast<int>(scale * (line + 4)), static_cast<int>(scale * 1.9 * line));
    QHeaderView* header = slot.view->horizontalHeader();
    for (QWidget* part : std::initializer_list<QWidget*>{slot.view, header, slot.view->verticalHeader()}) {
        part->setFont(scaledFont(font(), scale));
    }
    slot.view->verticalHeader()->setDefaultSectionSize(rowHeight);
    slot.view->verticalHeader()->setFixedWidth(static_cast<int>(scale * widths[0]) + spread);
    header->setFixedHeight(rowHeight);
    if (!allMeasured) {
        header->setDefaultSectionSize(static_cast<int>(scale * widths[1]));
    }
    for (int column = 1; allMeasured && column < std::ssize(widths); ++column) {
        header->resizeSection(column - 1, static_cast<int>(scale * widths[column]) + spread);
    }
    QSize size(slot.view->verticalHeader()->width() + header->length(),
               rowHeight * static_cast<int>(std::min<std::size_t>(table.rows, 1000)));
    const int bar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    size += QSize(size.height() > inner.height() ? bar : 0, size.width() > inner.width() ? bar : 0);
    const QRect area =
        QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, size.boundedTo(inner.size()), inner);
    slot.view->setGeometry(area);
    slot.title->setGeometry(room.left() + line, area.top() - line - 4, room.width() - 2 * line, line);
}

/// Side by side or one under the other, whichever lets the type be larger.
void StepTables::arrange(std::size_t count) {
    const int line = fontMetrics().height();
    const QRect whole = rect().adjusted(0, 0, 0, selection_.keyShown() ? -line - 4 : 0);
    key_->setGeometry(0, whole.bottom(), width(), line + 4);
    std::vector<std::vector<int>> widths;
    std::vector<QSizeF> sizes;
    QSizeF sum(0, 0);
    QSizeF largest(0, 0);
    for (const Slot& slot : std::span(slots_).first(count)) {
        const Table& table = slot.model->table();
        widths.push_back(widthsOf(table));
        const double wide = widths.back().size() == table.columns
                                ? std::accumulate(widths.back().begin(), widths.back().end(), 0)
                                : width();
        sizes.emplace_back(wide + 28,
                           static_cast<double>(std::min<std::size_t>(table.rows, 24) + 2) * (line + 4));
        sum += sizes.back();
        largest = largest.expandedTo(sizes.back());
    }
    // A table that is too tall can scroll, but a cut column is hard to read.
    const double inRow =
        std::min(whole.width() / sum.width(), std::max(whole.height() / largest.height(), 1.0));
    const double inColumn = std::min(whole.width() / largest.width(), whole.height() / sum.height());
    const bool stacked =
        inColumn > inRow || (inRow < 0.9 && whole.height() > 9 * line * static_cast<int>(count) / 2);
    const double fit = stacked ? std::min(whole.width() / largest.width(), std::max(inColumn, 1.0)) : inRow;
    // In coarse steps, so that the type holds still while a table gains a column.
    const double scale =
        fit < 1 ? std::max(std::floor(fit * 12) / 12, 0.83) : std::min(std::floor(fit * 4) / 4, 1.75);
    double done = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const double share = stacked ? sizes[i].height() / sum.height() : sizes[i].width() / sum.width();
        const QRectF room = stacked ? QRectF(0, done * whole.height(), whole.width(), share * whole.height())
                                    : QRectF(done * whole.width(), 0, share * whole.width(), whole.height());
        place(slots_[i], widths[i], scale, room.toRect());
        done += share;
    }
}

void StepTables::showMoment() {
    const Transition* transition = isVisible() ? selection_.transition() : nullptr;
    for (const Slot& slot : slots_) {
        slot.model->setMoment(
            transition == nullptr ? nullptr : forerunner(transition->before().tables, slot.model->table()),
            transition == nullptr ? PhaseShares() : selection_.shares());
        for (QAbstractItemView* part : std::initializer_list<QAbstractItemView*>{
                 slot.view, slot.view->horizontalHeader(), slot.view->verticalHeader()}) {
            part->viewport()->update();
        }
    }
}

void StepTables::refresh() {
    // Views read the old tables up to the moment that they get new ones.
    const std::shared_ptr<const Results> old = std::exchange(source_, timeline_.sharedResults());
    const std::vector<Table> tables = isVisible() ? selection_.drawn().tables : std::vector<Table>();
    while (slots_.size() < tables.size()) {
        addSlot();
    }
    const PlotPalette colours(palette());
    const QColor colour =
        colours.method(selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity);
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        const Slot& slot = slots_[i];
        slot.view->setVisible(i < tables.size());
        slot.title->setVisible(i < tables.size());
        slot.model->setMoment(nullptr, {});
        slot.model->show(i < tables.size() ? tables[i] : Table(), colours, colour);
        slot.title->say(localized(slot.model->table().title));
        slot.view->setAccessibleName(slot.title->text());
    }
    arrange(tables.size());
    for (std::size_t i = 0; i < tables.size(); ++i) {
        if (const std::optional<CellPlace> focus = tables[i].focus; focus && focus->row > 0) {
            slots_[i].view->doItemsLayout();
            slots_[i].view->scrollTo(slots_[i].model->index(
                static_cast<int>(focus->row) - 1, std::max(static_cast<int>(focus->column) - 1, 0)));
        }
    }
    key_->setVisible(selection_.keyShown());
    QString legend;
    for (const auto& [mark, name] : {std::pair{Cell::Mark::Used, tr("used by this step")},
                                     {Cell::Mark::Chosen, tr("chosen")},
                                     {Cell::Mark::Result, tr("the result")}}) {
        legend += QString("<span style='background: %1'>&nbsp;%2&nbsp;</span> ")
                      .arg(tintOf(mark, colours, colour).name(), name);
    }
    key_->setText(legend);
    showMoment();
}

} // namespace extremum
