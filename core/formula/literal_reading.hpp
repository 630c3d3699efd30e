#pragma once

#include "core/formula/problem_reader.hpp"

namespace extremum {

/// Files of format version 1 mean their formulas literally: no dialect is recognised, so x[0] is x·0, and
/// each field is read by itself, so a constraint's x is the first variable whatever the objective calls it.
struct LiteralText {
    std::string objective;
    std::vector<std::string> constraints;
    /// What the objective's arrow asked for.
    std::optional<bool> maximize;
};

/// The fields respelled so that they keep that meaning. Nothing if they have it as they stand, or had none.
[[nodiscard]] std::optional<LiteralText> respelledLiterally(const ProblemText& text);

/// The same for a number field or a typed rule, in which only logarithms and exp2 are read otherwise now.
[[nodiscard]] std::string withLiteralLogarithms(const std::string& text);

} // namespace extremum
