#include "core/engine/scene.hpp"

namespace extremum {

void ThinnedLine::startColumn(Vertex vertex) {
    closeColumn();
    points_.push_back(vertex);
    columnEnd_ = vertex.x + width_;
    lowest_ = vertex;
    highest_ = vertex;
}

void ThinnedLine::closeColumn() {
    if (columnEnd_ == -infinity) {
        return;
    }
    const bool lowestFirst = lowest_.x < highest_.x;
    for (const Vertex& vertex : {lowestFirst ? lowest_ : highest_, lowestFirst ? highest_ : lowest_, last_}) {
        if (vertex.x != points_.back().x || vertex.y != points_.back().y) {
            points_.push_back(vertex);
        }
    }
    columnEnd_ = -infinity;
}

void ThinnedLine::liftPen() {
    closeColumn();
    if (!points_.empty() && !std::isnan(points_.back().y)) {
        points_.push_back({points_.back().x, undefined});
    }
}

std::vector<Vertex> ThinnedLine::take() {
    closeColumn();
    return std::exchange(points_, {});
}

} // namespace extremum
