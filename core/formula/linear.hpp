#pragma once

#include <gmpxx.h>

#include <map>
#include <memory>
#include <string>

namespace extremum {

using Rational = mpq_class;

/// A formula read exactly, as a constant plus a multiple of each variable.
struct Linear {
    using Pointer = std::shared_ptr<const Linear>;

    /// By the variable's number, from 0. None is 0.
    std::map<std::size_t, Rational> coefficients;
    Rational constant;
    /// The first term that is not linear with rational coefficients, as it was read. The rest then means
    /// nothing.
    std::string offender;

    [[nodiscard]] static Pointer variable(std::size_t number);
    /// From digits with a point and an exponent; anything else, such as π, offends.
    [[nodiscard]] static Pointer number(const std::string& text);
    /// `operation` is one of + - * / ^, and `echo` is the result as text. A null operand is not linear.
    [[nodiscard]] static Pointer combine(const Pointer& left, const std::string& leftEcho, char operation,
                                         const Pointer& right, const std::string& rightEcho,
                                         const std::string& echo);
    /// `form`, or one that names `echo` as the offender if that is null.
    [[nodiscard]] static Pointer orOffending(Pointer form, const std::string& echo);
};

/// The fraction of least denominator that rounds to `value`, so that a bound typed as 1/3 is one again.
[[nodiscard]] Rational simplestRational(double value);
/// To the nearest, where GMP's own conversion cuts the rest off.
[[nodiscard]] double toDouble(const Rational& value);
[[nodiscard]] Rational roundedDown(const Rational& value);
/// "−3/4"; a fraction too long to read is given as "≈" and a decimal.
[[nodiscard]] std::string displayExact(const Rational& value);

} // namespace extremum
