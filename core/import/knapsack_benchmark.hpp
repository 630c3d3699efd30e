#pragma once

#include "core/import/imported.hpp"
#include "core/import/text_lines.hpp"

namespace extremum {

/// The number of items and the capacity, then each item's value and weight. Nothing if the text is not such,
/// or is likelier a plain table to go with `givenCapacity`. Throws InputError if it is one, and cannot be
/// used.
[[nodiscard]] std::optional<Imported> readKnapsackBenchmark(TextLines lines,
                                                            std::optional<double> givenCapacity);

/// For two columns of numbers that would be a benchmark but for their length: says so.
[[nodiscard]] std::optional<Message> whyNotKnapsackBenchmark(TextLines lines);

} // namespace extremum
