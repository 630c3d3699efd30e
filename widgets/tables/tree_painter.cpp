#include "widgets/tables/tree_painter.hpp"

#include "widgets/text.hpp"

namespace extremum {
namespace {

QString boundText(double bound) {
    if (std::isnan(bound)) {
        return "∅";
    }
    return std::isinf(bound) ? "∞" : shown(bound, 5);
}

} // namespace

void TreePainter::choose(const TreeMoment& moment) {
    const std::vector<Tree::Node>& nodes = moment.tree->nodes;
    constexpr std::size_t mostShown = 120;
    std::vector<bool> open(moment.nodes, moment.nodes <= mostShown);
    for (std::size_t node = moment.current; !open[node]; node = nodes[node].parent) {
        open[node] = true;
    }
    // For a node that is not shown, the box that it is folded into.
    std::vector<std::size_t> boxOfNode(moment.nodes);
    for (std::size_t node = 0; node < moment.nodes; ++node) {
        const Tree::Node& own = nodes[node];
        boxOfNode[node] = open[own.parent] ? boxes_.size() : boxOfNode[own.parent];
        if (open[own.parent]) {
            boxes_.push_back({node, boundText(own.bound), fromView(own.branch), moment.fateOf(node),
                              boxOfNode[own.parent]});
        } else {
            ++boxes_[boxOfNode[node]].folded;
        }
    }
}

TreePainter::TreePainter(const TreeMoment& moment, const QFont& font)
    : current_(moment.current), font_(font) {
    choose(moment);
    const QFontMetrics metrics(font);
    int width = 2 * metrics.height();
    std::vector<int> leaves(boxes_.size());
    for (std::size_t i = boxes_.size(); i-- > 0;) {
        width = std::max({width, metrics.horizontalAdvance(boxes_[i].value) + 10,
                          metrics.horizontalAdvance(boxes_[i].branch) + 2});
        leaves[i] = std::max(leaves[i], 1);
        leaves[boxes_[i].parent] += i > 0 ? leaves[i] : 0;
    }
    const int line = metrics.height();
    std::vector<int> nextLeaf(boxes_.size());
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        Box& box = boxes_[i];
        nextLeaf[i] = i == 0 ? 0 : std::exchange(nextLeaf[box.parent], nextLeaf[box.parent] + leaves[i]);
        const int top = i == 0 ? 6 : boxes_[box.parent].area.top() + 3 * line;
        box.area = {6 + (2 * nextLeaf[i] + leaves[i] - 1) * (width + 6) / 2, top, width, line + 4};
        size_ = size_.expandedTo({box.area.right() + 8, box.area.bottom() + line + 4});
    }
}

QRect TreePainter::boxOf(std::size_t node) const {
    const auto found = std::ranges::find(boxes_, node, &Box::node);
    return found == boxes_.end() ? QRect() : found->area;
}

std::optional<std::size_t> TreePainter::nodeAt(QPoint place) const {
    const auto found = std::ranges::find_if(boxes_, [place](const Box& box) {
        return box.area.adjusted(-2, -box.area.height(), 2, 2).contains(place);
    });
    return found == boxes_.end() ? std::nullopt : std::optional(found->node);
}

std::size_t TreePainter::neighbourOf(std::size_t node, bool later) const {
    const auto found = std::ranges::find(boxes_, node, &Box::node);
    return found == boxes_.end() || found == (later ? boxes_.end() - 1 : boxes_.begin())
               ? node
               : found[later ? 1 : -1].node;
}

TreePainter TreePainter::grownFrom(const TreePainter& before, QPoint shift, double share) const {
    TreePainter result = *this;
    std::vector<QPoint> origins;
    for (Box& box : result.boxes_) {
        const auto old = std::ranges::find(before.boxes_, box.node, &Box::node);
        const bool isNew = old == before.boxes_.end();
        const QPoint parent = origins.empty() ? box.area.center() : origins[box.parent];
        origins.push_back(isNew ? parent : old->area.center() + shift);
        box.area.moveCenter(box.area.center() + (1 - share) * (origins.back() - box.area.center()));
        box.opacity = isNew ? share : 1;
        box.fate = isNew || share > 0.5 ? box.fate : old->fate;
    }
    result.current_ = share > 0.5 ? current_ : before.current_;
    return result;
}

void TreePainter::paintFitted(QPainter& painter, const QRect& area, const PlotPalette& colours,
                              const QColor& colour) const {
    const double scale = std::min({1.0, 1.0 * area.width() / std::max(size_.width(), 1),
                                   1.0 * area.height() / std::max(size_.height(), 1)});
    painter.save();
    painter.fillRect(area, colours.paper);
    painter.translate(area.center().x() - scale * size_.width() / 2, area.top());
    painter.scale(scale, scale);
    paint(painter, colours, colour);
    painter.restore();
}

void TreePainter::paint(QPainter& painter, const PlotPalette& colours, const QColor& colour) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    painter.setPen(colours.rule);
    for (const Box& box : std::span(boxes_).subspan(std::min<std::size_t>(boxes_.size(), 1))) {
        painter.setOpacity(box.opacity);
        const QRect& above = boxes_[box.parent].area;
        painter.drawLine(above.center().x(), above.bottom(), box.area.center().x(),
                         box.area.top() - box.area.height() + 4);
    }
    for (const Box& box : boxes_) {
        painter.setOpacity(box.opacity);
        const bool closed = box.fate == Tree::Fate::Pruned || box.fate == Tree::Fate::Empty;
        QColor fill = colours.paper;
        QColor outline = colour;
        QColor signColour = colours.muted;
        QString sign;
        if (box.fate == Tree::Fate::Solved) {
            fill = mixed(colours.paper, colours.good, 0.28F);
            outline = signColour = colours.good;
            sign = "✓";
        } else if (closed) {
            outline = box.node == current_ ? colour : colours.rule;
            signColour = colours.warning;
            sign = "✗";
        } else if (box.fate == Tree::Fate::Branched) {
            fill = mixed(colours.paper, colour, 0.14F);
        }
        painter.setBrush(fill);
        painter.setPen(QPen(outline, box.node == current_ ? 2.6 : 1));
        painter.drawRoundedRect(box.area, 5, 5);
        painter.setPen(closed ? colours.muted : colours.text);
        painter.drawText(box.area, Qt::AlignCenter, box.value);
        painter.setPen(colours.muted);
        painter.drawText(box.area.translated(0, 1 - box.area.height()), Qt::AlignCenter | Qt::TextDontClip,
                         box.branch);
        painter.setPen(signColour);
        painter.drawText(box.area.translated(0, box.area.height() - 3), Qt::AlignCenter,
                         box.folded > 0 ? QString("+%1").arg(box.folded) : sign);
    }
    painter.setOpacity(1);
}

} // namespace extremum
