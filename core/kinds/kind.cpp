#include "core/kinds/kind.hpp"

#include "core/kinds/discrete_kind.hpp"

namespace extremum {
namespace {

class FunctionKind : public Kind {
public:
    [[nodiscard]] Text name() const override { return Text("Functions"); }
    [[nodiscard]] std::string_view familyId() const override { return "hill"; }

    [[nodiscard]] std::optional<Message> whyNot(const Problem& problem) const override {
        if (problem.instance) {
            return Text("This method is for functions, and the problem is discrete.");
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string_view exactMethod(const Problem& problem) const override {
        return whyNotLinear(problem) ? "" : kindOf(ProblemKind::Linear).exactMethod(problem);
    }
};

/// A linear program is typed as a function is, so it is told by its formulas.
class LinearKind : public Kind {
public:
    [[nodiscard]] Text name() const override { return Text("Linear programs"); }
    [[nodiscard]] std::string_view familyId() const override { return "linear-program"; }
    [[nodiscard]] std::optional<Message> whyNot(const Problem& problem) const override {
        return whyNotLinear(problem);
    }

    [[nodiscard]] std::string_view exactMethod(const Problem& problem) const override {
        return problem.integerVariables.empty() ? "simplex-tableau" : "integer-branch-bound";
    }
};

} // namespace

const Kind& kindOf(ProblemKind kind) {
    static const FunctionKind function;
    static const LinearKind linear;
    switch (kind) {
    case ProblemKind::Function: return function;
    case ProblemKind::Linear: return linear;
    default: return discreteKind(kind);
    }
}

} // namespace extremum
