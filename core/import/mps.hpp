#pragma once

#include "core/import/imported.hpp"
#include "core/import/text_lines.hpp"

namespace extremum {

/// Fixed or free MPS. Nothing if the text is neither. Throws InputError if it is, and cannot be used.
[[nodiscard]] std::optional<Imported> readMps(TextLines lines);

} // namespace extremum
