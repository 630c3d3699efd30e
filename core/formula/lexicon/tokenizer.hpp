#pragma once

#include "core/formula/lexicon/named_constant.hpp"
#include "core/formula/lexicon/source_text.hpp"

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
    /// The _ between log and its base.
    Base,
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
    /// Among given names, M is then not m.
    bool caseMatters = false;
    /// The number of the first variable: 0 if they are x0, x1 and so on.
    std::size_t firstNumber = 1;
    /// The name before the "=" of a heading, which the formula cannot use.
    std::string functionName;
    Constants constants;
};

struct Tokens {
    std::vector<Token> list;
    Notes notes;
    std::size_t variableCount = 0;
    std::size_t indexCount = 0;
};

/// A run of letters with its subscript, before it is known what the variables are.
struct Word {
    /// As typed, and in plain form.
    std::string typed;
    std::string plain;
    /// It can be read as functions, constants and the usual variables; `variables` lists the last.
    bool isUsual = false;
    std::vector<std::string> variables;
    bool isIndexOfSum = false;
    bool beforeBracket = false;
};

/// The list closes with an End token. Throws InputError.
[[nodiscard]] Tokens tokenize(const SourceText& text, Vocabulary vocabulary);

/// The words that are not just a function, a constant or a keyword. Throws InputError.
[[nodiscard]] std::vector<Word> wordsIn(const SourceText& text, const Constants& constants = {});

/// Throws InputError unless `name` is letters and then perhaps digits, and means nothing yet.
void checkConstantName(const std::string& name, const Constants& others);

} // namespace extremum::notation
