#pragma once

#include <memory>
#include <string>
#include <vector>

namespace extremum::notation {

struct MathFunction;

/// A formula as a tree, with its sums not yet written out.
struct Syntax {
    using Pointer = std::shared_ptr<const Syntax>;

    enum class Kind {
        Number,
        /// π or e.
        Constant,
        Variable,
        Index,
        Negate,
        Add,
        Subtract,
        Multiply,
        Call,
        /// Of two operands, by the sign in `text`.
        Compare,
        /// A condition, and the values if it holds and if it does not.
        Choose,
        /// The two limits and the term.
        Sum,
    };

    Kind kind = Kind::Number;
    std::vector<Pointer> operands;
    double value = 0;
    /// Which variable, or which sum's index.
    std::size_t slot = 0;
    const MathFunction* function = nullptr;
    std::string text;
};

} // namespace extremum::notation
