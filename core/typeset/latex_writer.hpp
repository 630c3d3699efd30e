#pragma once

#include "core/typeset/math_node.hpp"

#include <string_view>

namespace extremum {

/// For mathematical mode. It needs the package amsmath.
[[nodiscard]] std::string toLatex(const MathNode& node);

/// Plain text that pdflatex takes. It needs no package, except that Cyrillic needs the font encoding T2A. A
/// character that LaTeX cannot set is written as its code, such as [U+4E2D].
[[nodiscard]] std::string latexEscaped(std::string_view text);

} // namespace extremum
