#pragma once

#include <cstddef>
#include <functional>

namespace extremum {

/// Told now and then how much of a long computation is done. Returning false cancels it.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

} // namespace extremum
