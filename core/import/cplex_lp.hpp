#pragma once

#include "core/import/imported.hpp"
#include "core/import/text_lines.hpp"

namespace extremum {

/// Nothing if the text is not in the CPLEX LP format; a problem stated in words, which begins alike, is not.
/// Throws InputError if it is, and cannot be used.
[[nodiscard]] std::optional<Imported> readCplexLp(TextLines lines);

} // namespace extremum
