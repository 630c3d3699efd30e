#pragma once

#include "core/engine/method.hpp"

namespace extremum {

/// Every method, grouped, in the order they are offered. The list is in methods/registry.cpp.
[[nodiscard]] const std::vector<Method>& methods();

/// Throws InputError if there is none.
[[nodiscard]] const Method& methodById(std::string_view id);

} // namespace extremum
