#pragma once

#include "core/methods/explore/box_search.hpp"

#include <map>

namespace extremum {

/// DIRECT's partition of the unit cube: boxes with a trial at each centre, kept by size.
class Boxes {
public:
    struct Cuboid {
        Location centre;
        /// How many times each side has been cut in three. They differ by at most one.
        std::vector<int> trisections;
        Outcome outcome;
        TrialId trial = noTrial;

        [[nodiscard]] double side(std::size_t axis) const { return std::pow(3.0, -trisections[axis]); }
        /// From the centre to a corner.
        [[nodiscard]] double radius() const;
        /// Its lowest and highest corners, within `bounds`.
        [[nodiscard]] std::array<Location, 2> corners(const Box& bounds) const;
    };

    /// The best box of each size, as its radius and value, largest first, and those of them that are chosen.
    struct Diagram {
        std::vector<Vertex> leaders;
        std::vector<Vertex> chosen;
    };

    void add(Cuboid box);

    /// Takes out the boxes that would promise the lowest value for some Lipschitz constant, best first. They
    /// must promise to gain the share `balance` of the best value.
    [[nodiscard]] std::vector<Cuboid> takeMostPromising(double balance, Diagram& diagram);

private:
    /// Heaps by the total of the trisections, so the largest boxes come first.
    std::map<int, std::vector<Cuboid>> bySize_;
    /// The highest index seen, and the range of its values.
    int rank_ = 0;
    Range values_ = Range::nothing();
};

} // namespace extremum
