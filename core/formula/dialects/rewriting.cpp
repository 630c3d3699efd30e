#include "core/formula/dialects/rewriting.hpp"

#include "core/formula/lexicon/functions.hpp"

#include <algorithm>

namespace extremum::notation {
namespace {

SourceText filled(const SourceText& text, const CallRule& rule, const std::vector<Span>& arguments) {
    SourceText result;
    const auto append = [&](const Span* each) {
        for (std::size_t at = 0; at < rule.pattern.size(); ++at) {
            if (rule.pattern[at] != U'#') {
                result += SourceText(rule.pattern.substr(at, 1));
            } else {
                result += text.slice(each != nullptr ? *each : arguments[rule.pattern[++at] - U'1']);
            }
        }
    };
    if (rule.count != CallRule::anyCount) {
        append(nullptr);
        return result;
    }
    for (const Span& argument : arguments) {
        result += result.empty() ? U"(" : SourceText(rule.joint);
        append(&argument);
    }
    return result + U")";
}

/// Where the operand that ends at `end` begins.
std::size_t operandStart(const SourceText& text, std::size_t end) {
    std::size_t at = beforeSpaces(text, end);
    if (isCloser(text[at - 1])) {
        at = std::min(enclosingBracket(text, at - 1), at);
    }
    while (isLetterOrDigit(text[at - 1]) || isOneOf(text[at - 1], U"._") ||
           (text[at - 1] == U',' && isDigit(text[at]) && isDigit(text[at - 2]))) {
        --at;
    }
    return at;
}

bool followsFunction(const SourceText& text, std::size_t position) {
    const std::size_t end = beforeSpaces(text, position);
    std::size_t start = end;
    while (isLetter(text[start - 1])) {
        --start;
    }
    return findFunction(text.plain({start, end})) != nullptr;
}

} // namespace

bool isAmong(const SourceText& text, Span span, std::u32string_view words) {
    for (std::size_t start = 0; start < words.size();) {
        const std::size_t end = std::min(words.find(U' ', start), words.size());
        std::size_t at = span.from;
        if (end - start == span.to - span.from &&
            std::ranges::all_of(words.substr(start, end - start),
                                [&](char32_t letter) { return text[at++] == plainForm(letter); })) {
            return true;
        }
        start = end + 1;
    }
    return false;
}

bool respell(SourceText& text, std::span<const Respelling> table) {
    bool found = false;
    for (const auto& [typed, meant] : table) {
        for (std::size_t at = 0; (at = text.raw().find(typed, at)) != nowhere; found = true) {
            at = text.replace({at, at + typed.size()}, SourceText(meant));
        }
    }
    return found;
}

void renameCalls(SourceText& text, std::span<const Respelling> table) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const Span name{at, startsWord(text, at) ? nameEnd(text, at) : at};
        if (name.empty() || !isOpener(text[afterSpaces(text, name.to)])) {
            continue;
        }
        const auto known = std::ranges::find_if(
            table, [&](const Respelling& entry) { return isAmong(text, name, entry.typed); });
        if (known != table.end()) {
            text.replace(name, SourceText(known->meant));
        }
    }
}

void rewriteCalls(SourceText& text, std::span<const CallRule> rules) {
    // From the end, so that a call is rewritten after those inside it, and its result is not read again.
    for (std::size_t at = text.size(); at-- > 0;) {
        const Span name{at, startsWord(text, at) ? nameEnd(text, at) : at};
        for (const CallRule& rule : name.empty() ? std::span<const CallRule>() : rules) {
            const std::size_t opening = afterSpaces(text, name.to);
            const std::size_t closing =
                isAmong(text, name, rule.names) ? closingBracket(text, opening) : nowhere;
            if (closing == nowhere) {
                continue;
            }
            const std::vector<Span> arguments = argumentsIn(text, {opening + 1, closing});
            if (rule.count == CallRule::anyCount ? !arguments.empty() : arguments.size() == rule.count) {
                text.replace({at, closing + 1}, filled(text, rule, arguments));
                break;
            }
        }
    }
}

void groupPowersFromLeft(SourceText& text, Notes& notes) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = text[at] == U'^' ? operandEnd(text, at + 1) : at;
        if (end > at + 1 && text[afterSpaces(text, end)] == U'^') {
            const Span power{operandStart(text, at), end};
            text.replace(power, U"(" + text.slice(power) + U")");
            ++at;
            addNote(notes, Text("a^b^c is read as (a^b)^c, as MATLAB and spreadsheets read it."));
        }
    }
}

void resolveHiddenBrackets(SourceText& text, std::size_t opening, std::size_t closing) {
    const Span inside = trimmed(text, {opening + 1, closing});
    const bool isOperand =
        isOneOf(previousCharacter(text, opening), U"^_/√") || followsFunction(text, opening);
    const bool carriesScript = isOneOf(text[afterSpaces(text, closing + 1)], U"^_");
    const bool oneTerm = findOutsideBrackets(text, {inside.from + 1, inside.to}, U"+-") == nowhere;
    const bool isFunction = findFunction(text.plain(inside)) != nullptr;
    const bool hasRelation = !relationsIn(text, inside).empty();
    if (inside.empty() || isFunction || (!isOperand && (hasRelation || (carriesScript && oneTerm)))) {
        const bool joins = isLetterOrDigit(text[opening - 1]) && !inside.empty();
        text.replace({opening, closing + 1}, (joins ? U" " : U"") + text.slice(inside));
    } else {
        text.replace({closing, closing + 1}, U")");
        text.replace({opening, opening + 1}, U"(");
    }
}

} // namespace extremum::notation
