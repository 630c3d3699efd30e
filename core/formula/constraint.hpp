#pragma once

#include "core/formula/formula.hpp"

namespace extremum {

namespace notation {
class SourceText;
struct Vocabulary;
} // namespace notation

/// g ≤ 0, or g = 0.
struct ConstraintFormula {
    Formula g;
    bool equality = false;
    /// Whether the side with the variables is the one subtracted, as in "x ≥ 2".
    bool reversed = false;
    /// With its sides where the user put them, as "2·x + y ≤ 4".
    std::string relation;
    /// It joins several conditions by "or", so g is the least of their own.
    bool isUnion = false;
};

/// Reads "G <= H", "G >= H", "G = H" or a bare g. A chain such as "1 < x < 2" gives one constraint
/// a sign; a strict sign counts as a loose one, since a minimum needs a closed set. Conditions joined by
/// "and" give one constraint each, and those joined by "or" one together.
[[nodiscard]] std::vector<ConstraintFormula> readConstraint(const notation::SourceText& text,
                                                            notation::Vocabulary vocabulary);

/// The same for a field as it was typed, with no problem around it.
[[nodiscard]] std::vector<ConstraintFormula> readConstraint(std::string_view text);

} // namespace extremum
