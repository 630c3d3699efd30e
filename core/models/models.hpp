#pragma once

#include "core/problem/catalogue.hpp"

#include <memory>

namespace extremum {

// The applied problems. Their data are parameters, and docs/methods.md gives their equations.

[[nodiscard]] CatalogueEntry terrainProblem();
[[nodiscard]] CatalogueEntry manipulatorProblem();
[[nodiscard]] CatalogueEntry piControllerProblem();
[[nodiscard]] CatalogueEntry cascadeControllerProblem();

inline constexpr Text appliedGroup("Applied problems");

/// Numbers separated by semicolons, of either sign.
[[nodiscard]] Parameter listParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                                      std::string_view fallback);
/// Throws InputError, naming the key, unless there are `count` of them.
[[nodiscard]] std::vector<double> exactly(const Parameters& parameters, const std::string& key,
                                          std::size_t count);
/// The same for each group of a list such as "1;2;3|4;5;6", which may be unset.
[[nodiscard]] std::vector<std::vector<double>> groupsOf(const Parameters& parameters, const std::string& key,
                                                        std::size_t count);

} // namespace extremum
