#include "core/formula/constraint.hpp"

#include "core/formula/lexicon/functions.hpp"
#include "core/formula/parser.hpp"
#include "core/formula/problem_reader.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

using notation::Condition;
using notation::Expression;
using notation::ExpressionBuilder;
using notation::TokenKind;

/// A constraint before it is compiled.
struct Requirement {
    Expression g;
    bool equality = false;
    bool reversed = false;
    std::string relation;
    bool isUnion = false;
};

std::vector<Requirement> requirementsOf(const Expression& expression, ExpressionBuilder& builder);

std::vector<Requirement> linksOf(const Condition& chain, ExpressionBuilder& builder) {
    std::vector<Requirement> links;
    for (std::size_t i = 0; i < chain.relations.size(); ++i) {
        const std::string& sign = chain.relations[i].text;
        if (sign == "≠" || chain.parts[i].condition || chain.parts[i + 1].condition) {
            throw InputError(Text("a constraint compares two numbers by ≤, ≥ or =."), {},
                             chain.relations[i].position);
        }
        const bool reversed = sign == ">" || sign == "≥";
        const Expression& lesser = chain.parts[reversed ? i + 1 : i];
        const Expression& greater = chain.parts[reversed ? i : i + 1];
        Requirement link{lesser, sign == "=", !lesser.usesVariable || (reversed && greater.usesVariable)};
        if (greater.echo != "0") {
            link.g = lesser.echo == "0" ? builder.negate(greater)
                                        : builder.arithmetic(lesser, TokenKind::Minus, greater);
        }
        const char* loose = reversed ? " ≥ " : " ≤ ";
        link.relation = chain.parts[i].echo + (link.equality ? " = " : loose) + chain.parts[i + 1].echo;
        links.push_back(std::move(link));
    }
    return links;
}

/// One function that is ≤ 0 exactly where all of them hold.
Expression worstOf(const std::vector<Requirement>& all, ExpressionBuilder& builder) {
    std::vector<Expression> excesses;
    excesses.reserve(all.size());
    for (const Requirement& one : all) {
        excesses.push_back(one.equality ? builder.call(*notation::findFunction("abs"), {one.g}) : one.g);
    }
    return excesses.size() == 1 ? excesses[0] : builder.call(*notation::findFunction("max"), excesses);
}

std::string jointRelation(const std::vector<Requirement>& all) {
    std::string text;
    for (const Requirement& one : all) {
        text += (text.empty() ? "" : " and ") +
                (one.isUnion && all.size() > 1 ? "(" + one.relation + ")" : one.relation);
    }
    return all.size() == 1 ? text : "(" + text + ")";
}

Requirement unionOf(const std::vector<Requirement>& left, const std::vector<Requirement>& right,
                    ExpressionBuilder& builder) {
    Requirement result{.relation = jointRelation(left) + " or " + jointRelation(right), .isUnion = true};
    result.equality = left.size() == 1 && right.size() == 1 && left[0].equality && right[0].equality;
    if (result.equality) { // A product stays smooth, and changes its sign where a factor does.
        result.g = builder.arithmetic(left[0].g, TokenKind::Times, right[0].g);
    } else {
        result.g = builder.call(*notation::findFunction(notation::unionFunction),
                                {worstOf(left, builder), worstOf(right, builder)});
        result.g.echo.replace(0, notation::unionFunction.size(), "min");
    }
    return result;
}

std::vector<Requirement> requirementsOf(const Expression& expression, ExpressionBuilder& builder) {
    if (!expression.condition) {
        throw InputError(Text("Each part that “and” or “or” joins must be a comparison, and %1 is not one.")
                             .with(expression.echo));
    }
    const Condition& condition = *expression.condition;
    if (condition.kind == TokenKind::Comparison) {
        return linksOf(condition, builder);
    }
    std::vector<Requirement> left = requirementsOf(condition.parts[0], builder);
    const std::vector<Requirement> right = requirementsOf(condition.parts[1], builder);
    if (condition.kind == TokenKind::Or) {
        return {unionOf(left, right, builder)};
    }
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

} // namespace

std::vector<ConstraintFormula> readConstraint(const notation::SourceText& text,
                                              notation::Vocabulary vocabulary) {
    notation::Parser parser(text, std::move(vocabulary));
    // In "x < 1 ? a : b <= 0" the last comparison would pass for a value of 0 or 1.
    const Expression whole = parser.disjunction();
    parser.expectEnd();
    const std::vector<Requirement> requirements =
        whole.condition ? requirementsOf(whole, parser.builder())
                        : std::vector<Requirement>{{.g = whole, .relation = whole.echo + " ≤ 0"}};
    std::vector<ConstraintFormula> constraints;
    constraints.reserve(requirements.size());
    for (const Requirement& one : requirements) {
        constraints.push_back(
            {Formula(parser, one.g), one.equality, one.reversed, one.relation, one.isUnion});
    }
    return constraints;
}

std::vector<ConstraintFormula> readConstraint(std::string_view text) {
    std::vector<ConstraintFormula> constraints;
    for (ReadConstraint& constraint : readProblem({.constraints = {{std::string(text)}}}).constraints) {
        constraints.push_back(std::move(constraint.formula));
    }
    return constraints;
}

} // namespace extremum
