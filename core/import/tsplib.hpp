#pragma once

#include "core/import/imported.hpp"
#include "core/import/text_lines.hpp"

namespace extremum {

/// Nothing if the text is not in the TSPLIB format. Throws InputError if it is, and cannot be used.
[[nodiscard]] std::optional<Imported> readTsplib(TextLines lines);

} // namespace extremum
