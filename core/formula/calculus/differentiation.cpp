#include "core/formula/calculus/graph_builder.hpp"

namespace extremum::calculus {

NodeId GraphBuilder::plus(NodeId a, NodeId b) {
    if (a == zero_ || b == zero_) {
        return a == zero_ ? b : a;
    }
    return node(Operation::Add, a, b);
}

NodeId GraphBuilder::minus(NodeId a, NodeId b) {
    if (a == zero_ || b == zero_) {
        return b == zero_ ? a : negated(b);
    }
    return node(Operation::Subtract, a, b);
}

NodeId GraphBuilder::times(NodeId a, NodeId b) {
    if (a == zero_ || b == zero_) {
        return zero_;
    }
    if (a == one_ || b == one_) {
        return a == one_ ? b : a;
    }
    return a == b ? node(Operation::Square, a) : node(Operation::Multiply, a, b);
}

NodeId GraphBuilder::over(NodeId a, NodeId b) {
    return a == zero_ || b == one_ ? a : node(Operation::Divide, a, b);
}

NodeId GraphBuilder::negated(NodeId a) {
    return nodes_[a].operation == Operation::Negate ? nodes_[a].operands[0] : node(Operation::Negate, a);
}

NodeId GraphBuilder::raised(NodeId base, NodeId exponent) {
    if (exponent == zero_ || exponent == one_) {
        return exponent == zero_ ? one_ : base;
    }
    return exponent == number(2) ? node(Operation::Square, base) : node(Operation::Power, base, exponent);
}

NodeId GraphBuilder::chosen(NodeId condition, NodeId ifTrue, NodeId ifFalse) {
    return ifTrue == ifFalse ? ifTrue : node(Operation::Choose, condition, ifTrue, ifFalse);
}

/// Where the two are equal there is a kink, and the mean of its two slopes is taken.
NodeId GraphBuilder::derivativeOfLesser(NodeId a, NodeId b, NodeId ifLess, NodeId ifGreater) {
    if (ifLess == ifGreater) {
        return ifLess;
    }
    const NodeId sum = plus(ifLess, ifGreater);
    const NodeId mean = over(sum, number(2));
    const NodeId otherwise = chosen(node(Operation::Less, b, a), ifGreater, mean);
    return chosen(node(Operation::Less, a, b), ifLess, otherwise);
}

NodeId GraphBuilder::outerDerivative(NodeId id) {
    using enum Operation;
    const NodeId u = nodes_[id].operands[0];
    const auto reciprocal = [this](NodeId of) { return over(one_, of); };
    const auto square = [this](NodeId of) { return node(Square, of); };
    const auto scaled = [this](double factor, NodeId of) { return times(number(factor), of); };
    switch (nodes_[id].operation) {
    case Square: return scaled(2, u);
    case Sqrt: return reciprocal(scaled(2, id));
    case Cbrt: return reciprocal(scaled(3, square(id)));
    case Abs: return node(Sign, u);
    case Exp: return id;
    case Expm1: return node(Exp, u);
    case Ln: return reciprocal(u);
    case Lg: return reciprocal(times(u, node(Ln, number(10))));
    case Log2: return reciprocal(times(u, node(Ln, number(2))));
    case Log1p: return reciprocal(plus(one_, u));
    case Sin: return node(Cos, u);
    case Cos: return negated(node(Sin, u));
    case Tan: return reciprocal(square(node(Cos, u)));
    case Cot: return negated(reciprocal(square(node(Sin, u))));
    case Sec: return times(id, node(Tan, u));
    case Csc: return negated(times(id, node(Cot, u)));
    case Arcsin: return reciprocal(node(Sqrt, minus(one_, square(u))));
    case Arccos: return negated(reciprocal(node(Sqrt, minus(one_, square(u)))));
    case Arctan: return reciprocal(plus(one_, square(u)));
    case Arccot: return negated(reciprocal(plus(one_, square(u))));
    case Sinh: return node(Cosh, u);
    case Cosh: return node(Sinh, u);
    case Tanh: return reciprocal(square(node(Cosh, u)));
    case Coth: return negated(reciprocal(square(node(Sinh, u))));
    case Arsinh: return reciprocal(node(Sqrt, plus(square(u), one_)));
    case Arcosh: return reciprocal(node(Sqrt, minus(square(u), one_)));
    case Artanh: return reciprocal(minus(one_, square(u)));
    default: return zero_; // A step function is flat between its steps.
    }
}

NodeId GraphBuilder::chainRule(NodeId id, NodeId da, NodeId db, NodeId dc) {
    using enum Operation;
    const auto [a, b, c] = nodes_[id].operands;
    // Each term has a statement of its own, so that the nodes come in the same order with every compiler.
    NodeId first = zero_;
    switch (nodes_[id].operation) {
    case Negate: return negated(da);
    case Add: return plus(da, db);
    case Subtract: return minus(da, db);
    case Multiply: first = times(da, b); return plus(first, times(a, db));
    case Divide:
        if (db == zero_) {
            return over(da, b);
        }
        first = times(da, b);
        first = minus(first, times(a, db));
        return over(first, node(Square, b));
    case Power:
        first = da == zero_ ? zero_ : times(times(b, raised(a, minus(b, one_))), da);
        return db == zero_ ? first : plus(first, times(times(id, node(Ln, a)), db));
    case Root:
        first = over(times(id, da), times(b, a));
        return minus(first, over(times(times(id, node(Ln, node(Abs, a))), db), node(Square, b)));
    case Hypot: first = times(a, da); return over(plus(first, times(b, db)), id);
    case Mod: return minus(da, times(node(Floor, node(Divide, a, b)), db));
    case Atan2:
        first = times(b, da);
        first = minus(first, times(a, db));
        return over(first, plus(node(Square, a), node(Square, b)));
    case Min:
    case Union: return derivativeOfLesser(a, b, da, db);
    case Max: return derivativeOfLesser(a, b, db, da);
    case Choose: return chosen(a, db, dc);
    case Less:
    case AtMost:
    case Equal:
    case Unequal: return zero_;
    default: return times(outerDerivative(id), da);
    }
}

NodeId GraphBuilder::derivative(NodeId function, std::size_t variable) {
    const auto keyOf = [variable](NodeId id) { return std::uint64_t{id} << 6U | variable; };
    const auto depends = [&](NodeId id) { return (nodes_[id].variables >> variable & 1U) != 0; };
    // Not by recursion: a long sum is a chain of ten thousand additions.
    std::vector<NodeId> pending{function};
    while (depends(function) && !pending.empty()) {
        const NodeId id = pending.back();
        const Node current = nodes_[id];
        const std::size_t waiting = pending.size();
        std::array<NodeId, 3> inner{zero_, zero_, zero_};
        for (std::size_t i = 0; i < operandCount(current.operation); ++i) {
            if (const auto known = derivatives_.find(keyOf(current.operands[i]));
                known != derivatives_.end()) {
                inner[i] = known->second;
            } else if (depends(current.operands[i])) {
                pending.push_back(current.operands[i]);
            }
        }
        if (pending.size() == waiting) {
            const NodeId result =
                current.operation == Operation::Variable ? one_ : chainRule(id, inner[0], inner[1], inner[2]);
            derivatives_[keyOf(id)] = result;
            pending.pop_back();
        }
        if (++visits_ > 20'000'000) {
            throw TooLarge();
        }
    }
    return depends(function) ? derivatives_.at(keyOf(function)) : zero_;
}

} // namespace extremum::calculus
