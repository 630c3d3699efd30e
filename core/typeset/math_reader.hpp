#pragma once

#include "core/typeset/math_node.hpp"

#include <string_view>

namespace extremum {

struct MathStyle {
    /// Whether fractions, vectors, roots and cases are stacked. Inside a sentence they are not.
    bool stacked = true;
    /// Stands beside the last of several cases.
    std::string otherwise = "otherwise";
};

/// Finds the layout of a formula that is written in a line, the way that echoes and rules are. That line
/// stays its plain text. Any UTF-8 text is taken; docs/development.md gives the notation.
[[nodiscard]] MathNode readMath(std::string_view source, const MathStyle& style = {});

/// An echo, in brackets if it has cases, so that more can be written around it.
[[nodiscard]] std::string enclosedEcho(const std::string& echo);

/// Whether it is set upright, like "sin" and "max".
[[nodiscard]] bool isMathWord(std::u32string_view word);

} // namespace extremum
