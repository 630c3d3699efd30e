#pragma once

#include "core/formula/expression.hpp"
#include "core/formula/formula.hpp"

namespace extremum::notation {

/// The grammar of the notation, by recursive descent. Throws InputError with a position.
class Parser {
public:
    Parser(const SourceText& text, Vocabulary vocabulary);

    [[nodiscard]] Expression expression();
    /// An expression that is not a choice with "?".
    [[nodiscard]] Expression disjunction();
    void expectEnd() const;

    [[nodiscard]] const Tokens& tokens() const { return tokens_; }
    [[nodiscard]] ExpressionBuilder& builder() { return builder_; }

private:
    class Nesting;

    [[nodiscard]] const Token& next() const { return tokens_.list[at_]; }
    const Token& take() { return tokens_.list[at_++]; }
    bool accept(TokenKind kind);
    void expectClose();
    [[noreturn]] void fail(Message cause) const;
    [[noreturn]] void failOnLeftover() const;
    [[nodiscard]] bool factorFollows() const;

    Expression conjunction();
    Expression comparison();
    Expression additive();
    Expression product();
    Expression signedPower();
    Expression power();
    Expression primary();
    Expression bracketed();
    Expression absoluteValue();
    Expression call();
    Expression bareArgument();
    Expression sum();
    std::vector<Expression> argumentList();

    Tokens tokens_;
    ExpressionBuilder builder_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    bool insideBars_ = false;
};

/// The whole text, which is in our notation already, as a function. An equation is refused.
[[nodiscard]] Formula readFunction(const SourceText& text, Vocabulary vocabulary);

} // namespace extremum::notation
