#pragma once

#include <span>
#include <string_view>

namespace extremum::notation {

/// A function that formulas may call. Each passes an undefined argument on as an undefined result.
struct MathFunction {
    std::string_view name;
    double (*ofOne)(double) = nullptr;
    double (*ofTwo)(double, double) = nullptr;
    /// Takes any number of arguments, two at a time.
    bool folds = false;
};

/// The exception: the least of the arguments that are defined, which is ≤ 0 on the union of their sets g ≤ 0.
/// It cannot be typed.
inline constexpr std::string_view unionFunction = "⋁";

[[nodiscard]] std::span<const MathFunction> mathFunctions();

/// By any spelling; null if there is none.
[[nodiscard]] const MathFunction* findFunction(std::string_view typed);

/// Whether more letters could make it the name of a function.
[[nodiscard]] bool beginsFunctionName(std::string_view typed);

} // namespace extremum::notation
