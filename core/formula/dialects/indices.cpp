#include "core/formula/dialects/indices.hpp"

#include "core/formula/dialects/rewriting.hpp"
#include "core/formula/lexicon/functions.hpp"
#include "core/math/limits.hpp"

#include <algorithm>
#include <optional>
#include <set>

namespace extremum::notation {
namespace {

/// Far beyond any index or limit of a sum, and far from overflow.
constexpr long largestIndex = 1'000'000;

/// The value of whole numbers joined by + − * and brackets; nothing for any other text.
std::optional<long> wholeValue(const SourceText& text, Span span, int depth = 0) {
    long sum = 0;
    long term = 1;
    bool hasFactor = false;
    for (std::size_t at = afterSpaces(text, span.from); at < span.to; at = afterSpaces(text, at)) {
        if (isOneOf(text[at], U"+-")) {
            sum += hasFactor ? term : 0;
            term = (hasFactor ? 1 : term) * (text[at++] == U'-' ? -1 : 1);
            hasFactor = false;
            continue;
        }
        if (hasFactor && text[at] == U'*') {
            at = afterSpaces(text, at + 1);
        } else if (hasFactor && !isOpener(text[at])) {
            return std::nullopt;
        }
        const std::size_t end = isOpener(text[at]) ? nextAtDepth(text, at) : digitsEnd(text, at);
        std::optional<long> factor;
        if (isOpener(text[at]) && depth < 8) {
            factor = wholeValue(text, {at + 1, end - 1}, depth + 1);
        } else if (isDigit(text[at]) && end - at < 7) {
            factor = std::stol(text.plain({at, end}));
        }
        if (!factor || end > span.to || std::abs(static_cast<double>(term) * *factor) > largestIndex) {
            return std::nullopt;
        }
        term *= *factor;
        hasFactor = true;
        at = end;
    }
    return hasFactor && std::abs(sum + term) <= largestIndex ? std::optional(sum + term) : std::nullopt;
}

bool isFixedWord(const SourceText& text, Span word) {
    return !hasVariable(text, word) || isAmong(text, word, U"sum and or in on на range");
}

/// The letters that end at `position`.
Span wordBefore(const SourceText& text, std::size_t position) {
    std::size_t start = position;
    while (isLetter(text[start - 1])) {
        --start;
    }
    return {start, position};
}

/// Whether the letter at `at` is one of the lone ones, and not part of a longer name.
bool standsAlone(const SourceText& text, std::size_t at) {
    const Span word{wordBefore(text, at).from, lettersEnd(text, at)};
    // In "kx" and "xk" it is a factor or an index; in "sin" it is neither.
    return word.to - word.from == 1 || (word.to - word.from == 2 && !isFixedWord(text, word));
}

/// The end of the product that follows a ∑.
std::size_t termEnd(const SourceText& text, std::size_t start) {
    std::size_t at = afterSpaces(text, start);
    for (bool operandDue = true; at < text.size();) {
        const char32_t character = text[at];
        const bool decimalComma = character == U',' && isDigit(text[at - 1]) && isDigit(text[at + 1]);
        if (isCloser(character) || relationEnd(text, at) > at || (!operandDue && isOneOf(character, U"+-")) ||
            (isOneOf(character, U",;→?:\n") && !decimalComma)) {
            break;
        }
        const std::size_t bar =
            character == U'|' ? findOutsideBrackets(text, {at + 1, text.size()}, U"|") : nowhere;
        operandDue = isOneOf(character, U"+-*/^") || (operandDue && character == U' ');
        at = bar != nowhere ? bar + 1 : std::max(numberEnd(text, at), nextAtDepth(text, at));
    }
    return at;
}

struct Repetition {
    Span whole;
    Span index;
    Span first;
    Span last;
    Span term;
    bool multiplies = false;
};

/// ∑_(k=1)^5 term, with the limits in either order.
Repetition bigOperatorAt(const SourceText& text, std::size_t position) {
    Repetition found{.multiplies = text[position] == U'∏'};
    std::size_t at = afterSpaces(text, position + 1);
    while ((text[at] == U'_' && found.index.empty()) || (text[at] == U'^' && found.last.empty())) {
        const std::size_t start = afterSpaces(text, at + 1);
        const bool bracketed = isOpener(text[start]);
        const std::size_t end =
            bracketed ? nextAtDepth(text, start) : std::max(digitsEnd(text, start), start + 1);
        const Span script = bracketed ? Span{start + 1, end - 1} : Span{start, end};
        if (text[at] == U'^') {
            found.last = script;
        } else if (const std::vector<Span> sides = splitOutsideBrackets(text, script, U'=');
                   sides.size() == 2) {
            found.index = sides[0];
            found.first = sides[1];
        }
        at = afterSpaces(text, end);
    }
    if (found.index.empty() || found.first.empty() || found.last.empty()) {
        text.fail(position, Text("a sum or a product needs its index and both limits, as in ∑_(k=1)^5."));
    }
    found.term = {at, termEnd(text, at)};
    found.whole = {position, found.term.to};
    return found;
}

std::optional<Repetition> repetitionAt(const SourceText& text, std::size_t at) {
    if (isOneOf(text[at], U"∑∏")) {
        return bigOperatorAt(text, at);
    }
    const std::size_t opening = phraseEnd(text, at, {U"sum"});
    const std::size_t closing = closingBracket(text, opening);
    const std::vector<Span> parts =
        closing == nowhere ? std::vector<Span>() : argumentsIn(text, {opening + 1, closing});
    if (parts.size() == 1) {
        text.fail(at,
                  Text("a whole vector cannot be summed, since its length is not known. Write the sum over "
                       "its elements, as in sum(k, 1, 3, x_k^2)."));
    }
    return parts.size() == 4
               ? std::optional(Repetition{{at, closing + 1}, parts[0], parts[1], parts[2], parts[3]})
               : std::nullopt;
}

SourceText writtenOut(const SourceText& text, const Repetition& repetition) {
    const std::optional<long> first = wholeValue(text, repetition.first);
    const std::optional<long> last = wholeValue(text, repetition.last);
    if (!first || !last || repetition.index.to != repetition.index.from + 1) {
        text.fail(
            first ? repetition.last.from : repetition.first.from,
            Text("the limits must be whole numbers here, since they say which variables there are. Put a "
                 "number in place of a letter such as n."));
    }
    if (*first > *last) {
        return repetition.multiplies ? U"(1)" : U"(0)";
    }
    const SourceText joint = repetition.multiplies ? U"*(" : U" + (";
    SourceText all = U"(";
    for (long value = *first; value <= *last && all.size() <= 5 * limits::formulaLength; ++value) {
        const SourceText term = withIndex(text.slice(repetition.term), text[repetition.index.from], value);
        all += (value == *first ? U"(" : joint) + term + U")";
    }
    return all + U")";
}

void resolveRepetitions(SourceText& text) {
    // From the outside in, since an inner limit may use an outer index.
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::optional<Repetition> found = repetitionAt(text, at);
        if (!found) {
            continue;
        }
        const SourceText term = text.slice(found->term);
        if (found->multiplies || usesIndex(term, text[found->index.from])) {
            text.replace(found->whole, writtenOut(text, *found));
        } else if (text[at] == U'∑') {
            text.replace(found->whole, U" sum(" + text.slice(found->index) + U"; " +
                                           text.slice(found->first) + U"; " + text.slice(found->last) +
                                           U"; " + term + U")");
            ++at;
        }
    }
}

/// A name with a whole number in brackets after it.
struct Element {
    Span name;
    std::size_t end;
    long index;
    bool square;
};

void numberElements(SourceText& text, Notes& notes) {
    std::vector<Element> elements;
    std::set<std::string> bare;
    std::set<std::string> numbered;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const Span name{at, startsWord(text, at) ? lettersEnd(text, at) : at};
        if (name.empty() || isFixedWord(text, name)) {
            continue;
        }
        const std::size_t opening = afterSpaces(text, name.to);
        const bool square = text[opening] == U'[';
        const bool round = text[opening] == U'(' && name.to == name.from + 1 && !isOneOf(text[at], U"fg");
        const std::size_t closing = square || round ? closingBracket(text, opening) : nowhere;
        const Span inside{opening + 1, closing};
        const std::optional<long> index = closing == nowhere ? std::nullopt : wholeValue(text, inside);
        if (index && *index < 0 && square) {
            text.fail(inside.from,
                      Text("an index cannot be negative, since the number of variables is not known."));
        }
        // A bracket within the round one is left by an index that was replaced with its value.
        if (index && *index >= 0 &&
            (square || text[inside.from] == U'(' || isWholeNumber(text, trimmed(text, inside)))) {
            elements.push_back({name, closing + 1, *index, square});
            numbered.insert(text.plain(name));
        } else if (nameEnd(text, at) == name.to) {
            bare.insert(text.plain(name));
        }
    }
    std::ranges::reverse(elements); // So that a rewrite moves none that is still to come.
    for (const auto& [name, end, index, square] : elements) {
        const bool alsoBare = bare.contains(text.plain(name));
        if (square && alsoBare) {
            text.fail(name.from, Text("%1 stands both alone and with an index. Write %1%2 for a numbered "
                                      "variable throughout, or %1*%2 for a product.")
                                     .with(text.utf8(name), index));
        }
        const bool besideLetters = bare.contains("x") || bare.contains("y") || numbered.size() > 1;
        if (!square && (alsoBare || (isAmong(text, name, U"x y z") && besideLetters))) {
            addNote(notes, Text("%1(%2) is read as the product %1·%2. A numbered variable is written %1%2.")
                               .with(text.utf8(name), index));
        } else {
            text.replace({name.to, end},
                         SourceText::number(index) + (isLetterOrDigit(text[end]) ? U" " : U""));
        }
    }
}

} // namespace

void simplifySubscripts(SourceText& text) {
    for (std::size_t at = text.size(); at-- > 0;) {
        if (text[at] != U'_') {
            continue;
        }
        if (isCloser(text[at - 1]) && isLetter(text[at - 2]) && isOpener(text[at - 3])) {
            at = text.replace({at - 3, at}, text.slice({at - 2, at - 1}));
        }
        const Span stem = wordBefore(text, beforeSpaces(text, at));
        const std::size_t opening = afterSpaces(text, at + 1);
        const std::size_t closing = closingBracket(text, opening);
        if (stem.empty() || closing == nowhere || text.plain(stem).ends_with("log")) {
            continue;
        }
        SourceText script;
        for (const Span part : splitOutsideBrackets(text, {opening + 1, closing}, U',')) {
            const std::optional<long> value = wholeValue(text, part);
            if (part.empty() || (value ? *value < 0 : nameEnd(text, part.from) < part.to)) {
                script = {};
                break;
            }
            script += U"_" + (value ? SourceText::number(*value) : text.slice(part));
        }
        if (!script.empty()) {
            text.replace({stem.to, closing + 1}, script + (isLetterOrDigit(text[closing + 1]) ? U" " : U""));
        }
    }
}

bool usesIndex(const SourceText& text, char32_t letter) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const Span stem = isOneOf(text[at], U"_[(") ? wordBefore(text, at) : Span();
        const bool inRoundBrackets =
            text[at] == U'(' && text[at + 1] == letter && text[at + 2] == U')' && stem.to == stem.from + 1;
        if (!(isOneOf(text[at], U"_[") || inRoundBrackets) || stem.empty() || isFixedWord(text, stem)) {
            continue;
        }
        const std::size_t start = text[at] == U'_' ? at + 1 : at;
        const std::size_t end = isOpener(text[start]) ? nextAtDepth(text, start) : start + 1;
        for (std::size_t inner = start; inner < end; ++inner) {
            if (text[inner] == letter && standsAlone(text, inner)) {
                return true;
            }
        }
    }
    return false;
}

SourceText withIndex(SourceText text, char32_t letter, long value) {
    const SourceText original = text;
    for (std::size_t at = original.size(); at-- > 0;) {
        if (original[at] != letter || !standsAlone(original, at)) {
            continue;
        }
        const SourceText number = SourceText::number(value);
        const bool bare =
            original[at - 1] == U'_' || (isOpener(original[at - 1]) && isCloser(original[at + 1]));
        const bool afterFactor = isLetter(original[at - 1]);
        text.replace({at, at + 1}, bare ? number + (isLetterOrDigit(original[at + 1]) ? U" " : U"")
                                        : (afterFactor ? U" (" : U"(") + number + U")");
    }
    return text;
}

void normaliseIndices(SourceText& text, Notes& notes) {
    resolveRepetitions(text);
    simplifySubscripts(text);
    numberElements(text, notes);
}

} // namespace extremum::notation
