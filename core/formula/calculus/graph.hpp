#pragma once

#include "core/math/numeric.hpp"

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace extremum::calculus {

// clang-format off
enum class Operation : std::uint8_t {
    Number, Pi, Euler, Variable,
    Negate, Add, Subtract, Multiply,
    /// These give 1 or 0.
    Less, AtMost, Equal, Unequal,
    /// The second operand where the first is not 0, and else the third. The other may be undefined.
    Choose,
    // The functions of a formula, undefined where those are. First of two operands:
    Divide, Power, Root, Hypot, Mod, Atan2, Min, Max,
    /// The lesser of those operands that are defined.
    Union,
    Square, Sqrt, Cbrt, Abs, Sign, Floor, Ceil, Round, Exp, Expm1, Ln, Lg, Log2, Log1p,
    Sin, Cos, Tan, Cot, Sec, Csc, Arcsin, Arccos, Arctan, Arccot,
    Sinh, Cosh, Tanh, Coth, Arsinh, Arcosh, Artanh,
};
// clang-format on

using NodeId = std::uint32_t;

/// One operation of a formula. Its operands are earlier nodes.
struct Node {
    Operation operation = Operation::Number;
    /// A variable has its number, from 0, in the first place.
    std::array<NodeId, 3> operands{};
    /// A bit for each variable that it depends on.
    std::uint64_t variables = 0;
    /// Its value, if it depends on none.
    double value = 0;
};

[[nodiscard]] std::size_t operandCount(Operation operation);
/// As typed, for those from Divide on.
[[nodiscard]] std::string_view functionName(Operation operation);
[[nodiscard]] Operation operationNamed(std::string_view function);
/// Of an operation that has operands, exactly as a formula computes it.
[[nodiscard]] double apply(Operation operation, double a, double b = 0, double c = 0);

/// The operations that some results need, in order, with equal parts computed once.
struct Tape {
    std::vector<Node> nodes;
    std::vector<NodeId> outputs;

    /// The value of every node.
    void evaluate(Point x, std::vector<double>& values) const;
    /// The outputs; one that is not finite is undefined.
    [[nodiscard]] std::vector<double> operator()(Point x) const;
};

} // namespace extremum::calculus
