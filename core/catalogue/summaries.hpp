#pragma once

#include "core/text/message.hpp"

#include <string_view>

namespace extremum {

/// A line on what the catalogue's problem of that id teaches.
[[nodiscard]] Message summaryOf(std::string_view id);

} // namespace extremum
