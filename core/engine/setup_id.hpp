#pragma once

#include <cstddef>

namespace extremum {

/// Tells a method of an experiment from the others, a copy of the same method included. It stays the same
/// while others come and go. Files hold its number under the key "style".
enum class SetupId : unsigned long long {}; // Qt 6.4 cannot pass an enum over unsigned long in a signal.

[[nodiscard]] constexpr std::size_t numberOf(SetupId identity) {
    return static_cast<std::size_t>(identity);
}

} // namespace extremum
