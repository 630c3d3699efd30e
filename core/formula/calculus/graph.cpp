#include "core/formula/calculus/graph.hpp"

#include "core/formula/lexicon/functions.hpp"

#include <algorithm>

namespace extremum::calculus {
namespace {

// clang-format off
/// In the order of Operation, from Divide on.
constexpr auto functionNames = std::to_array<std::string_view>({
    "quotient", "pow", "root", "hypot", "mod", "atan2", "min", "max", notation::unionFunction,
    "sqr", "sqrt", "cbrt", "abs", "sign", "floor", "ceil", "round", "exp", "expm1", "ln", "lg", "log2", "log1p",
    "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "arccot",
    "sinh", "cosh", "tanh", "coth", "arsinh", "arcosh", "artanh",
});
// clang-format on

constexpr std::size_t placeOf(Operation operation) {
    return static_cast<std::size_t>(operation) - static_cast<std::size_t>(Operation::Divide);
}

static_assert(placeOf(Operation::Artanh) + 1 == functionNames.size());

const notation::MathFunction& functionOf(Operation operation) {
    static const auto functions = [] {
        std::array<const notation::MathFunction*, functionNames.size()> all{};
        std::ranges::transform(functionNames, all.begin(), notation::findFunction);
        return all;
    }();
    return *functions[placeOf(operation)];
}

double truth(bool holds, double a, double b) {
    return std::isunordered(a, b) ? undefined : static_cast<double>(holds);
}

} // namespace

std::size_t operandCount(Operation operation) {
    if (operation <= Operation::Variable) {
        return 0;
    }
    if (operation == Operation::Negate || operation >= Operation::Square) {
        return 1;
    }
    return operation == Operation::Choose ? 3 : 2;
}

std::string_view functionName(Operation operation) {
    return functionNames.at(placeOf(operation));
}

Operation operationNamed(std::string_view function) {
    const auto* found = std::ranges::find(functionNames, function);
    if (found == functionNames.end()) {
        throw std::logic_error("a function of formulas has no operation");
    }
    return static_cast<Operation>(found - functionNames.begin() + static_cast<int>(Operation::Divide));
}

double apply(Operation operation, double a, double b, double c) {
    switch (operation) {
    case Operation::Negate: return -a;
    case Operation::Add: return a + b;
    case Operation::Subtract: return a - b;
    case Operation::Multiply: return a * b;
    case Operation::Square: return a * a;
    case Operation::Less: return truth(a < b, a, b);
    case Operation::AtMost: return truth(a <= b, a, b);
    case Operation::Equal: return truth(a == b, a, b);
    case Operation::Unequal: return truth(a != b, a, b);
    case Operation::Choose:
        if (std::isnan(a)) {
            return undefined;
        }
        return a != 0 ? b : c;
    default:
        return operation > Operation::Union ? functionOf(operation).ofOne(a)
                                            : functionOf(operation).ofTwo(a, b);
    }
}

void Tape::evaluate(Point x, std::vector<double>& values) const {
    values.resize(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        const auto& [a, b, c] = node.operands;
        if (node.variables == 0) {
            values[i] = node.value;
        } else if (node.operation == Operation::Variable) {
            values[i] = x[a];
        } else {
            values[i] = apply(node.operation, values[a], values[b], values[c]);
        }
    }
}

std::vector<double> Tape::operator()(Point x) const {
    std::vector<double> values;
    evaluate(x, values);
    std::vector<double> results;
    results.reserve(outputs.size());
    for (const NodeId output : outputs) {
        results.push_back(std::isfinite(values[output]) ? values[output] : undefined);
    }
    return results;
}

} // namespace extremum::calculus
