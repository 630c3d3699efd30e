#pragma once

#include "core/engine/stop.hpp"
#include "core/formula/parameters.hpp"
#include "core/problem/problem.hpp"

#include <cstdint>
#include <optional>

namespace extremum {

class LocalSearch;
class Search;
template <class Result>
class Task;

/// What a method needs of a problem.
struct Needs {
    std::size_t mostVariables = 1;
    bool finiteBounds = true;
    bool acceptsInequalities = false;
    bool acceptsEqualities = false;
    std::size_t leastVariables = 1;
    ProblemKind kind = ProblemKind::Function;
    /// It keeps the variables that are declared integer whole.
    bool acceptsIntegers = false;
    std::size_t leastCriteria = 1;
    std::size_t mostCriteria = 1;
};

/// Methods that work alike, and are listed together.
enum class MethodFamily : std::uint8_t {
    /// Of a method that is not in the registry.
    None,
    OneVariableGlobal,
    Unimodal,
    DerivativeFree,
    RandomSearch,
    Gradient,
    Newton,
    Constrained,
    MultivariateGlobal,
    Linear,
    Discrete,
    ByHand,
    SeveralCriteria,
};

[[nodiscard]] Text familyLabel(MethodFamily family);

/// All that the rest of the program knows of a method.
struct Method {
    std::string_view id;
    Text name;
    /// The label of its family, which the registry fills in.
    Text group{""};
    /// The idea, in a sentence or two.
    Text summary;
    std::vector<Parameter> parameters;
    Task<Stop> (*run)(Search&) = nullptr;
    Needs needs;
    /// Refuses, with InputError, values that are each allowed but do not go together.
    void (*check)(const Parameters&, const Problem&) = nullptr;
    /// It converges globally once its steps' quantity "m" exceeds this many Lipschitz constants.
    double lipschitzFactor = 0;
    /// The user places every trial.
    bool byHand = false;
    /// Set for a local method: improves on a current point, and can serve inside another method.
    Task<Stop> (*improve)(LocalSearch&) = nullptr;
    /// Its trials depend on the seed.
    bool random = false;
    /// It searches a whole box in any number of variables. Its ε promises nothing about the error.
    bool explores = false;
    /// Set if its trials go past the constraints that fail: the violation that still counts as feasible.
    double (*tolerance)(const Parameters&) = nullptr;
    MethodFamily family = MethodFamily::None;
    /// Set if other parameters can take the place of "eps": the accuracy that they come to.
    double (*accuracy)(const Parameters&, const Box& bounds) = nullptr;

    /// The ε that a run with these parameters works to; 0 if it has none.
    [[nodiscard]] double epsFor(const Parameters& given, const Box& bounds) const {
        return accuracy != nullptr ? accuracy(given, bounds) : given.numberOr("eps", 0);
    }

    /// Its steps are tables, trees and graphs rather than points of a function.
    [[nodiscard]] bool onBoard() const { return needs.kind != ProblemKind::Function; }
};

/// Why the method cannot take the problem, if it cannot.
[[nodiscard]] std::optional<Message> misfit(const Method& method, const Problem& problem);

struct CheckedMethod {
    const Method* method;
    Parameters parameters;
};

/// The method that a parameter such as "then" names, with the settings "then.KEY".
[[nodiscard]] CheckedMethod namedMethod(const Parameters& parameters, std::string_view key,
                                        const Problem& problem);

/// The method, and those that it hands over to.
[[nodiscard]] std::vector<CheckedMethod> checkedSequence(const Method& method, const Problem& problem,
                                                         const Settings& settings);

/// Throws InputError if the method does not fit the problem or a setting is wrong.
[[nodiscard]] Parameters checkedParameters(const Method& method, const Problem& problem,
                                           const Settings& settings);

} // namespace extremum
