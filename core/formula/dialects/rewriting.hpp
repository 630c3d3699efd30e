#pragma once

#include "core/formula/lexicon/scanning.hpp"

/// The rewrites that several dialects share.
namespace extremum::notation {

struct Respelling {
    std::u32string_view typed;
    std::u32string_view meant;
};

/// How a call of another language is written in ours.
struct CallRule {
    static constexpr std::size_t anyCount = nowhere;

    /// In any case, separated by spaces.
    std::u32string_view names;
    std::size_t count;
    /// #1, #2 and #3 stand for the arguments. With anyCount, # stands for each in turn, and `joint` goes
    /// between them.
    std::u32string_view pattern;
    std::u32string_view joint;
};

/// Whether the span is one of the words, which are separated by spaces. Case does not matter.
[[nodiscard]] bool isAmong(const SourceText& text, Span span, std::u32string_view words);

/// Replaces every `typed`, exactly as it is written. Returns whether there was any.
bool respell(SourceText& text, std::span<const Respelling> table);
/// Gives each function that is called by one of the `typed` names the name that is `meant`.
void renameCalls(SourceText& text, std::span<const Respelling> table);
void rewriteCalls(SourceText& text, std::span<const CallRule> rules);

/// Brackets a^b^c as (a^b)^c, which is how MATLAB and spreadsheets read it.
void groupPowersFromLeft(SourceText& text, Notes& notes);

/// Takes away brackets that are not shown, such as LaTeX's braces, where they would change what the reader
/// sees: {2x}^2 is printed as 2x². Otherwise they become round ones.
void resolveHiddenBrackets(SourceText& text, std::size_t opening, std::size_t closing);

} // namespace extremum::notation
