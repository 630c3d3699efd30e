#pragma once

#include "core/text/message.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace extremum {

struct Step;

/// The nodes of a branch and bound search, each after its parent. It only grows, so a step is told by how far
/// it has got.
struct Tree {
    enum class Fate { Open, Branched, Pruned, Empty, Solved };

    struct Node {
        std::size_t parent = 0;
        /// What sets it apart from its parent, such as "x₁ ≤ 2".
        std::string branch;
        double bound = 0;
        Fate fate = Fate::Open;
        /// The run's count of steps from which the fate is known.
        std::size_t settledAt = SIZE_MAX;
    };

    std::vector<Node> nodes;
    /// A node's own matrix or region.
    std::function<Step(std::size_t node)> describe;
};

/// The tree as it stands at some step.
struct TreeMoment {
    const Tree* tree = nullptr;
    std::size_t nodes = 0;
    std::size_t steps = 0;
    std::size_t current = 0;

    [[nodiscard]] Tree::Fate fateOf(std::size_t node) const {
        return tree->nodes[node].settledAt <= steps ? tree->nodes[node].fate : Tree::Fate::Open;
    }
};

} // namespace extremum
