#pragma once

#include "core/formula/formula.hpp"

namespace extremum {

/// g ≤ 0, or g = 0.
struct ConstraintFormula {
    Formula g;
    bool equality = false;
    /// Whether the side with the variables is the one subtracted, as in "x ≥ 2".
    bool reversed = false;
};

/// Reads "G <= H", "G >= H", "G = H" or a bare g. A chain such as "1 < x < 2" gives one constraint
/// a sign; a strict sign counts as a loose one, since a minimum needs a closed set.
[[nodiscard]] std::vector<ConstraintFormula> readConstraint(std::string_view text);

} // namespace extremum
