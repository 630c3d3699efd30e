#pragma once

#include "core/engine/evaluator.hpp"

#include <array>

namespace extremum {

/// The points that cut [a, b] into intervals, linked from left to right. An interval is named by
/// its left node. The ends are nodes from the start, whether tried or not. Only the links are kept here,
/// since the trace has all the rest.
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

    /// `places` has where each trial lies, if that is not its first coordinate.
    Partition(const Trace& trace, Range bounds, const std::vector<double>* places = nullptr)
        : trace_(trace), places_(places), bounds_(bounds), links_{{noNode, rightEnd}, {leftEnd, noNode}} {}

    [[nodiscard]] Node operator[](NodeId node) const {
        const TrialId trial = trialAt(node);
        const Outcome outcome = trial == noTrial ? Outcome() : trace_.outcome(trial);
        return {x(node), outcome.z, links_[node].previous, links_[node].next, trial, outcome.rank()};
    }
    [[nodiscard]] double x(NodeId node) const {
        if (node < firstInner) {
            return node == leftEnd ? bounds_.from : bounds_.to;
        }
        return places_ != nullptr ? (*places_)[node - firstInner] : trace_.x(node - firstInner);
    }
    [[nodiscard]] double z(NodeId node) const {
        const TrialId trial = trialAt(node);
        return trial == noTrial ? undefined : trace_.z(trial);
    }
    [[nodiscard]] NodeId previous(NodeId node) const { return links_[node].previous; }
    [[nodiscard]] NodeId next(NodeId node) const { return links_[node].next; }
    [[nodiscard]] TrialId trialAt(NodeId node) const {
        if (node < firstInner) {
            return endTrials_[node];
        }
        return node == noNode ? noTrial : node - firstInner;
    }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Range interval(NodeId left) const { return {x(left), x(next(left))}; }

    /// Adds a trial of the trace, looking for its place rightwards from `from`.
    NodeId insert(const Trial& trial, NodeId from = leftEnd) {
        NodeId left = from;
        while (next(left) != noNode && x(next(left)) <= trial.x) {
            left = next(left);
        }
        if (left < firstInner && x(left) == trial.x) {
            endTrials_[left] = trial.id;
            return left;
        }
        const NodeId added = trial.id + firstInner;
        const NodeId right = next(left);
        links_.resize(added);
        links_.push_back({left, right});
        links_[left].next = added;
        links_[right].previous = added;
        ++size_;
        return added;
    }

    /// Calls `visit(left)` for every interval, in no particular order.
    template <class Visit>
    void forEachInterval(Visit visit) const {
        for (NodeId left = 0; left < links_.size(); ++left) {
            if (next(left) != noNode) {
                visit(left);
            }
        }
    }

    /// Begins to fetch a node that will soon be needed. In a long run the nodes are scattered over far more
    /// memory than a processor keeps at hand.
    void prefetch([[maybe_unused]] NodeId node) const {
#ifdef __GNUC__
        if (node >= firstInner) {
            __builtin_prefetch(&links_[node]);
            __builtin_prefetch(trace_.point(node - firstInner).data());
            __builtin_prefetch(&trace_.z(node - firstInner));
        }
#endif
    }

private:
    /// Any other node is its trial's number plus this.
    static constexpr NodeId firstInner = 2;

    struct Links {
        NodeId previous = noNode;
        NodeId next = noNode;
    };

    const Trace& trace_;
    const std::vector<double>* places_;
    Range bounds_;
    std::array<TrialId, 2> endTrials_{noTrial, noTrial};
    std::vector<Links> links_;
    std::size_t size_ = 2;
};

} // namespace extremum
