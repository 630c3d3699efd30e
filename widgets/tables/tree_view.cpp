#include "widgets/tables/tree_view.hpp"

#include "widgets/controls.hpp"

#include <QtWidgets>
#include <qcustomplot.h>

namespace extremum {

TreeView::TreeView(SelectionState& selection, QWidget* parent)
    : QAbstractScrollArea(parent), selection_(selection) {
    setObjectName("tree");
    describe(
        this,
        tr("The tree, with each node's bound. Click a node, or press Page Up and Page Down, to see it."));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    onChange({&selection}, this, &TreeView::refresh);
    connect(&selection.timeline().motion(), &Motion::switched, this, &TreeView::refresh);
    connect(&selection.timeline().motion(), &Motion::advanced, viewport(), qOverload<>(&QWidget::update));
}

QPoint TreeView::originOf(const TreePainter& tree) const {
    return {std::max(0, (viewport()->width() - tree.size().width()) / 2) - horizontalScrollBar()->value(),
            top_ - verticalScrollBar()->value()};
}

void TreeView::refresh() {
    if (!isVisible()) {
        return;
    }
    const std::optional<TreeMoment>& moment = selection_.drawn().tree;
    // The type is as large as the finished tree allows, so that it holds still while the tree grows.
    QFont type = font();
    if (moment) {
        const QSizeF full =
            TreePainter({moment->tree, moment->tree->nodes.size(), SIZE_MAX, moment->current}, type).size();
        const double scale =
            std::clamp(std::min(width() / full.width(), (height() - 16) / full.height()), 0.85, 1.5);
        type = scaledFont(type, scale);
        top_ = std::max(8, qRound((height() - scale * full.height()) / 2));
    }
    const Transition* transition = selection_.transition();
    tree_ = moment ? TreePainter(*moment, type) : TreePainter();
    before_ = transition != nullptr && transition->before().tree
                  ? TreePainter(*transition->before().tree, type)
                  : TreePainter();
    const QRect wanted = tree_.boxOf(moment ? moment->current : 0).adjusted(-70, -40, 70, 70);
    const auto follow = [](QScrollBar* bar, int whole, int seen, int from, int to) {
        bar->setRange(0, std::max(0, whole - seen));
        bar->setPageStep(seen);
        bar->setSingleStep(20);
        bar->setValue(std::min(std::max(bar->value(), to - seen), from));
    };
    follow(horizontalScrollBar(), tree_.size().width(), viewport()->width(), wanted.left(), wanted.right());
    follow(verticalScrollBar(), tree_.size().height(), viewport()->height(), wanted.top(), wanted.bottom());
    viewport()->update();
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    const PlotPalette colours(palette());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours.paper);
    if (tree_.size().isEmpty()) {
        painter.setPen(colours.muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("The tree grows here"));
        return;
    }
    if (selection_.keyShown()) {
        painter.setPen(colours.muted);
        painter.drawText(viewport()->rect().adjusted(6, 0, -6, -4),
                         Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap,
                         tr("A box holds a node's bound, under the condition of its branch. ✓ marks a "
                            "solution, and ✗ a node that is given up."));
    }
    painter.translate(origin());
    tree_.grownFrom(before_, originOf(before_) - origin(), selection_.shares()[Phase::Update])
        .paint(painter, colours, colours.method(selection_.active()->setup.identity));
}

void TreeView::paintInto(QCPPainter& painter, const QRect& area) {
    const PlotPalette colours(palette());
    const std::optional<TreeMoment>& moment =
        selection_.explained().tree; // It may never have been on the screen.
    (moment ? TreePainter(*moment, font()) : TreePainter())
        .paintFitted(
            painter, area, colours,
            colours.method(selection_.active() == nullptr ? SetupId() : selection_.active()->setup.identity));
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    selection_.inspectNode(tree_.nodeAt(event->pos() - origin()));
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<TreeMoment> moment = selection_.explained().tree;
        moment && (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown)) {
        selection_.inspectNode(tree_.neighbourOf(moment->current, event->key() == Qt::Key_PageDown));
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void TreeView::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void TreeView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

} // namespace extremum
