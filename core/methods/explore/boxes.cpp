#include "core/methods/explore/boxes.hpp"

#include <numeric>

namespace extremum {
namespace {

bool worseBox(const Boxes::Cuboid& a, const Boxes::Cuboid& b) {
    return b.outcome.betterThan(a.outcome) || (!a.outcome.betterThan(b.outcome) && a.trial > b.trial);
}

} // namespace

double Boxes::Cuboid::radius() const {
    double total = 0;
    for (std::size_t axis = 0; axis < trisections.size(); ++axis) {
        total = std::hypot(total, side(axis) / 2);
    }
    return total;
}

std::array<Location, 2> Boxes::Cuboid::corners(const Box& bounds) const {
    std::array<Location, 2> ends{centre, centre};
    for (std::size_t axis = 0; axis < trisections.size(); ++axis) {
        ends[0][axis] = bounds[axis].at(centre[axis] - side(axis) / 2);
        ends[1][axis] = bounds[axis].at(centre[axis] + side(axis) / 2);
    }
    return ends;
}

void Boxes::add(Cuboid box) {
    if (box.outcome.rank() > rank_) {
        rank_ = box.outcome.rank();
        values_ = Range::nothing();
    }
    values_.include(box.outcome.rank() == rank_ ? box.outcome.z : undefined);
    constexpr int finest = 30; // Doubles cannot place the centres of smaller boxes.
    if (std::ranges::min(box.trisections) < finest) {
        std::vector<Cuboid>& heap =
            bySize_[std::accumulate(box.trisections.begin(), box.trisections.end(), 0)];
        heap.push_back(std::move(box));
        std::ranges::push_heap(heap, worseBox);
    }
}

std::vector<Boxes::Cuboid> Boxes::takeMostPromising(double balance, Diagram& diagram) {
    std::vector<int> sizes;
    for (const auto& [size, heap] : bySize_) {
        // A box with no value of the highest index competes by its size alone, level with the worst that has
        // one.
        const Outcome outcome = heap.front().outcome;
        sizes.push_back(size);
        const double value = outcome.rank() == rank_ ? outcome.z : values_.to;
        diagram.leaders.push_back({heap.front().radius(), rank_ == 0 ? 0 : value});
    }
    const std::vector<Vertex>& points = diagram.leaders;
    const auto slope = [&](std::size_t a, std::size_t b) {
        return (points[a].y - points[b].y) / (points[a].x - points[b].x);
    };
    // The lower right convex hull, from the largest box down to the best.
    std::vector<std::size_t> hull;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (hull.empty() || points[i].y < points[hull.back()].y) {
            while (hull.size() > 1 && slope(hull.end()[-2], hull.back()) < slope(hull.back(), i)) {
                hull.pop_back();
            }
            hull.push_back(i);
        }
    }
    std::vector<Cuboid> chosen;
    for (std::size_t k = hull.size(); k-- > 0;) {
        const Vertex point = points[hull[k]];
        if (k > 0 && point.y - slope(hull[k - 1], hull[k]) * point.x >
                         values_.from - balance * std::abs(values_.from)) {
            continue;
        }
        std::vector<Cuboid>& heap = bySize_[sizes[hull[k]]];
        std::ranges::pop_heap(heap, worseBox);
        chosen.push_back(std::move(heap.back()));
        diagram.chosen.push_back(point);
        heap.pop_back();
        if (heap.empty()) {
            bySize_.erase(sizes[hull[k]]);
        }
    }
    return chosen;
}

} // namespace extremum
