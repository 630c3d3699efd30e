#include "core/formula/literal_reading.hpp"

#include "core/formula/lexicon/scanning.hpp"
#include "core/formula/parser.hpp"
#include "core/formula/statement/objective.hpp"
#include "core/formula/statement/variables.hpp"
#include "core/text/input_error.hpp"

#include <algorithm>

namespace extremum {
namespace {

using namespace notation;

/// The same tokens, in a spelling that no dialect claims.
std::string plainSpelling(const SourceText& typed, const Tokens& tokens,
                          const std::vector<std::string>& names) {
    using enum TokenKind;
    std::string text;
    for (std::size_t i = 0; i + 1 < tokens.list.size(); ++i) {
        const Token& token = tokens.list[i];
        const Token& next = tokens.list[i + 1];
        const bool factorFollows = next.kind == Variable || next.kind == Constant || next.kind == Index ||
                                   next.kind == Function || next.kind == Sum;
        switch (token.kind) {
        case Variable:
            text += names[token.slot] + (next.kind == Open ? "*" : "") + (factorFollows ? " " : "");
            break;
        case Function:
            text += (token.text == "log" ? "ln" : token.text) + (next.kind == Open ? "" : " ");
            break;
        case Constant:
        case Index: text += token.text + (factorFollows ? " " : ""); break;
        case Superscript: text += typed.utf8({token.position, token.position + token.text.size()}); break;
        case Open: text += "("; break;
        case Close: text += ")"; break;
        case Separator: text += "; "; break;
        case Plus:
        case Minus:
        case Comparison:
        case And:
        case Or:
        case Question:
        case Colon: text += (text.empty() ? "" : " ") + token.text + " "; break;
        default: text += token.text;
        }
    }
    return text;
}

bool readsAs(const ProblemText& text, const std::optional<Formula>& objective, std::optional<bool> maximize,
             const std::vector<ConstraintFormula>& constraints) {
    try {
        const ProblemReading reading = readProblem(text);
        return (!objective ||
                (reading.objective->computesAs(*objective) && reading.objective->maximize() == maximize)) &&
               std::ranges::equal(reading.constraints, constraints,
                                  [](const ReadConstraint& now, const ConstraintFormula& then) {
                                      return now.formula.g.computesAs(then.g);
                                  });
    } catch (const InputError&) {
        return false;
    }
}

std::optional<LiteralText> respelledOrRefused(const ProblemText& text) {
    LiteralText literal;
    const SourceText typed = SourceText::typed(text.objective ? text.objective->text : "");
    const Objective parts = readObjective(typed);
    const bool ofVector =
        parts.parameters.size() == 1 && NumberedName(parts.parameters[0]) == NumberedName("x");
    const Vocabulary vocabulary{.names = ofVector ? std::vector<std::string>() : parts.parameters};
    std::optional<Formula> objective;
    std::size_t dimension = 1;
    if (text.objective) {
        objective = readFunction(parts.formula, vocabulary);
        dimension = std::max(dimension, objective->dimension());
    }
    if (directionArrowEnd(typed, parts.directionPosition) != nowhere) {
        literal.maximize = parts.direction == Direction::Maximum;
    }
    std::vector<SourceText> rows;
    std::vector<ConstraintFormula> constraints;
    for (const TypedField& field : text.constraints) {
        const SourceText& row = rows.emplace_back(SourceText::typed(field.text));
        for (ConstraintFormula& one :
             trimmed(row).empty() ? std::vector<ConstraintFormula>() : readConstraint(row, {})) {
            dimension = std::max(dimension, one.g.dimension());
            constraints.push_back(std::move(one));
        }
    }
    if (readsAs(text, objective, literal.maximize, constraints)) {
        return std::nullopt;
    }
    const std::string sample = vocabulary.names.empty() ? firstUsualVariable(wordsIn(parts.formula)) : "x";
    const std::vector<std::string> names = usualNames(sample, 1, dimension);
    literal.objective = plainSpelling(typed, tokenize(parts.formula, vocabulary), names);
    for (const SourceText& row : rows) {
        literal.constraints.push_back(plainSpelling(row, tokenize(row, {}), names));
    }
    return literal;
}

} // namespace

std::optional<LiteralText> respelledLiterally(const ProblemText& text) {
    try {
        return respelledOrRefused(text);
    } catch (const InputError&) {
        return std::nullopt; // It was saved with a mistake in it, and gave no trials.
    }
}

std::string withLiteralLogarithms(const std::string& text) {
    std::string result = text;
    for (std::size_t at = result.size(); at-- > 0;) {
        const std::string_view rest = std::string_view(result).substr(at);
        const std::size_t end = std::min(rest.find_first_not_of("0123456789", 3), rest.size());
        const bool takesBase = rest.starts_with("log") && end > 3 && rest.substr(3, end - 3) != "2" &&
                               rest.substr(3, end - 3) != "10";
        const bool hasComma = rest.starts_with("log(") && rest.find(',') != std::string::npos;
        if (takesBase || hasComma) {
            result.replace(at, 3, "ln");
        } else if (rest.starts_with("exp2(") || rest.starts_with("exp10(")) {
            result.insert(at + 3, " ");
        }
    }
    return result;
}

} // namespace extremum
