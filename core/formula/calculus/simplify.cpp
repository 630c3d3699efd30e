#include "core/formula/calculus/simplify.hpp"

#include "core/text/number_format.hpp"

#include <algorithm>
#include <map>

namespace extremum::calculus {
namespace {

constexpr std::size_t longestText = 600;
constexpr std::size_t mostTerms = 60;

struct TooLong {};

/// Something that is not multiplied out. They are written in this order: π·x·(x + 1)·sin(x).
struct Factor {
    enum class Kind { Constant, Variable, Bracket, Call };

    Kind kind;
    std::size_t number;
    std::string text;
    /// It has an exponent of its own, and needs brackets to take another.
    bool isPower = false;

    auto operator<=>(const Factor&) const = default;
};

/// Factors with their exponents.
using Monomial = std::map<Factor, int>;
/// Monomials with their coefficients.
using Polynomial = std::map<Monomial, double>;

/// A size as a decimal if that is short, or else as the fraction that it has come from.
std::pair<std::string, std::string> fractionOf(double size) {
    const auto rounded = [](double value, int digits) { return formatNumber(value, digits); };
    for (int denominator = 2; rounded(size, 13) != rounded(size, 8) && denominator <= 10'000; ++denominator) {
        if (const double numerator = std::round(size * denominator);
            numerator < 1e6 && std::abs(numerator / denominator - size) <= 1e-14 * size) {
            return {rounded(numerator, 13), std::to_string(denominator)};
        }
    }
    return {rounded(size, 13), "1"};
}

std::string productText(const std::string& number, const Monomial& monomial, int side) {
    std::string text = number == "1" ? "" : number;
    for (const auto& [factor, exponent] : monomial) {
        if (const int power = side * exponent; power > 0) {
            text += (text.empty() ? "" : "·") +
                    (factor.isPower && power > 1 ? "(" + factor.text + ")" : factor.text);
            text += power > 1 ? "^" + std::to_string(power) : "";
        }
    }
    return text.empty() ? "1" : text;
}

std::string termText(const Monomial& monomial, double size) {
    const auto [numerator, denominator] = fractionOf(size);
    std::string above = productText(numerator, monomial, 1);
    const std::string below = productText(denominator, monomial, -1);
    const auto divisors =
        std::ranges::count_if(monomial, [](const auto& factor) { return factor.second < 0; });
    if (below == "1") {
        return above;
    }
    return above + "/" + (divisors + (denominator == "1" ? 0 : 1) > 1 ? "(" + below + ")" : below);
}

int degreeOf(const Monomial& monomial) {
    int degree = 0;
    for (const auto& [factor, exponent] : monomial) {
        degree += factor.kind == Factor::Kind::Constant ? 0 : std::abs(exponent);
    }
    return degree;
}

std::string textOf(const Polynomial& sum) {
    std::vector<std::pair<Monomial, double>> terms(sum.begin(), sum.end());
    std::ranges::stable_sort(terms, std::greater(), [](const auto& term) { return degreeOf(term.first); });
    if (terms.size() == 2 && terms[0].second < 0 && terms[1].second > 0) { // 1 − x, rather than −x + 1.
        std::swap(terms[0], terms[1]);
    }
    std::string text;
    for (const auto& [monomial, coefficient] : terms) {
        if (!text.empty()) {
            text += coefficient < 0 ? " − " : " + ";
        } else if (coefficient < 0) {
            text += "−";
        }
        text += termText(monomial, std::abs(coefficient));
    }
    if (text.size() > 2 * longestText) {
        throw TooLong();
    }
    return text.empty() ? "0" : text;
}

void addTerm(Polynomial& sum, const Monomial& monomial, double coefficient) {
    const double before = sum[monomial];
    sum[monomial] += coefficient;
    // Terms that cancel may leave a rounding error.
    if (std::abs(sum[monomial]) <= 1e-14 * std::abs(before)) {
        sum.erase(monomial);
    }
    if (sum.size() > mostTerms || !std::isfinite(coefficient)) {
        throw TooLong();
    }
}

class Simplifier {
public:
    Simplifier(const Tape& tape, const std::vector<std::string>& names, bool expands)
        : tape_(tape), names_(names), expands_(expands) {}

    const Polynomial& formOf(NodeId id) {
        constexpr int deepest = 400;
        if (const auto known = forms_.find(id); known != forms_.end()) {
            return known->second;
        }
        if (++depth_ > deepest) {
            throw TooLong();
        }
        Polynomial form = make(tape_.nodes[id]);
        --depth_;
        return forms_[id] = std::move(form);
    }

private:
    static Polynomial single(Factor factor) { return {{{{std::move(factor), 1}}, 1}}; }
    static bool isNumber(const Polynomial& sum) {
        return sum.empty() || (sum.size() == 1 && sum.begin()->first.empty());
    }

    /// As one term, in brackets if it has several.
    static Polynomial closed(const Polynomial& sum) {
        return sum.size() > 1 ? single({Factor::Kind::Bracket, 0, "(" + textOf(sum) + ")"}) : sum;
    }

    [[nodiscard]] Polynomial product(const Polynomial& left, const Polynomial& right) const {
        const bool open =
            expands_ && (isNumber(left) || isNumber(right) || (isPlain(left) && isPlain(right)));
        Polynomial result;
        for (const auto& [first, a] : open ? left : closed(left)) {
            for (const auto& [second, b] : open ? right : closed(right)) {
                Monomial monomial = first;
                for (const auto& [factor, exponent] : second) {
                    monomial[factor] += exponent;
                }
                std::erase_if(monomial, [](const auto& factor) { return factor.second == 0; });
                addTerm(result, monomial, a * b);
            }
        }
        return result;
    }

    /// Multiplying out over a common denominator would only repeat it.
    static bool isPlain(const Polynomial& sum) {
        return sum.size() != 1 || std::ranges::none_of(sum.begin()->first, [](const auto& factor) {
                   return factor.second < 0 && factor.first.kind == Factor::Kind::Bracket;
               });
    }

    [[nodiscard]] Polynomial power(const Polynomial& base, int exponent) const {
        constexpr int highestExpanded = 4;
        if (expands_ && base.size() > 1 && exponent > 0 && exponent <= highestExpanded) {
            return exponent == 1 ? base : product(base, power(base, exponent - 1));
        }
        if (base.empty() && exponent <= 0) {
            throw TooLong();
        }
        Polynomial result;
        for (const auto& [factors, coefficient] : closed(base)) {
            Monomial monomial = exponent == 0 ? Monomial() : factors;
            for (auto& [factor, own] : monomial) {
                own = std::clamp(own, -1000, 1000) * exponent;
            }
            addTerm(result, monomial, std::pow(coefficient, exponent));
        }
        return result;
    }

    /// The inside of a call is simplified by itself, so that it reads the same wherever it stands.
    std::string argument(NodeId id) { return textOf(formOf(id)); }

    std::string operand(NodeId id) {
        const std::string text = argument(id);
        const Polynomial& form = formOf(id);
        const bool bare = form.size() == 1 && form.begin()->second == 1 && form.begin()->first.size() == 1 &&
                          form.begin()->first.begin()->second == 1 &&
                          !form.begin()->first.begin()->first.isPower;
        return bare || text.find_first_not_of("0123456789.") == std::string::npos ? text : "(" + text + ")";
    }

    Polynomial opaque(const Node& node) {
        using enum Operation;
        const auto& [a, b, c] = node.operands;
        const auto compared = [&](const char* sign) {
            return "(" + argument(node.operands[0]) + sign + argument(node.operands[1]) + ")";
        };
        std::string text;
        switch (node.operation) {
        case Less: text = compared(" < "); break;
        case AtMost: text = compared(" ≤ "); break;
        case Equal: text = compared(" = "); break;
        case Unequal: text = compared(" ≠ "); break;
        case Choose: text = "(" + argument(a) + " ? " + argument(b) + " : " + argument(c) + ")"; break;
        case Power: text = operand(a) + "^" + operand(b); break;
        default:
            text = std::string(functionName(node.operation == Union ? Min : node.operation)) + "(" +
                   argument(a) + (operandCount(node.operation) == 2 ? "; " + argument(b) : "") + ")";
        }
        return single({node.variables == 0 ? Factor::Kind::Constant : Factor::Kind::Call, 1, text,
                       node.operation == Power});
    }

    Polynomial make(const Node& node) {
        using enum Operation;
        const auto& [a, b, c] = node.operands;
        Polynomial sum;
        switch (node.operation) {
        case Number: addTerm(sum, {}, node.value); return sum;
        case Pi: return single({Factor::Kind::Constant, 0, "π"});
        case Euler: return single({Factor::Kind::Constant, 0, "e"});
        case Variable: return single({Factor::Kind::Variable, a, names_.at(a)});
        case Add:
        case Subtract: sum = formOf(a); [[fallthrough]];
        case Negate:
            for (const auto& [monomial, coefficient] : formOf(node.operation == Negate ? a : b)) {
                addTerm(sum, monomial, node.operation == Add ? coefficient : -coefficient);
            }
            return sum;
        case Multiply: return product(formOf(a), formOf(b));
        case Divide: return product(formOf(a), reciprocal(b));
        case Square: return power(formOf(a), 2);
        case Power:
            if (const Node& exponent = tape_.nodes[b]; exponent.operation == Number &&
                                                       exponent.value == std::floor(exponent.value) &&
                                                       std::abs(exponent.value) <= 100) {
                return power(formOf(a), static_cast<int>(exponent.value));
            }
            [[fallthrough]];
        default: return opaque(node);
        }
    }

    /// A denominator is never multiplied out: (x² + 1)² says more than x⁴ + 2x² + 1.
    Polynomial reciprocal(NodeId id) {
        const Node& node = tape_.nodes[id];
        if (node.operation == Operation::Square) {
            return power(reciprocal(node.operands[0]), 2);
        }
        if (node.operation == Operation::Multiply) {
            return product(reciprocal(node.operands[0]), reciprocal(node.operands[1]));
        }
        return power(formOf(id), -1);
    }

    const Tape& tape_;
    const std::vector<std::string>& names_;
    bool expands_;
    std::map<NodeId, Polynomial> forms_;
    int depth_ = 0;
};

} // namespace

std::optional<std::string> simplified(const Tape& tape, NodeId node, const std::vector<std::string>& names) {
    std::optional<std::string> best;
    for (const bool expands : {false, true}) {
        try {
            const std::string text = textOf(Simplifier(tape, names, expands).formOf(node));
            if (text.size() <= (best ? best->size() : longestText)) {
                best = text;
            }
        } catch (const TooLong&) {
            continue; // The other form may be short enough.
        }
    }
    return best;
}

} // namespace extremum::calculus
