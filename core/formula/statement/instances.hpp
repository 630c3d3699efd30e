#pragma once

#include "core/formula/statement/clause.hpp"

#include <functional>

/// Writing a clause out for each variable or index that it is about.
namespace extremum::notation {

struct ClauseInstance {
    /// Empty for a bare declaration.
    SourceText relation;
    /// Empty unless the clause has subjects.
    SourceText variable;
};

using NameTest = std::function<bool(const std::string& name)>;

/// Makes "x >= 0" and "x_j >= 0" speak of every variable, where x is a vector and x_j is no name of its own.
void generalise(Clause& clause, const NameTest& isVector, const NameTest& isKnown);

/// Whether it can be written out only when all the variables are known.
[[nodiscard]] bool speaksOfEvery(const Clause& clause);

/// `names` are all the variables; they are needed only if it speaksOfEvery. Throws InputError.
[[nodiscard]] std::vector<ClauseInstance> instancesOf(const Clause& clause,
                                                      const std::vector<std::string>& names, Notes& notes);

} // namespace extremum::notation
