#include "widgets/panels/plain_table.hpp"

#include "widgets/plot_palette.hpp"

#include <QPainter>
#include <QStyledItemDelegate>

namespace extremum {
namespace {

/// Tints the selected row lightly, so that a method's marker keeps its colour on it.
class QuietSelection : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem plain = option;
        if (option.state.testFlag(QStyle::State_Selected)) {
            const double strength = option.widget != nullptr && option.widget->hasFocus() ? 0.16 : 0.08;
            painter->fillRect(option.rect, option.palette.base());
            painter->fillRect(option.rect,
                              faded(option.palette.color(QPalette::Active, QPalette::Highlight), strength));
        }
        plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
        QStyledItemDelegate::paint(painter, plain, index);
    }
};

} // namespace

void makePlain(QTableView& table) {
    table.setItemDelegate(new QuietSelection(&table));
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 2);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setSectionsClickable(false);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

} // namespace extremum
