#include "core/formula/linear.hpp"

#include "core/text/number_format.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace extremum {
namespace {

/// Powers of powers would otherwise fill the memory.
constexpr std::size_t mostBits = 4096;

std::size_t bitsOf(const Rational& value) {
    return mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2);
}

Rational raised(const Rational& base, long exponent) {
    Rational result = 1;
    for (long i = 0; i < std::abs(exponent); ++i) {
        result *= base;
    }
    return exponent < 0 ? Rational(1 / result) : result;
}

void addMultiple(Linear& sum, const Rational& factor, const Linear& term) {
    sum.constant += factor * term.constant;
    for (const auto& [variable, coefficient] : term.coefficients) {
        sum.coefficients[variable] += factor * coefficient;
        if (sum.coefficients[variable] == 0) {
            sum.coefficients.erase(variable);
        }
    }
}

/// False if the result is not linear.
bool apply(Linear& result, const Linear& left, char operation, const Linear& right) {
    const bool leftConstant = left.coefficients.empty();
    const bool rightConstant = right.coefficients.empty();
    if (operation == '+' || operation == '-') {
        result = left;
        addMultiple(result, operation == '+' ? 1 : -1, right);
    } else if (operation == '*' && (leftConstant || rightConstant)) {
        addMultiple(result, (leftConstant ? left : right).constant, leftConstant ? right : left);
    } else if (operation == '/' && rightConstant && right.constant != 0) {
        addMultiple(result, 1 / right.constant, left);
    } else if (operation == '^' && rightConstant && right.constant == 1) {
        result = left;
    } else if (operation == '^' && leftConstant && rightConstant && right.constant.get_den() == 1 &&
               abs(right.constant) * static_cast<double>(bitsOf(left.constant)) <=
                   static_cast<double>(mostBits) &&
               (left.constant != 0 || right.constant > 0)) {
        result.constant = raised(left.constant, right.constant.get_num().get_si());
    } else {
        return false;
    }
    return bitsOf(result.constant) <= mostBits &&
           std::ranges::all_of(result.coefficients,
                               [](const auto& term) { return bitsOf(term.second) <= mostBits; });
}

} // namespace

Linear::Pointer Linear::variable(std::size_t number) {
    return std::make_shared<const Linear>(Linear{{{number, 1}}});
}

Linear::Pointer Linear::number(const std::string& text) {
    const std::size_t mark = text.find('e');
    std::string digits = text.substr(0, mark);
    const std::size_t point = digits.find('.');
    long exponent = point == std::string::npos ? 0 : -static_cast<long>(digits.size() - point - 1);
    std::erase(digits, '.');
    Linear result;
    if (digits.empty() || digits.size() > 400 || (mark != std::string::npos && text.size() - mark > 5) ||
        result.constant.set_str(digits, 10) != 0) {
        return nullptr;
    }
    exponent += mark == std::string::npos ? 0 : std::stol(text.substr(mark + 1));
    result.constant *= raised(10, exponent);
    return std::make_shared<const Linear>(std::move(result));
}

Linear::Pointer Linear::orOffending(Pointer form, const std::string& echo) {
    return form ? std::move(form) : std::make_shared<const Linear>(Linear{.offender = echo});
}

Linear::Pointer Linear::combine(const Pointer& left, const std::string& leftEcho, char operation,
                                const Pointer& right, const std::string& rightEcho, const std::string& echo) {
    if (!left || !left->offender.empty()) {
        return orOffending(left, leftEcho);
    }
    if (!right || !right->offender.empty()) {
        return orOffending(right, rightEcho);
    }
    Linear result;
    return apply(result, *left, operation, *right) ? std::make_shared<const Linear>(std::move(result))
                                                   : orOffending(nullptr, echo);
}

Rational roundedDown(const Rational& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole;
}

Rational simplestRational(double value) {
    // The convergents of its continued fraction.
    std::pair<Rational, Rational> last{1, 0};
    std::pair<Rational, Rational> before{0, 1};
    for (Rational rest = value;;) {
        const Rational whole = roundedDown(rest);
        before = std::exchange(last, std::pair<Rational, Rational>{whole * last.first + before.first,
                                                                   whole * last.second + before.second});
        if (Rational convergent = last.first / last.second; rest == whole || toDouble(convergent) == value) {
            return convergent;
        }
        rest = 1 / (rest - whole);
    }
}

double toDouble(const Rational& value) {
    if (abs(value) > 1e308) {
        return sgn(value) * HUGE_VAL;
    }
    const double inner = value.get_d();
    const double outer = std::nextafter(inner, value < 0 ? -HUGE_VAL : HUGE_VAL);
    return abs(value - outer) < abs(value - inner) ? outer : inner;
}

std::string displayExact(const Rational& value) {
    const std::string digits = Rational(abs(value)).get_str();
    return digits.size() > 19 ? "≈" + displayNumber(toDouble(value), 8) : (value < 0 ? "−" : "") + digits;
}

} // namespace extremum
