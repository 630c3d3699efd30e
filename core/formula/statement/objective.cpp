#include "core/formula/statement/objective.hpp"

#include "core/formula/lexicon/functions.hpp"
#include "core/formula/lexicon/scanning.hpp"

#include <algorithm>
#include <optional>

namespace extremum::notation {
namespace {

struct DirectionWord {
    Direction direction;
    Span span;
    /// What is written under it.
    Span script;
};

std::optional<DirectionWord> directionWordAt(const SourceText& text, std::size_t at) {
    static const std::vector<std::pair<Direction, std::vector<std::u32string_view>>> spellings{
        {Direction::Minimum,
         {U"min", U"minimize", U"minimise", U"minimum", U"argmin", U"arg min", U"мин", U"мін", U"минимум",
          U"мінімум", U"минимизировать", U"мінімізувати", U"минимальное значение", U"наименьшее значение",
          U"мінімальне значення", U"найменше значення"}},
        {Direction::Maximum,
         {U"max", U"maximize", U"maximise", U"maximum", U"argmax", U"arg max", U"макс", U"максимум",
          U"максимизировать", U"максимізувати", U"максимальное значение", U"наибольшее значение",
          U"максимальне значення", U"найбільше значення"}},
        {Direction::Extremum, {U"extr", U"extremum", U"экстр", U"екстр", U"экстремум", U"екстремум"}}};
    for (const auto& [direction, phrases] : spellings) {
        const std::size_t end = longestPhraseEnd(text, at, phrases);
        if (end == nowhere) {
            continue;
        }
        if (text[end] != U'_') {
            return DirectionWord{direction, {at, end}};
        }
        const bool bracketed = isOpener(text[end + 1]);
        const std::size_t scriptEnd = bracketed ? nextAtDepth(text, end + 1) : end + 2;
        if (bracketed || !isLetterOrDigit(text[scriptEnd])) { // Otherwise it is a name such as max_load.
            return DirectionWord{
                direction, {at, scriptEnd}, bracketed ? Span{end + 2, scriptEnd - 1} : Span()};
        }
    }
    return std::nullopt;
}

/// Whether min or max is the function here, as in max(x, 1).
bool isCall(const SourceText& text, const DirectionWord& word) {
    const std::size_t opening = afterSpaces(text, word.span.to);
    const std::size_t closing = closingBracket(text, opening);
    if (findFunction(text.plain(word.span)) == nullptr || !isOpener(text[opening])) {
        return false;
    }
    return closing == nowhere || findOutsideBrackets(text, {opening + 1, closing}, U",;") != nowhere ||
           (opening == word.span.to && closing == opening + 2);
}

std::size_t afterAny(const SourceText& text, std::size_t at, Phrases phrases) {
    for (std::size_t end = 0; (end = phraseEnd(text, at, phrases)) != nowhere;) {
        at = afterBlanks(text, end);
    }
    return at;
}

/// "max", "Minimize:", "find the maximum of", «найти минимум функции».
std::optional<DirectionWord> leadingDirection(const SourceText& text) {
    const std::size_t start =
        afterAny(text, afterBlanks(text, 0), {U"find", U"the", U"найти", U"найдите", U"знайти", U"знайдіть"});
    std::optional<DirectionWord> word = directionWordAt(text, start);
    if (!word || isCall(text, *word)) {
        return std::nullopt;
    }
    word->span = {0, afterAny(text, afterBlanks(text, word->span.to),
                              {U":", U"of", U"the", U"value", U"function", U"целевой", U"целевую", U"функции",
                               U"функцию", U"цільової", U"цільову", U"функції", U"функцію"})};
    return word;
}

std::size_t arrowEnd(const SourceText& text, std::size_t at) {
    std::size_t end = at;
    while (isOneOf(text[end], U"-=")) {
        ++end;
    }
    return text[end] == U'→' || (text[end] == U'>' && end > at) ? end + 1 : nowhere;
}

/// "→ max", "(max)", or the bare word where copying has lost the arrow.
std::optional<DirectionWord> trailingDirection(const SourceText& text) {
    const std::size_t end = trimmed(text, text.whole()).to;
    for (std::size_t at = 1; at < end; at = nextAtDepth(text, at)) {
        const std::size_t arrow = arrowEnd(text, at);
        const bool bracketed = text[at] == U'(' && text[end - 1] == U')';
        if (arrow == nowhere && !bracketed && text[at] != U' ') {
            continue;
        }
        std::optional<DirectionWord> word =
            directionWordAt(text, afterBlanks(text, arrow == nowhere ? at + 1 : arrow));
        if (word && word->span.to + (bracketed ? 1 : 0) == end) {
            word->span = {at, text.size()};
            return word;
        }
    }
    return std::nullopt;
}

/// The names in "(a, b)". There are none if dots stand for some of them.
std::optional<std::vector<std::string>> parametersIn(const SourceText& text, Span inside) {
    std::vector<std::string> names;
    bool elided = false;
    for (const Span name : argumentsIn(text, inside)) {
        elided = elided || text[name.from] == U'.';
        if (text[name.from] != U'.' && (name.empty() || nameEnd(text, name.from) != name.to)) {
            return std::nullopt;
        }
        names.push_back(text.utf8(name));
    }
    return elided ? std::vector<std::string>() : names;
}

/// "x = 3" and "xy = 1" are equations. Any other name before "=" is the function's.
bool namesFunction(const SourceText& text, Span name) {
    const std::string letters = text.plain({name.from, lettersEnd(text, name.from)});
    const bool numbered = isDigit(text[name.to - 1]) || subscript(text[name.to - 1]) != 0;
    if (letters == "y" || letters == "u") {
        return !numbered && (letters == "y" || hasVariable(text, {name.to, text.size()}));
    }
    return letters == "z" || letters.find_first_not_of("xyzute") != nowhere;
}

void takeHeading(Objective& objective) {
    SourceText& text = objective.formula;
    const Span name{0, nameEnd(text, 0)};
    if (name.empty() || findFunction(text.plain(name)) != nullptr) {
        return;
    }
    std::size_t sign = afterSpaces(text, name.to);
    std::vector<std::string> parameters;
    if (text[sign] == U'(') {
        const std::size_t closing = closingBracket(text, sign);
        const auto names = closing == nowhere ? std::nullopt : parametersIn(text, {sign + 1, closing});
        if (!names) {
            return;
        }
        parameters = *names;
        sign = afterSpaces(text, closing + 1);
    } else if (!namesFunction(text, name)) {
        return;
    }
    if (text[sign] != U'=' || relationEnd(text, sign) != sign + 1) {
        return;
    }
    // Zmax, F_min and Z(max) say the direction too.
    std::string head = text.plain(name);
    if (const std::string only = parameters.size() == 1 ? SourceText::typed(parameters[0]).plain({0, 4}) : "";
        only == "min" || only == "max") {
        head = only;
        parameters.clear();
    }
    if (objective.direction == Direction::Unstated && (head.ends_with("min") || head.ends_with("max"))) {
        objective.direction = head.ends_with("min") ? Direction::Minimum : Direction::Maximum;
    }
    objective.functionName = text[afterSpaces(text, name.to)] == U'(' ? "" : text.plain(name);
    objective.parameters = std::move(parameters);
    text = text.from(afterBlanks(text, sign + 1));
}

void takeDirection(Objective& objective, const std::optional<DirectionWord>& word) {
    if (!word) {
        return;
    }
    SourceText& text = objective.formula;
    if (objective.direction != Direction::Unstated && objective.direction != word->direction) {
        text.fail(word->span.from, Text("both a minimum and a maximum are asked for. Leave one of them."));
    }
    objective.direction = word->direction;
    objective.directionPosition = text.origin(afterBlanks(text, word->span.from));
    if (findOutsideBrackets(text, word->script, U"∈<>≤≥") != nowhere) {
        objective.domain = text.slice(word->script);
    }
    text = trimmed(word->span.from == 0 ? text.from(word->span.to) : text.slice({0, word->span.from}));
}

} // namespace

std::size_t directionArrowEnd(const SourceText& text, std::size_t position) {
    const std::size_t arrow = arrowEnd(text, position);
    const auto word = arrow == nowhere ? std::nullopt : directionWordAt(text, afterBlanks(text, arrow));
    return word && !isCall(text, *word) ? word->span.to : nowhere;
}

bool statesDirection(const SourceText& text) {
    return leadingDirection(text) || trailingDirection(text);
}

bool isOnlyDirection(const SourceText& text) {
    const std::optional<DirectionWord> word = leadingDirection(text);
    return word && word->span.to >= text.size();
}

std::size_t labelEnd(const SourceText& text) {
    const std::size_t name = nameEnd(text, 0);
    const std::size_t colon = afterSpaces(text, name);
    return name > 0 && text[colon] == U':' && text[colon + 1] != U'=' ? afterBlanks(text, colon + 1) : 0;
}

Objective readObjective(const SourceText& text) {
    Objective objective{trimmed(text)};
    SourceText& formula = objective.formula;
    for (int pass = 0; pass < 2; ++pass) { // Either may come first: "max z = …" or "z = max …".
        takeDirection(objective, leadingDirection(formula));
        formula = formula.from(labelEnd(formula));
        if (objective.functionName.empty() && objective.parameters.empty()) {
            takeHeading(objective);
        }
    }
    takeDirection(objective, trailingDirection(formula));
    return objective;
}

} // namespace extremum::notation
