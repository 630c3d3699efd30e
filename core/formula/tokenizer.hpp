#pragma once

#include "core/text/message.hpp"

#include <string_view>

namespace extremum::notation {

struct MathFunction;

enum class TokenKind {
    Number,
    Constant,
    Variable,
    Index,
    Function,
    Sum,
    Root,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Superscript,
    Open,
    Close,
    Bar,
    Separator,
    Comparison,
    And,
    Or,
    Question,
    Colon,
    Arrow,
    End,
};

struct Token {
    TokenKind kind = TokenKind::End;
    std::size_t position = 0;
    std::string text;
    double value = 0;
    /// Which variable, or which sum's index.
    std::size_t slot = 0;
    const MathFunction* function = nullptr;
};

struct Vocabulary {
    /// The variables in order. Without a list they are x y z, x1 x2 ... and their kin.
    std::vector<std::string> names;
    bool constantsOnly = false;
    /// Skips a leading "f(x) =" or "y =".
    bool allowsHeading = false;
};

struct Tokens {
    std::vector<Token> list;
    std::vector<Message> notes;
    std::size_t variableCount = 0;
    std::size_t indexCount = 0;
};

/// The list closes with an End token. Throws InputError.
[[nodiscard]] Tokens tokenize(std::string_view text, Vocabulary vocabulary);

/// Adds a remark on how the formula was read, once.
void addNote(std::vector<Message>& notes, Text note);

} // namespace extremum::notation
