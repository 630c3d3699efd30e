#pragma once

#include "core/formula/lexicon/source_text.hpp"

/// Numbered variables in all their spellings. Unlike the dialects, this is for one formula at a time: the x
/// of "x >= 0" may stand for a whole vector, beside an objective in x(1) and x(2).
namespace extremum::notation {

/// x[0], x(1) and x_{2} become x0, x1 and x_2. ∑ becomes sum(), and a sum over such variables is written out
/// term by term. Throws InputError.
void normaliseIndices(SourceText& text, Notes& notes);

/// The part of that which makes x_{1}, {x}_1 and x_{1,2} into x_1, x_1 and x_1_2.
void simplifySubscripts(SourceText& text);

/// Whether a variable is numbered by that letter, as in x_j, x[j] or x_(j+1).
[[nodiscard]] bool usesIndex(const SourceText& text, char32_t letter);

/// With `value` wherever that letter stands alone or numbers a variable.
[[nodiscard]] SourceText withIndex(SourceText text, char32_t letter, long value);

} // namespace extremum::notation
