#pragma once

#include "core/formula/expression.hpp"

namespace extremum::notation {

/// The grammar of the notation, by recursive descent. Throws InputError with a position.
class Parser {
public:
    struct Chain {
        std::vector<Expression> sides;
        std::vector<Token> relations;
    };

    Parser(std::string_view text, Vocabulary vocabulary);

    [[nodiscard]] Expression expression();
    /// Sums joined by comparison signs, kept apart.
    [[nodiscard]] Chain chain();
    /// Reads a closing "-> min" or "-> max": true for max.
    [[nodiscard]] std::optional<bool> arrow();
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

    Expression disjunction();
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

} // namespace extremum::notation
