#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace extremum {

struct ProseSpan {
    std::string text;
    bool isMath = false;

    bool operator==(const ProseSpan&) const = default;
};

/// Finds the formulas in a sentence of any of the program's languages, so that messages and lessons need no
/// markup. The spans add up to the text.
[[nodiscard]] std::vector<ProseSpan> splitProse(std::string_view source);

} // namespace extremum
