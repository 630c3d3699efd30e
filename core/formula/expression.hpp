#pragma once

#include "core/formula/calculus/syntax.hpp"
#include "core/formula/lexicon/tokenizer.hpp"
#include "core/formula/program.hpp"

#include <memory>

namespace extremum {
struct Linear;
}

namespace extremum::notation {

enum class Binding { Condition, Logic, Relation, Additive, Signed, Quotient, Product, Power, Atom };

struct Condition;

/// A piece of a formula, for muparser and for the reader.
struct Expression {
    std::string code;
    std::string echo;
    Binding binding = Binding::Atom;
    bool usesVariable = false;
    bool isEquation = false;
    /// Null for a piece that is not linear itself, such as a call.
    std::shared_ptr<const Linear> linear;
    /// Set for comparisons, alone or joined by "and" and "or".
    std::shared_ptr<const Condition> condition;
    Syntax::Pointer syntax;
};

/// A condition taken apart, since a constraint needs to know by how much it fails.
struct Condition {
    /// Comparison, And or Or.
    TokenKind kind;
    /// The sides of a chain of comparisons, or the two conditions that are joined.
    std::vector<Expression> parts;
    std::vector<Token> relations;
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
    [[nodiscard]] Expression logarithm(const Expression& base, const Expression& argument);
    [[nodiscard]] Expression sum(const Token& index, const Expression& first, const Expression& last,
                                 const Expression& term);

    [[nodiscard]] Program program(const Expression& whole, const Tokens& tokens) const;

private:
    [[nodiscard]] std::string shortened(std::string code);

    std::vector<Program::Part> parts_;
};

} // namespace extremum::notation
