#pragma once

#include "core/formula/program.hpp"
#include "core/formula/tokenizer.hpp"

#include <memory>

namespace extremum {
struct Linear;
}

namespace extremum::notation {

enum class Binding { Condition, Logic, Relation, Additive, Signed, Quotient, Product, Power, Atom };

/// A piece of a formula, for muparser and for the reader.
struct Expression {
    std::string code;
    std::string echo;
    Binding binding = Binding::Atom;
    bool usesVariable = false;
    bool isEquation = false;
    /// Null for a piece that is not linear itself, such as a call.
    std::shared_ptr<const Linear> linear;
};

/// Joins expressions into larger ones, and collects the parts of their program.
class ExpressionBuilder {
public:
    [[nodiscard]] static Expression leaf(const Token& token);
    [[nodiscard]] Expression negate(const Expression& operand);
    [[nodiscard]] Expression arithmetic(const Expression& left, TokenKind operation, const Expression& right);
    [[nodiscard]] Expression logic(const Expression& left, TokenKind operation, const Expression& right);
    [[nodiscard]] Expression compare(const std::vector<Expression>& sides,
                                     const std::vector<Token>& relations);
    [[nodiscard]] Expression choose(const Expression& condition, const Expression& ifTrue,
                                    const Expression& ifFalse);
    [[nodiscard]] Expression call(const MathFunction& function, const std::vector<Expression>& arguments);
    [[nodiscard]] Expression sum(const Token& index, const Expression& first, const Expression& last,
                                 const Expression& term);

    [[nodiscard]] Program program(const Expression& whole, const Tokens& tokens) const;

private:
    [[nodiscard]] std::string shortened(std::string code);

    std::vector<Program::Part> parts_;
};

} // namespace extremum::notation
