#pragma once

#include "core/math/numeric.hpp"
#include "core/math/random.hpp"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace extremum::test {

/// An expression in two variables that computes its own value, with no help from the reader under test.
struct RandomExpression {
    enum Kind {
        Number,
        First,
        Second,
        Add,
        Subtract,
        Multiply,
        Divide,
        Negate,
        Square,
        Sine,
        Exp,
        Abs,
        Root,
        Log3
    };

    Kind kind = Number;
    /// In halves, so that both whole numbers and decimals occur.
    std::size_t halves = 0;
    std::vector<RandomExpression> operands;

    static RandomExpression draw(Random& random, int depth) {
        RandomExpression result{static_cast<Kind>(depth == 0 ? random.below(3) : 1 + random.below(Log3)),
                                1 + random.below(12)};
        for (int i = 0; i < (result.kind >= Negate ? 1 : result.kind >= Add ? 2 : 0); ++i) {
            result.operands.push_back(draw(random, depth - 1));
        }
        return result;
    }

    /// Undefined if any part is, or comes so near a pole that rounding would decide the value.
    [[nodiscard]] double valueAt(Point x) const {
        const double a = operands.empty() ? 0 : operands[0].valueAt(x);
        const double b = operands.size() < 2 ? 0 : operands[1].valueAt(x);
        switch (kind) {
        case Number: return static_cast<double>(halves) / 2;
        case First: return x[0];
        case Second: return x[1];
        case Add: return a + b;
        case Subtract: return a - b;
        case Multiply: return a * b;
        case Divide: return std::abs(b) < 1e-3 ? undefined : a / b;
        case Negate: return -a;
        case Square: return a * a;
        case Sine: return std::abs(a) > 1e3 ? undefined : std::sin(a);
        case Exp: return a > 50 ? undefined : std::exp(a);
        case Abs: return std::abs(a);
        case Root: return a < 1e-3 ? undefined : std::sqrt(a);
        case Log3: return a < 1e-3 ? undefined : std::log(a) / std::log(3.0);
        }
        return undefined;
    }
};

/// How a language writes each kind of node. In a pattern, A and B are the operands as they stand, S and T the
/// same bracketed if they are sums, and P the first bracketed unless it is a single thing.
struct Dialect {
    /// Around the whole, which is A. It names both variables, so that their numbering does not depend on
    /// luck.
    std::string frame;
    std::string decimalMark;
    std::array<std::string, 2> brackets;
    /// By RandomExpression::Kind, from First on. A '~' keeps the next letter as it is.
    std::vector<std::string> patterns;

    [[nodiscard]] std::string print(const RandomExpression& expression) const {
        return filled(frame, {{'A', node(expression)}});
    }

private:
    static std::string filled(const std::string& pattern, const std::map<char, std::string>& parts) {
        std::string text;
        for (std::size_t at = 0; at < pattern.size(); ++at) {
            const auto part = parts.find(pattern[at]);
            text += pattern[at] == '~'    ? pattern.substr(++at, 1)
                    : part != parts.end() ? part->second
                                          : pattern.substr(at, 1);
        }
        return text;
    }

    [[nodiscard]] std::string node(const RandomExpression& expression) const {
        using enum RandomExpression::Kind;
        if (expression.kind == Number) {
            return std::to_string(expression.halves / 2) +
                   (expression.halves % 2 == 1 ? decimalMark + "5" : "");
        }
        std::map<char, std::string> parts;
        for (std::size_t i = 0; i < expression.operands.size(); ++i) {
            const RandomExpression::Kind kind = expression.operands[i].kind;
            const std::string bare = node(expression.operands[i]);
            const std::string wrapped = brackets[0] + bare + brackets[1];
            const bool isSum = kind == Add || kind == Subtract || kind == Negate;
            parts[i == 0 ? 'A' : 'B'] = bare;
            parts[i == 0 ? 'S' : 'T'] =
                isSum || (i == 1 && (kind == Multiply || kind == Divide)) ? wrapped : bare;
            parts.emplace('P', kind <= Second ? bare : wrapped);
        }
        return filled(patterns[expression.kind - First], parts);
    }
};

inline const std::vector<Dialect>& dialects() {
    // clang-format off
    static const std::vector<Dialect> all{
        {"A", ",", {"(", ")"},
         {"x", "y", "A + B", "A − T", "S·T", "S/T", "(−S)", "P²", "sin(A)", "e^(A)", "abs(A)", "√(A)", "log₃(A)"}},
        {R"($f\left(x_{1}, x_{2}\right) = A$)", "{,}", {R"(\left()", R"(\right))"},
         {"x_{1}", "x_2", "A+B", "A-T", R"(S\cdot T)", R"(\frac{A}{B})", "-S", "P^{2}", R"(\sin\left(A\right))",
          "e^{A}", R"(\left|A\right|)", R"(\sqrt{A})", R"(\log_{3}\left(A\right))"}},
        {"lambda x: 0*x[0]*x[1] + A", ".", {"(", ")"},
         {"x[0]", "x[1]", "A + B", "A - T", "S*T", "S/T", "-S", "P**2", "np.sin(A)", "math.exp(A)", "abs(A)",
          "np.sqrt(A)", "math.log(A, 3)"}},
        {"double f(double u, double v) { return A; }", ".", {"(", ")"},
         {"u", "v", "A + B", "A - T", "S * T", "S / T", "-S", "std::pow(A,2)", "sin(A)", "std::exp(A)", "fabs(A)",
          "sqrt(A)", "(log(A)/log(3.0))"}},
        {"f = @(x) 0*x(1)*x(2) + A;", ".", {"(", ")"},
         {"x(1)", "x(2)", "A + B", "A - T", "S.*T", "S./T", "-S", "P.^2", "sin(A)", "exp(A)", "abs(A)",
          "nthroot(A,2)", "(log(A)./log(3))"}},
        {"f[x_, y_] := A", ".", {"(", ")"},
         {"x", "y", "A + B", "A - T", "S*T", "S/T", "-S", "P^2", "~Sin[A]", "E^(A)", "~Abs[A]", "~Sqrt[A]", "Log[3, A]"}},
        {"=0*~B2*C2+A", ".", {"(", ")"},
         {"$~B$2", "C2", "A+B", "A-T", "S*T", "S/T", "-(A)", "P^2", "~SIN(A)", "EX~P(A)", "~A~B~S(A)", "~SQR~T(A)", "LOG(A, 3)"}},
        {"=0*~B2*C2+A", ",", {"(", ")"},
         {"~B2", "C2", "A+B", "A-T", "S*T", "S/T", "-(A)", "СТЕПЕНЬ(A;2)", "~SIN(A)", "EX~P(A)", "~A~B~S(A)", "КОРЕНЬ(A)", "LOG(A;3)"}},
        {"𝑓(𝑥_1, 𝑥_2)=A", ",", {"(", ")"},
         {"𝑥_1", "𝑥_2", "A+B", "A−T", "S∙T", "S/T", "(−S)", "〖P〗^2", "sin\u2061〖A〗", "𝑒^〖A〗", "abs\u2061(A)",
          "√(2&A)", "log_3\u2061〖A〗"}},
    };
    // clang-format on
    return all;
}

} // namespace extremum::test
