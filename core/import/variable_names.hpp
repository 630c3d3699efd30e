#pragma once

#include <string>
#include <vector>

namespace extremum {

enum class NameUse { Variable, Label };

/// Names from a file as a formula can hold them, all different. One that needs no change keeps its spelling.
[[nodiscard]] std::vector<std::string> usableNames(const std::vector<std::string>& given,
                                                   NameUse use = NameUse::Variable);

[[nodiscard]] std::string commaSeparated(const std::vector<std::string>& names);

} // namespace extremum
