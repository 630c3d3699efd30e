#pragma once

#include "core/typeset/math_node.hpp"

namespace extremum {

/// The formula in LibreOffice's own notation. Without it LibreOffice derives one from the MathML and parses
/// that again, which moves what follows a fraction into its denominator.
[[nodiscard]] std::string toStarMath(const MathNode& node);

} // namespace extremum
