#pragma once

#include "core/typeset/math_node.hpp"

#include <string_view>

namespace extremum {

/// What goes inside a <math> element: one element, of those that browsers and LibreOffice both know.
[[nodiscard]] std::string toMathMl(const MathNode& node);

/// Safe as the text of an element or of a quoted attribute. Control characters, which XML forbids, are left
/// out.
[[nodiscard]] std::string xmlEscaped(std::string_view text);

} // namespace extremum
