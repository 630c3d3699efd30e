#include "core/formula/calculus/graph_builder.hpp"

#include "core/formula/lexicon/functions.hpp"

#include <bit>
#include <numbers>

namespace extremum::calculus {
namespace {

/// About a tenth of a second and 100 MB.
constexpr std::size_t mostNodes = 1'000'000;

} // namespace

std::size_t GraphBuilder::KeyHash::operator()(const Key& key) const {
    auto hash = static_cast<std::uint64_t>(key.operation);
    for (const NodeId operand : key.operands) {
        hash = (hash ^ operand) * 0x9E3779B97F4A7C15U + (hash >> 29U);
    }
    return hash;
}

GraphBuilder::GraphBuilder() : zero_(number(0)), one_(number(1)) {}

NodeId GraphBuilder::intern(const Key& key, const Node& node) {
    const auto [place, isNew] = known_.try_emplace(key, static_cast<NodeId>(nodes_.size()));
    if (isNew) {
        nodes_.push_back(node);
    }
    if (nodes_.size() > mostNodes) {
        throw TooLarge();
    }
    return place->second;
}

NodeId GraphBuilder::number(double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value + 0.0);
    return intern({Operation::Number, {static_cast<NodeId>(bits), static_cast<NodeId>(bits >> 32U)}},
                  {.value = value + 0.0});
}

NodeId GraphBuilder::node(Operation operation, NodeId a, NodeId b, NodeId c) {
    Node made{operation, {a, b, c}};
    bool ofNumbers = true;
    for (std::size_t i = 0; i < operandCount(operation); ++i) {
        made.variables |= nodes_[made.operands[i]].variables;
        ofNumbers = ofNumbers && nodes_[made.operands[i]].operation == Operation::Number;
    }
    if (made.variables == 0) {
        made.value = apply(operation, nodes_[a].value, nodes_[b].value, nodes_[c].value);
        // Only arithmetic is folded, so that √2 and ln 10 can still be shown as such.
        if (ofNumbers && (operation <= Operation::Divide || made.value == std::floor(made.value))) {
            return number(made.value);
        }
    }
    return intern({operation, made.operands}, made);
}

NodeId GraphBuilder::addComparison(const notation::Syntax& syntax) {
    const NodeId left = add(*syntax.operands[0]);
    const NodeId right = add(*syntax.operands[1]);
    if (syntax.text == "=" || syntax.text == "≠") {
        return node(syntax.text == "=" ? Operation::Equal : Operation::Unequal, left, right);
    }
    const Operation operation =
        syntax.text == "<" || syntax.text == ">" ? Operation::Less : Operation::AtMost;
    return syntax.text == "<" || syntax.text == "≤" ? node(operation, left, right)
                                                    : node(operation, right, left);
}

NodeId GraphBuilder::addSum(const notation::Syntax& syntax) {
    const NodeId firstNode = add(*syntax.operands[0]);
    const NodeId lastNode = add(*syntax.operands[1]);
    const double first = nodes_[firstNode].value;
    const auto count = static_cast<std::size_t>(std::max(0.0, nodes_[lastNode].value - first + 1));
    indices_.resize(std::max(indices_.size(), syntax.slot + 1));
    NodeId total = zero_;
    for (std::size_t i = 0; i < count; ++i) {
        indices_[syntax.slot] = first + static_cast<double>(i);
        const NodeId term = add(*syntax.operands[2]);
        total = i == 0 ? term : node(Operation::Add, total, term);
    }
    return total;
}

NodeId GraphBuilder::add(const notation::Syntax& syntax) {
    using Kind = notation::Syntax::Kind;
    if (++visits_ > 10 * mostNodes) {
        throw TooLarge();
    }
    Operation operation = Operation::Choose;
    switch (syntax.kind) {
    case Kind::Number: return number(syntax.value);
    case Kind::Index: return number(indices_.at(syntax.slot));
    case Kind::Constant:
        operation = syntax.value == std::numbers::pi ? Operation::Pi : Operation::Euler;
        return intern({operation}, {.operation = operation, .value = syntax.value});
    case Kind::Variable: {
        const Node variable{
            Operation::Variable, {static_cast<NodeId>(syntax.slot)}, std::uint64_t{1} << syntax.slot};
        return intern({variable.operation, variable.operands}, variable);
    }
    case Kind::Compare: return addComparison(syntax);
    case Kind::Sum: return addSum(syntax);
    case Kind::Negate: operation = Operation::Negate; break;
    case Kind::Add: operation = Operation::Add; break;
    case Kind::Subtract: operation = Operation::Subtract; break;
    case Kind::Multiply: operation = Operation::Multiply; break;
    case Kind::Call: operation = operationNamed(syntax.function->name); break;
    case Kind::Choose: break;
    }
    std::array<NodeId, 3> operands{};
    for (std::size_t i = 0; i < syntax.operands.size(); ++i) {
        operands.at(i) = add(*syntax.operands[i]);
    }
    // The same value, but a square is known not to be negative.
    if (operation == Operation::Multiply && operands[0] == operands[1]) {
        return node(Operation::Square, operands[0]);
    }
    return node(operation, operands[0], operands[1], operands[2]);
}

Tape GraphBuilder::tape(const std::vector<NodeId>& outputs) const {
    std::vector<bool> needed(nodes_.size());
    for (const NodeId output : outputs) {
        needed[output] = true;
    }
    for (std::size_t id = nodes_.size(); id-- > 0;) {
        for (std::size_t i = 0; needed[id] && i < operandCount(nodes_[id].operation); ++i) {
            needed[nodes_[id].operands[i]] = true;
        }
    }
    Tape result;
    std::vector<NodeId> places(nodes_.size());
    for (std::size_t id = 0; id < nodes_.size(); ++id) {
        if (needed[id]) {
            places[id] = static_cast<NodeId>(result.nodes.size());
            Node& copy = result.nodes.emplace_back(nodes_[id]);
            for (std::size_t i = 0; i < operandCount(copy.operation); ++i) {
                copy.operands[i] = places[copy.operands[i]];
            }
        }
    }
    for (const NodeId output : outputs) {
        result.outputs.push_back(places[output]);
    }
    return result;
}

} // namespace extremum::calculus
