#pragma once

#include <cstddef>

/// Inputs beyond these are refused. docs/command-line.md states them for users.
namespace extremum::limits {

inline constexpr std::size_t formulaLength = 10'000;
inline constexpr std::size_t formulaNesting = 200;
inline constexpr std::size_t sumTerms = 10'000;
inline constexpr std::size_t variables = 50;
inline constexpr std::size_t constraints = 50;
inline constexpr std::size_t criteria = 5;
inline constexpr std::size_t constants = 50;
inline constexpr std::size_t curvePoints = 40;
inline constexpr std::size_t dips = 20;
inline constexpr std::size_t pins = 30;
inline constexpr std::size_t trials = 5'000'000;
inline constexpr std::size_t tableSide = 500;
inline constexpr std::size_t knapsackItems = 1000;
inline constexpr std::size_t tableCells = 50'000'000;
inline constexpr std::size_t fileBytes = 50'000'000;
inline constexpr std::size_t methodsCompared = 6;
inline constexpr std::size_t seriesCases = 10'000;
inline constexpr std::size_t variedValues = 50;
/// Every whole number up to this is exact in a double, and so in JSON.
inline constexpr std::size_t seed = 9'007'199'254'740'991;

} // namespace extremum::limits
