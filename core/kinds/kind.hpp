#pragma once

#include "core/problem/problem.hpp"

namespace extremum {

/// All in which one kind of problem differs from another. Ask this, rather than testing which kind it is.
class Kind {
public:
    virtual ~Kind() = default;

    [[nodiscard]] virtual Text name() const = 0;
    /// The catalogue's family of this kind, which also stands for a table of the user's own.
    [[nodiscard]] virtual std::string_view familyId() const = 0;
    /// Why a method for this kind cannot take the problem, if it cannot.
    [[nodiscard]] virtual std::optional<Message> whyNot(const Problem& problem) const = 0;
    /// The method whose answer serves as the true optimum; empty if there is none.
    [[nodiscard]] virtual std::string_view exactMethod(const Problem& /*problem*/) const { return {}; }
    /// Whether a solution is one thing, such as a tour, rather than a value for each variable.
    [[nodiscard]] virtual bool hasWholeSolutions() const { return false; }
    /// A solution for people: "(1; 2)", "1–4–2", or the numbers of the items taken.
    [[nodiscard]] virtual std::string display(Point x, int digits = 6) const {
        return displayPoint(x, digits);
    }
    /// The key of the parameter that completes the data, such as "capacity"; empty if there is none.
    [[nodiscard]] virtual std::string_view limitKey() const { return {}; }
};

[[nodiscard]] const Kind& kindOf(ProblemKind kind);

} // namespace extremum
