#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// A problem as it was read, in the words that every output states it in.
struct ProblemStatement {
    struct Condition {
        /// Its label, or "g₂". Empty for a rule of a discrete problem.
        std::string name;
        /// Whether the name is the user's.
        bool labelled = false;
        Message relation;

        /// "g₂: x + y ≤ 4".
        [[nodiscard]] Message named() const;
    };

    std::string objective;
    bool maximize = false;
    /// Plain names, such as "x1".
    std::vector<std::string> variables;
    std::vector<Condition> constraints;
    /// Such as "0 ≤ x ≤ 2", for the variables that were given any.
    std::vector<Message> bounds;
    /// Such as "a = 3".
    std::vector<Message> constants;
    /// Such as "x, y integer".
    std::vector<Message> declarations;
    /// Every remark and assumption, each in whole sentences.
    std::vector<Message> assumptions;
    /// Those after the objective, each with its direction.
    std::vector<std::string> criteria;

    /// "x + y → max".
    [[nodiscard]] std::string goal() const { return objective + (maximize ? " → max" : " → min"); }
};

/// Pass the problem of `problemOf`, which has the assumptions that depend on the methods.
[[nodiscard]] ProblemStatement statementOf(const Problem& problem);

} // namespace extremum
