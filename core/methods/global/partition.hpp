#pragma once

#include "core/engine/evaluator.hpp"

namespace extremum {

/// The points that cut [a, b] into intervals, linked from left to right. An interval is named by
/// its left node. The ends are nodes from the start, whether tried or not.
class Partition {
public:
    using NodeId = std::uint32_t;
    static constexpr NodeId leftEnd = 0;
    static constexpr NodeId rightEnd = 1;
    static constexpr NodeId noNode = UINT32_MAX;

    struct Node {
        double x;
        double z = undefined;
        NodeId previous = noNode;
        NodeId next = noNode;
        TrialId trial = noTrial;
        /// As Outcome::rank: 0 while untried, too.
        int rank = 0;
    };

    explicit Partition(Range bounds)
        : nodes_{{.x = bounds.from, .next = rightEnd}, {.x = bounds.to, .previous = leftEnd}} {}

    [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] Range interval(NodeId left) const { return {nodes_[left].x, nodes_[nodes_[left].next].x}; }
    [[nodiscard]] TrialId trialAt(NodeId node) const { return node == noNode ? noTrial : nodes_[node].trial; }

    /// Adds a trial, looking for its place rightwards from `from`.
    NodeId insert(const Trial& trial, NodeId from = leftEnd) {
        NodeId left = from;
        while (nodes_[left].next != noNode && nodes_[nodes_[left].next].x <= trial.x) {
            left = nodes_[left].next;
        }
        if (nodes_[left].x == trial.x) { // One of the ends.
            nodes_[left] = {trial.x,           trial.z,  nodes_[left].previous,
                            nodes_[left].next, trial.id, trial.rank()};
            return left;
        }
        const auto added = static_cast<NodeId>(nodes_.size());
        const NodeId right = nodes_[left].next;
        nodes_.push_back({trial.x, trial.z, left, right, trial.id, trial.rank()});
        nodes_[left].next = added;
        nodes_[right].previous = added;
        return added;
    }

    /// Calls `visit(left)` for every interval, in no particular order.
    template <class Visit>
    void forEachInterval(Visit visit) const {
        for (NodeId left = 0; left < nodes_.size(); ++left) {
            if (left != rightEnd) {
                visit(left);
            }
        }
    }

private:
    std::vector<Node> nodes_;
};

} // namespace extremum
