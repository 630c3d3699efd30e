#include "core/formula/lexicon/functions.hpp"

#include "core/math/numeric.hpp"

#include <array>
#include <numbers>

namespace extremum::notation {
namespace {

// A pole is undefined, not infinite: otherwise atan(1/0) or exp(ln 0) would come out as numbers.
double quotient(double a, double b) {
    return b == 0 ? undefined : a / b;
}

double power(double base, double exponent) {
    const bool meaningless = std::isunordered(base, exponent) || (base == 0 && exponent < 0);
    return meaningless ? undefined : std::pow(base, exponent);
}

/// An odd root of a negative number is negative, as in school.
double root(double radicand, double degree) {
    const bool odd = std::abs(std::fmod(degree, 2)) == 1;
    const double size = power(odd ? std::abs(radicand) : radicand, quotient(1, degree));
    return odd ? std::copysign(size, radicand) : size;
}

constexpr auto table = std::to_array<MathFunction>({
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"cot", [](double x) { return quotient(std::cos(x), std::sin(x)); }},
    {"sec", [](double x) { return quotient(1, std::cos(x)); }},
    {"csc", [](double x) { return quotient(1, std::sin(x)); }},
    {"arcsin", [](double x) { return std::asin(x); }},
    {"arccos", [](double x) { return std::acos(x); }},
    {"arctan", [](double x) { return std::atan(x); }},
    {"arccot", [](double x) { return std::atan2(1.0, x); }},
    {"sinh", [](double x) { return std::sinh(x); }},
    {"cosh", [](double x) { return std::cosh(x); }},
    {"tanh", [](double x) { return std::tanh(x); }},
    {"coth", [](double x) { return quotient(1, std::tanh(x)); }},
    {"arsinh", [](double x) { return std::asinh(x); }},
    {"arcosh", [](double x) { return std::acosh(x); }},
    {"artanh", [](double x) { return std::abs(x) < 1 ? std::atanh(x) : undefined; }},
    {"exp", [](double x) { return std::exp(x); }},
    {"ln", [](double x) { return x > 0 ? std::log(x) : undefined; }},
    {"lg", [](double x) { return x > 0 ? std::log10(x) : undefined; }},
    {"log2", [](double x) { return x > 0 ? std::log2(x) : undefined; }},
    {"log1p", [](double x) { return x > -1 ? std::log1p(x) : undefined; }},
    {"expm1", [](double x) { return std::expm1(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"cbrt", [](double x) { return std::cbrt(x); }},
    {"sqr", [](double x) { return x * x; }},
    {"abs", [](double x) { return std::abs(x); }},
    {"sign", [](double x) { return x == 0 || std::isnan(x) ? x : std::copysign(1.0, x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"round", [](double x) { return std::round(x); }},
    {"pow", nullptr, power},
    {"quotient", nullptr, quotient},
    {"root", nullptr, root},
    {"hypot", nullptr,
     [](double a, double b) { return std::isunordered(a, b) ? undefined : std::hypot(a, b); }, true},
    {"mod", nullptr, [](double a, double b) { return a - b * std::floor(quotient(a, b)); }},
    {"atan2", nullptr, [](double y, double x) { return std::atan2(y, x); }},
    {"min", nullptr, [](double a, double b) { return std::isunordered(a, b) ? undefined : std::min(a, b); },
     true},
    {"max", nullptr, [](double a, double b) { return std::isunordered(a, b) ? undefined : std::max(a, b); },
     true},
    {unionFunction, nullptr, [](double a, double b) { return std::fmin(a, b); }, true},
});

struct Spelling {
    std::string_view typed;
    std::string_view name;
};

constexpr auto spellings = std::to_array<Spelling>({
    {"tg", "tan"},       {"ctg", "cot"},      {"cosec", "csc"},   {"asin", "arcsin"},   {"acos", "arccos"},
    {"atan", "arctan"},  {"arctg", "arctan"}, {"acot", "arccot"}, {"arcctg", "arccot"}, {"sh", "sinh"},
    {"ch", "cosh"},      {"th", "tanh"},      {"cth", "coth"},    {"asinh", "arsinh"},  {"acosh", "arcosh"},
    {"atanh", "artanh"}, {"log", "ln"},       {"log10", "lg"},    {"sgn", "sign"},
});

} // namespace

std::span<const MathFunction> mathFunctions() {
    return table;
}

const MathFunction* findFunction(std::string_view typed) {
    const auto* spelling = std::ranges::find(spellings, typed, &Spelling::typed);
    const auto* found =
        std::ranges::find(table, spelling == spellings.end() ? typed : spelling->name, &MathFunction::name);
    return found == table.end() ? nullptr : found;
}

bool beginsFunctionName(std::string_view typed) {
    const auto goesOn = [typed](std::string_view name) { return name.starts_with(typed) && name != typed; };
    return !typed.empty() && (std::ranges::any_of(table, goesOn, &MathFunction::name) ||
                              std::ranges::any_of(spellings, goesOn, &Spelling::typed));
}

} // namespace extremum::notation
