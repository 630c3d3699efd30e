#include "core/formula/dialects/dialects.hpp"
#include "core/formula/dialects/rewriting.hpp"
#include "core/formula/lexicon/functions.hpp"

#include <array>
#include <optional>

namespace extremum::notation {
namespace {

/// A function as a program defines it.
struct Definition {
    Span parameters;
    Span body;
};

bool startsComment(const SourceText& text, std::size_t at) {
    // Elsewhere // and % may be a division and a remainder.
    const char32_t before = previousCharacter(text, at);
    const bool afterStatement = before == 0 || isOneOf(before, U";{\n");
    const bool importsLibrary =
        (before == 0 || before == U'\n') &&
        phraseEnd(text, at, {U"import", U"from numpy", U"from math", U"from sympy"}) != nowhere;
    return text[at] == U'#' || importsLibrary || text.raw().substr(at).starts_with(U"```") ||
           (afterStatement && (text[at] == U'%' || (text[at] == U'/' && text[at + 1] == U'/')));
}

void dropComments(SourceText& text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::u32string_view rest = text.raw().substr(at);
        const std::u32string_view closer = rest.starts_with(U"/*") ? U"*/" : U"\"\"\"";
        const std::size_t closing =
            rest.starts_with(U"/*") || rest.starts_with(closer) ? rest.find(closer, closer.size()) : nowhere;
        if (closing != nowhere) {
            text.replace({at, at + closing + closer.size()}, U" ");
        } else if (startsComment(text, at)) {
            text.replace({at, lineEnd(text, at)}, U" ");
        } else if (rest.starts_with(U"...\n") && isOneOf(previousCharacter(text, at), U"+-*/")) {
            text.replace({at, at + 4}, U" "); // MATLAB goes on on the next line.
        }
    }
    const std::size_t start = afterBlanks(text, 0);
    if (const std::size_t prompt = phraseEnd(text, start, {U">>>", U">>"}); prompt != nowhere) {
        text.erase({start, prompt});
    }
    respell(text, std::to_array<Respelling>({{U"`", U""}}));
}

/// Past "f =", "const f =" or "f <-".
std::size_t afterAssignment(const SourceText& text, std::size_t start) {
    const std::size_t keyword = phraseEnd(text, start, {U"const", U"let", U"var", U"auto"});
    const std::size_t name = keyword == nowhere ? start : afterSpaces(text, keyword);
    const std::size_t sign = afterSpaces(text, nameEnd(text, name));
    const std::size_t end = text[sign + 1] == U'>' ? nowhere : phraseEnd(text, sign, {U"=", U"<-", U":="});
    return sign > name && end != nowhere ? afterSpaces(text, end) : start;
}

[[noreturn]] void refuseSteps(const SourceText& text, std::size_t position) {
    text.fail(position,
              Text("this function is computed in several steps, and only one expression can be read. "
                   "Put the steps into the expression after “return”."));
}

/// Python's def, and the functions of C, Java and JavaScript.
std::optional<Definition> definitionWithReturn(const SourceText& text) {
    std::size_t keyword = 0;
    while (keyword < text.size() && phraseEnd(text, keyword, {U"return"}) == nowhere) {
        ++keyword;
    }
    if (keyword == text.size()) {
        return std::nullopt;
    }
    Definition definition{.body = {lettersEnd(text, keyword), text.size()}};
    if (afterBlanks(text, 0) < keyword) {
        const std::size_t opening = text.raw().find(U'(');
        const std::size_t closing = closingBracket(text, opening);
        const std::size_t start = closing < keyword ? text.raw().find_first_of(U":{", closing) : nowhere;
        if (start > keyword || afterBlanks(text, start + 1) != keyword) {
            refuseSteps(text, start > keyword ? 0 : afterBlanks(text, start + 1));
        }
        definition.parameters = {opening + 1, closing};
        definition.body.to =
            text[start] == U'{' ? std::min(closingBracket(text, start), text.size()) : text.size();
    }
    return definition;
}

/// MATLAB's "function y = f(x)", with its "y = …" and "end".
std::optional<Definition> matlabFunction(const SourceText& text, std::size_t start) {
    const std::size_t keyword = phraseEnd(text, start, {U"function"});
    const std::size_t name = keyword == nowhere ? nowhere : afterAssignment(text, afterSpaces(text, keyword));
    const std::size_t opening = name == nowhere ? nowhere : afterSpaces(text, nameEnd(text, name));
    const std::size_t closing = closingBracket(text, opening);
    if (closing == nowhere) {
        return std::nullopt;
    }
    const std::size_t body = afterAssignment(text, afterBlanks(text, closing + 1));
    const std::size_t end =
        std::min(findPhrase(text, {body, text.size()}, {U"end", U"endfunction"}), text.size());
    if (const std::size_t semicolon = findOutsideBrackets(text, {body, end}, U";");
        semicolon != nowhere && afterBlanks(text, semicolon + 1) < end) {
        refuseSteps(text, body);
    }
    return Definition{{opening + 1, closing}, {body, end}};
}

bool mentions(const SourceText& text, Span span, Span name) {
    for (std::size_t at = span.from; at < span.to; ++at) {
        if (startsWord(text, at) && text.plain({at, nameEnd(text, at)}) == text.plain(name)) {
            return true;
        }
    }
    return false;
}

/// "x => x*x" and "(x, y) -> x*y", which are otherwise a comparison and a direction.
std::optional<Definition> arrowFunction(const SourceText& text, std::size_t start) {
    const bool listed = text[start] == U'(';
    const std::size_t end = listed ? nextAtDepth(text, start) : nameEnd(text, start);
    const Span parameters = listed ? Span{start + 1, end - 1} : Span{start, end};
    const std::size_t body = phraseEnd(text, afterSpaces(text, end), {U"=>", U"->", U"↦"});
    const std::size_t first = afterSpaces(text, parameters.from);
    const bool onlyNames = findOutsideBrackets(text, parameters, U"+-*/^") == nowhere;
    const bool isDirection = body != nowhere &&
                             phraseEnd(text, afterSpaces(text, body), {U"min", U"max", U"extr"}) != nowhere &&
                             text[afterSpaces(text, body) + 3] != U'(';
    if (body == nowhere || isDirection || !onlyNames ||
        !mentions(text, {body, text.size()}, {first, nameEnd(text, first)})) {
        return std::nullopt;
    }
    return Definition{parameters, {body, text.size()}};
}

/// lambda x:, @(x), function(x), and Mathematica's f[x_] :=.
std::optional<Definition> anonymousFunction(const SourceText& text, std::size_t start, Role role) {
    if (const std::size_t keyword = phraseEnd(text, start, {U"lambda"}); keyword != nowhere) {
        const std::size_t colon = findOutsideBrackets(text, {keyword, text.size()}, U":");
        return colon == nowhere ? std::nullopt
                                : std::optional(Definition{{keyword, colon}, {colon + 1, text.size()}});
    }
    const std::size_t mark = phraseEnd(text, start, {U"@", U"function"});
    const std::size_t opening = afterSpaces(text, mark == nowhere ? nameEnd(text, start) : mark);
    const std::size_t closing = closingBracket(text, opening);
    if (closing != nowhere && mark != nowhere) {
        return Definition{{opening + 1, closing}, {closing + 1, text.size()}};
    }
    if (closing != nowhere && opening > start) {
        const std::size_t sign = afterSpaces(text, closing + 1);
        const std::size_t body = phraseEnd(text, sign, {U":=", U"="});
        if (body != nowhere && (text[sign] == U':' || text[closing - 1] == U'_')) {
            return Definition{{opening + 1, closing}, {body, text.size()}};
        }
    }
    return role == Role::Objective ? arrowFunction(text, start) : std::nullopt;
}

/// The name in "x", "x: float", "x_", "a=1" or "const double* x".
Span parameterName(const SourceText& text, Span parameter) {
    Span name;
    for (std::size_t at = parameter.from; at < parameter.to; ++at) {
        if (isOneOf(text[at], U"=[") || (text[at] == U':' && text[at + 1] != U':' && text[at - 1] != U':')) {
            break;
        }
        if (isLetter(text[at]) && at >= name.to) {
            name = {at, nameEnd(text, at)};
        }
    }
    name.to -= text[name.to - 1] == U'_' ? 1 : 0;
    return name;
}

/// As "f(x, y) = body". A parameter with a default is a constant, and is replaced by its value.
SourceText withHeading(const SourceText& text, const Definition& definition, Role role) {
    SourceText body = text.slice(definition.body);
    SourceText names;
    for (const Span parameter : argumentsIn(text, definition.parameters)) {
        const Span name = parameterName(text, parameter);
        const std::size_t sign = findOutsideBrackets(text, parameter, U"=");
        if (sign == nowhere) {
            names += (names.empty() ? U"" : U", ") + text.slice(name);
            continue;
        }
        for (std::size_t at = body.size(); at-- > 0;) {
            if (startsWord(body, at) && body.utf8({at, nameEnd(body, at)}) == text.utf8(name)) {
                body.replace({at, nameEnd(body, at)}, U"(" + text.slice({sign + 1, parameter.to}) + U")");
            }
        }
    }
    return names.empty() ? body : (role == Role::Objective ? U"f(" : U"g(") + names + U") = " + trimmed(body);
}

} // namespace

void normaliseDefinition(SourceText& text, Reading& reading) {
    if (reading.role == Role::Value) {
        return;
    }
    dropComments(text);
    const std::size_t first = afterBlanks(text, 0);
    const std::size_t start = afterAssignment(text, first);
    std::optional<Definition> definition = definitionWithReturn(text);
    const bool isMatlab = text[start] == U'@' || (!definition && (definition = matlabFunction(text, first)));
    definition = definition ? definition : anonymousFunction(text, start, reading.role);
    if (definition) {
        text = withHeading(text, *definition, reading.role);
        reading.isCode = true;
    }
    if (isMatlab) {
        groupPowersFromLeft(text, reading.notes);
    }
}

} // namespace extremum::notation
