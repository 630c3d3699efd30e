#include "core/formula/lexicon/scanning.hpp"

#include "core/formula/lexicon/functions.hpp"

#include <algorithm>

namespace extremum::notation {
namespace {

template <class Predicate>
std::size_t runEnd(const SourceText& text, std::size_t position, Predicate belongs) {
    while (belongs(text[position])) {
        ++position;
    }
    return position;
}

bool isBlank(char32_t character) {
    return character == U' ' || character == U'\n';
}

std::size_t singlePhraseEnd(const SourceText& text, std::size_t position, std::u32string_view phrase) {
    std::size_t at = position;
    for (const char32_t wanted : phrase) {
        if (wanted != U' ') {
            if (text[at++] != plainForm(wanted)) {
                return nowhere;
            }
        } else if (isBlank(text[at]) || text[at - 1] == U'.') {
            at = afterBlanks(text, at);
        } else {
            return nowhere;
        }
    }
    const bool joinedBefore =
        isLetter(text[position]) && (isLetter(text[position - 1]) || text[position - 1] == U'_');
    const bool joinedAfter = isLetterOrDigit(text[at - 1]) &&
                             (isLetterOrDigit(text[at]) || (text[at] == U'_' && isDigit(text[at + 1])));
    return joinedBefore || joinedAfter ? nowhere : at;
}

} // namespace

std::size_t afterSpaces(const SourceText& text, std::size_t position) {
    return runEnd(text, position, [](char32_t character) { return character == U' '; });
}

std::size_t afterBlanks(const SourceText& text, std::size_t position) {
    return runEnd(text, position, isBlank);
}

std::size_t beforeSpaces(const SourceText& text, std::size_t position) {
    while (position > 0 && text[position - 1] == U' ') {
        --position;
    }
    return position;
}

char32_t previousCharacter(const SourceText& text, std::size_t position) {
    return text[beforeSpaces(text, position) - 1];
}

Span trimmed(const SourceText& text, Span span) {
    span.to = std::min(span.to, text.size());
    span.from = std::min(afterBlanks(text, span.from), span.to);
    while (!span.empty() && isBlank(text[span.to - 1])) {
        --span.to;
    }
    return span;
}

SourceText trimmed(const SourceText& text) {
    return text.slice(trimmed(text, text.whole()));
}

std::size_t lineEnd(const SourceText& text, std::size_t position) {
    return std::min(text.raw().find(U'\n', position), text.size());
}

std::size_t lettersEnd(const SourceText& text, std::size_t position) {
    return runEnd(text, position, isLetter);
}

std::size_t digitsEnd(const SourceText& text, std::size_t position) {
    return runEnd(text, position, isDigit);
}

std::size_t numberEnd(const SourceText& text, std::size_t position, bool takesComma) {
    std::size_t at = digitsEnd(text, position);
    if ((text[at] == U'.' || (takesComma && text[at] == U',' && at > position)) && isDigit(text[at + 1])) {
        at = digitsEnd(text, at + 1);
    }
    const std::size_t exponent = at + (isOneOf(text[at + 1], U"+-") ? 2 : 1);
    return at > position && text[at] == U'e' && isDigit(text[exponent]) ? digitsEnd(text, exponent) : at;
}

std::size_t nameEnd(const SourceText& text, std::size_t position) {
    const auto continues = [](char32_t character) {
        return isLetterOrDigit(character) || character == U'_' || subscript(character) != 0;
    };
    return isLetter(text[position]) ? runEnd(text, position, continues) : position;
}

std::size_t operandEnd(const SourceText& text, std::size_t position) {
    const std::size_t start = runEnd(text, position, [](char32_t c) { return isOneOf(c, U"+- "); });
    if (const std::size_t end = numberEnd(text, start, true); end > start) {
        return end;
    }
    std::size_t end = nameEnd(text, start);
    if (const std::size_t closing = closingBracket(text, end); closing != nowhere) {
        end = closing + 1;
    }
    return end > start ? end : position;
}

std::size_t relationEnd(const SourceText& text, std::size_t position) {
    const bool isArrow = text[position] == U'>' && text[position - 1] == U'-';
    const std::size_t start = position + (text[position] == U'!' && text[position + 1] == U'=' ? 1 : 0);
    return isArrow ? position : runEnd(text, start, [](char32_t c) { return isOneOf(c, U"<>=≤≥≠⩽⩾"); });
}

bool startsWord(const SourceText& text, std::size_t position) {
    return isLetter(text[position]) && !isLetter(text[position - 1]) && text[position - 1] != U'_';
}

bool endsName(const SourceText& text, std::size_t position) {
    while (isDigit(text[position - 1])) {
        --position;
    }
    const bool isExponent = text[position - 1] == U'e' && isDigit(text[position - 2]);
    return (isLetter(text[position - 1]) && !isExponent) || text[position - 1] == U'_';
}

bool isWholeNumber(const SourceText& text, Span span) {
    return !span.empty() && digitsEnd(text, span.from) >= span.to;
}

bool hasVariable(const SourceText& text, Span span) {
    for (std::size_t at = span.from; at < span.to;) {
        if (const std::size_t end = lettersEnd(text, at); end > at) {
            const std::string word = text.plain({at, end});
            const bool isConstant = (word == "e" && nameEnd(text, at) == end) || word == "pi" || word == "π";
            if (!isConstant && findFunction(word) == nullptr) {
                return true;
            }
            at = end;
        } else {
            at = std::max(numberEnd(text, at), at + 1);
        }
    }
    return false;
}

std::size_t longestPhraseEnd(const SourceText& text, std::size_t position,
                             std::span<const std::u32string_view> phrases) {
    std::size_t longest = nowhere;
    for (const std::u32string_view phrase : phrases) {
        const std::size_t end = singlePhraseEnd(text, position, phrase);
        if (end != nowhere && (longest == nowhere || end > longest)) {
            longest = end;
        }
    }
    return longest;
}

std::size_t findPhrase(const SourceText& text, Span span, Phrases phrases) {
    for (std::size_t at = span.from; at < span.to; at = nextAtDepth(text, at)) {
        if (phraseEnd(text, at, phrases) != nowhere) {
            return at;
        }
    }
    return nowhere;
}

std::size_t closingBracket(const SourceText& text, std::size_t position) {
    if (!isOpener(text.raw(position))) {
        return nowhere;
    }
    int depth = 0;
    for (const char32_t character : text.raw().substr(position)) {
        depth += static_cast<int>(character == U'(' || character == U'[' || character == U'{') -
                 static_cast<int>(character == U')' || character == U']' || character == U'}');
        if (depth == 0) {
            return position;
        }
        ++position;
    }
    return nowhere;
}

std::size_t enclosingBracket(const SourceText& text, std::size_t position) {
    for (int depth = 0; position-- > 0;) {
        depth += static_cast<int>(isCloser(text[position])) - static_cast<int>(isOpener(text[position]));
        if (depth < 0) {
            return position;
        }
    }
    return nowhere;
}

std::size_t nextAtDepth(const SourceText& text, std::size_t position) {
    if (!isOpener(text[position])) {
        return position + 1;
    }
    // All that follows a bracket that is never closed lies inside it.
    const std::size_t closing = closingBracket(text, position);
    return closing == nowhere ? text.size() : closing + 1;
}

std::size_t findOutsideBrackets(const SourceText& text, Span span, std::u32string_view set) {
    for (std::size_t at = span.from; at < span.to; at = nextAtDepth(text, at)) {
        if (isOneOf(text[at], set)) {
            return at;
        }
    }
    return nowhere;
}

std::vector<Span> relationsIn(const SourceText& text, Span span) {
    std::vector<Span> signs;
    for (std::size_t at = span.from; at < span.to;) {
        if (const std::size_t end = relationEnd(text, at); end > at) {
            signs.push_back({at, end});
            at = end;
        } else {
            at = nextAtDepth(text, at);
        }
    }
    return signs;
}

std::vector<Span> splitOutsideBrackets(const SourceText& text, Span span, char32_t separator) {
    std::vector<Span> parts;
    for (;;) {
        const std::size_t found = findOutsideBrackets(text, span, {&separator, 1});
        parts.push_back(trimmed(text, {span.from, std::min(found, span.to)}));
        if (found == nowhere) {
            return parts;
        }
        span.from = found + 1;
    }
}

std::vector<Span> argumentsIn(const SourceText& text, Span span) {
    if (trimmed(text, span).empty()) {
        return {};
    }
    return splitOutsideBrackets(text, span, findOutsideBrackets(text, span, U";") == nowhere ? U',' : U';');
}

SourceText grouped(const SourceText& text, Span span) {
    span = trimmed(text, span);
    const bool single = !span.empty() && (numberEnd(text, span.from) >= span.to ||
                                          (span.to == span.from + 1 && isLetter(text[span.from])));
    return single ? text.slice(span) : U"(" + text.slice(span) + U")";
}

} // namespace extremum::notation
