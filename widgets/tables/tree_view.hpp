#pragma once

#include "widgets/exportable.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/tables/tree_painter.hpp"

#include <QAbstractScrollArea>

namespace extremum {

/// The active method's tree. A click on a node, or Page Up and Page Down, shows that node's matrix or region.
class TreeView : public QAbstractScrollArea, public Exportable {
    Q_OBJECT

public:
    explicit TreeView(SelectionState& selection, QWidget* parent = nullptr);

    /// In the viewport.
    [[nodiscard]] QRect boxOf(std::size_t node) const { return tree_.boxOf(node).translated(origin()); }

    [[nodiscard]] QSize exportSize() const override {
        return tree_.size().expandedTo({200, 100}).boundedTo({4000, 4000});
    }
    void paintInto(QCPPainter& painter, const QRect& area) override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QPoint origin() const { return originOf(tree_); }
    [[nodiscard]] QPoint originOf(const TreePainter& tree) const;

    SelectionState& selection_;
    TreePainter tree_;
    /// Of the step before, while this one is played.
    TreePainter before_;
    int top_ = 8;
};

} // namespace extremum
