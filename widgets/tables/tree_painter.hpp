#pragma once

#include "core/presentation/tree.hpp"
#include "widgets/plot_palette.hpp"

#include <QFont>
#include <QPainter>

namespace extremum {

/// Lays out and draws a branch and bound tree, root on top. Of a large one it shows the way to the
/// current node, with the branches off it folded.
class TreePainter {
public:
    TreePainter() = default;
    TreePainter(const TreeMoment& moment, const QFont& font);

    [[nodiscard]] QSize size() const { return size_; }
    /// Empty for a node that is not shown.
    [[nodiscard]] QRect boxOf(std::size_t node) const;
    [[nodiscard]] std::optional<std::size_t> nodeAt(QPoint place) const;
    /// The shown node before or after `node` in the order of their making.
    [[nodiscard]] std::size_t neighbourOf(std::size_t node, bool later) const;

    /// This tree on its way from `before`, which is drawn `shift` from it: nodes slide to their new places,
    /// and new ones grow out of their parents.
    [[nodiscard]] TreePainter grownFrom(const TreePainter& before, QPoint shift, double share) const;

    void paint(QPainter& painter, const PlotPalette& colours, const QColor& colour) const;
    /// Shrunk as far as needed.
    void paintFitted(QPainter& painter, const QRect& area, const PlotPalette& colours,
                     const QColor& colour) const;

private:
    struct Box {
        std::size_t node;
        QString value;
        QString branch;
        Tree::Fate fate;
        /// Its place among the boxes; the root's is its own.
        std::size_t parent;
        std::size_t folded = 0;
        QRect area;
        double opacity = 1;
    };

    void choose(const TreeMoment& moment);

    std::vector<Box> boxes_;
    std::size_t current_ = 0;
    QFont font_;
    QSize size_;
};

} // namespace extremum
