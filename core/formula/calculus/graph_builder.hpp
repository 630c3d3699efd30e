#pragma once

#include "core/formula/calculus/graph.hpp"
#include "core/formula/calculus/syntax.hpp"

#include <unordered_map>

namespace extremum::calculus {

/// Thrown when a formula, or its derivatives, need more nodes than is reasonable.
struct TooLarge {};

/// Makes the nodes of a formula and of its derivatives, each only once.
class GraphBuilder {
public:
    GraphBuilder();

    /// With its sums written out.
    [[nodiscard]] NodeId add(const notation::Syntax& syntax);

    /// By the rules of docs/methods.md, which also say what is taken at a kink.
    [[nodiscard]] NodeId derivative(NodeId function, std::size_t variable);

    [[nodiscard]] Tape tape(const std::vector<NodeId>& outputs) const;

private:
    struct Key {
        Operation operation;
        std::array<NodeId, 3> operands;

        bool operator==(const Key&) const = default;
    };
    struct KeyHash {
        std::size_t operator()(const Key& key) const;
    };

    NodeId intern(const Key& key, const Node& node);
    NodeId number(double value);
    /// As it is given, so that a formula stays undefined where it was.
    NodeId node(Operation operation, NodeId a = 0, NodeId b = 0, NodeId c = 0);
    NodeId addComparison(const notation::Syntax& syntax);
    NodeId addSum(const notation::Syntax& syntax);

    // These leave out zeros and ones, which is sound for derivatives.
    NodeId plus(NodeId a, NodeId b);
    NodeId minus(NodeId a, NodeId b);
    NodeId times(NodeId a, NodeId b);
    NodeId over(NodeId a, NodeId b);
    NodeId negated(NodeId a);
    NodeId raised(NodeId base, NodeId exponent);
    NodeId chosen(NodeId condition, NodeId ifTrue, NodeId ifFalse);

    /// Of node `id`, from those of its operands.
    NodeId chainRule(NodeId id, NodeId da, NodeId db, NodeId dc);
    /// Of a function of one operand, at that operand.
    NodeId outerDerivative(NodeId id);
    NodeId derivativeOfLesser(NodeId a, NodeId b, NodeId ifLess, NodeId ifGreater);

    std::vector<Node> nodes_;
    std::unordered_map<Key, NodeId, KeyHash> known_;
    /// By node and variable.
    std::unordered_map<std::uint64_t, NodeId> derivatives_;
    std::vector<double> indices_;
    std::size_t visits_ = 0;
    NodeId zero_;
    NodeId one_;
};

} // namespace extremum::calculus
