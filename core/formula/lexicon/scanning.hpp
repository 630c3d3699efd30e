#pragma once

#include "core/formula/lexicon/characters.hpp"
#include "core/formula/lexicon/source_text.hpp"

#include <initializer_list>

/// Finding words, brackets and operands in text that has not been tokenized yet.
namespace extremum::notation {

using Phrases = std::initializer_list<std::u32string_view>;

[[nodiscard]] inline bool isOneOf(char32_t character, std::u32string_view set) {
    return character != 0 && set.find(character) != nowhere;
}
[[nodiscard]] inline bool isOpener(char32_t character) {
    return isOneOf(character, U"([{");
}
[[nodiscard]] inline bool isCloser(char32_t character) {
    return isOneOf(character, U")]}");
}
[[nodiscard]] inline bool isLetterOrDigit(char32_t character) {
    return isLetter(character) || isDigit(character);
}

/// Past the spaces, or past the spaces and line breaks.
[[nodiscard]] std::size_t afterSpaces(const SourceText& text, std::size_t position);
[[nodiscard]] std::size_t afterBlanks(const SourceText& text, std::size_t position);
/// Back over the spaces that end at `position`.
[[nodiscard]] std::size_t beforeSpaces(const SourceText& text, std::size_t position);
/// The last character before `position` that is not a space; 0 if there is none.
[[nodiscard]] char32_t previousCharacter(const SourceText& text, std::size_t position);
[[nodiscard]] Span trimmed(const SourceText& text, Span span);
[[nodiscard]] SourceText trimmed(const SourceText& text);
[[nodiscard]] std::size_t lineEnd(const SourceText& text, std::size_t position);

/// Each of these returns `position` itself if no such thing begins there.
[[nodiscard]] std::size_t lettersEnd(const SourceText& text, std::size_t position);
[[nodiscard]] std::size_t digitsEnd(const SourceText& text, std::size_t position);
/// With a decimal point, or with a decimal comma too, and an exponent.
[[nodiscard]] std::size_t numberEnd(const SourceText& text, std::size_t position, bool takesComma = false);
/// A letter, then letters, digits and underscores.
[[nodiscard]] std::size_t nameEnd(const SourceText& text, std::size_t position);
/// A number, a name, a call or a bracket, with any signs before it.
[[nodiscard]] std::size_t operandEnd(const SourceText& text, std::size_t position);
/// A comparison sign in any spelling.
[[nodiscard]] std::size_t relationEnd(const SourceText& text, std::size_t position);

/// Whether a letter stands here with none before it.
[[nodiscard]] bool startsWord(const SourceText& text, std::size_t position);
/// Whether the digits that end at `position` are those of a name, as in x12.
[[nodiscard]] bool endsName(const SourceText& text, std::size_t position);
[[nodiscard]] bool isWholeNumber(const SourceText& text, Span span);
/// Whether the span has a name that is neither a function nor a constant.
[[nodiscard]] bool hasVariable(const SourceText& text, Span span);

/// The end of the longest of the phrases that stands here as whole words, in any case; or nowhere. A space in
/// a phrase stands for any blanks, and for none at all after a full stop.
[[nodiscard]] std::size_t longestPhraseEnd(const SourceText& text, std::size_t position,
                                           std::span<const std::u32string_view> phrases);
[[nodiscard]] inline std::size_t phraseEnd(const SourceText& text, std::size_t position, Phrases phrases) {
    return longestPhraseEnd(text, position, phrases);
}
/// Where the first of them begins outside brackets, or nowhere.
[[nodiscard]] std::size_t findPhrase(const SourceText& text, Span span, Phrases phrases);

/// The bracket that closes the one at `position`, or nowhere.
[[nodiscard]] std::size_t closingBracket(const SourceText& text, std::size_t position);
/// The bracket that opens the group around `position`, or nowhere.
[[nodiscard]] std::size_t enclosingBracket(const SourceText& text, std::size_t position);
/// The next position at the same depth: past the whole bracket, if a closed one opens here.
[[nodiscard]] std::size_t nextAtDepth(const SourceText& text, std::size_t position);
/// The first of these characters outside brackets, or nowhere.
[[nodiscard]] std::size_t findOutsideBrackets(const SourceText& text, Span span, std::u32string_view set);
/// The comparison signs outside brackets.
[[nodiscard]] std::vector<Span> relationsIn(const SourceText& text, Span span);
/// Trimmed, between those of the separators that are outside brackets.
[[nodiscard]] std::vector<Span> splitOutsideBrackets(const SourceText& text, Span span, char32_t separator);
/// Of a call: separated by semicolons if there are any, and otherwise by commas.
[[nodiscard]] std::vector<Span> argumentsIn(const SourceText& text, Span span);

/// The span in brackets, unless it is one number or one letter.
[[nodiscard]] SourceText grouped(const SourceText& text, Span span);

} // namespace extremum::notation
