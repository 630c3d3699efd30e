#include "core/formula/constraint.hpp"

#include "core/formula/parser.hpp"
#include "core/text/input_error.hpp"

namespace extremum {

std::vector<ConstraintFormula> readConstraint(std::string_view text) {
    using notation::TokenKind;
    notation::Parser parser(text, {});
    const notation::Parser::Chain chain = parser.chain();
    // "x < 1 and x > 0" or "x < 1 ? a : b" would otherwise pass as a bare g of value 0 or 1.
    parser.expectEnd();

    std::vector<ConstraintFormula> constraints;
    if (chain.relations.empty()) {
        if (chain.sides[0].binding == notation::Binding::Relation ||
            chain.sides[0].binding == notation::Binding::Logic) {
            throw InputError(
                Text("Write each comparison as a constraint of its own, without brackets around it."));
        }
        constraints.push_back({Formula(parser, chain.sides[0])});
    }
    for (std::size_t i = 0; i < chain.relations.size(); ++i) {
        const std::string& sign = chain.relations[i].text;
        if (sign == "≠") {
            throw InputError(Text("a constraint takes ≤, ≥ or =."), {}, chain.relations[i].position);
        }
        const bool reversed = sign == ">" || sign == "≥";
        const notation::Expression& lesser = chain.sides[reversed ? i + 1 : i];
        const notation::Expression& greater = chain.sides[reversed ? i : i + 1];
        const notation::Expression g = greater.echo == "0" ? lesser
                                       : lesser.echo == "0"
                                           ? parser.builder().negate(greater)
                                           : parser.builder().arithmetic(lesser, TokenKind::Minus, greater);
        constraints.push_back(
            {Formula(parser, g), sign == "=", !lesser.usesVariable || (reversed && greater.usesVariable)});
    }
    return constraints;
}

} // namespace extremum
