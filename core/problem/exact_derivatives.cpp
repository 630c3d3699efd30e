#include "core/problem/exact_derivatives.hpp"

#include "core/formula/calculus/calculus.hpp"
#include "core/formula/calculus/simplify.hpp"
#include "core/formula/formula.hpp"
#include "core/problem/names.hpp"

namespace extremum {
namespace {

bool mayHaveKink(const calculus::Tape& tape, const calculus::Node& node) {
    using enum calculus::Operation;
    if (node.variables == 0) {
        return false;
    }
    if (node.operation == Power) {
        const calculus::Node& exponent = tape.nodes[node.operands[1]];
        return exponent.variables == 0 && exponent.value != std::floor(exponent.value);
    }
    constexpr std::array kinked{Less, AtMost, Equal, Unequal, Choose, Root, Hypot, Mod,  Min,
                                Max,  Union,  Sqrt,  Cbrt,    Abs,    Sign, Floor, Ceil, Round};
    return std::ranges::count(kinked, node.operation) != 0;
}

bool isSmoothFormula(const Function& function) {
    const Calculus* own = calculusOf(function);
    const calculus::Tape* tape = own == nullptr ? nullptr : own->tape(0);
    return tape != nullptr && std::ranges::none_of(tape->nodes, [tape](const calculus::Node& node) {
               return mayHaveKink(*tape, node);
           });
}

std::string derivativeName(const Names& names, const std::vector<std::size_t>& by) {
    const std::string& first = names.variable(by[0]);
    if (names.variables().size() == 1) {
        return (by.size() == 1 ? "f′(" : "f″(") + first + ")";
    }
    if (by.size() == 1) {
        return "∂f/∂" + first;
    }
    return "∂²f/∂" + first + (by[0] == by[1] ? "²" : "∂" + names.variable(by[1]));
}

} // namespace

const Calculus* calculusOf(const Function& function) {
    if (const auto* shared = function.target<std::reference_wrapper<const Function>>()) {
        return calculusOf(shared->get());
    }
    const auto* formula = function.target<Formula>();
    return formula == nullptr ? nullptr : &formula->calculus();
}

std::optional<std::vector<double>> exactDerivatives(const Function& function, Point x, int order) {
    const Calculus* own = calculusOf(function);
    if (own == nullptr) {
        return std::nullopt;
    }
    return order == 1 ? own->gradient(x) : own->hessian(x);
}

bool hasOnlyFormulas(const Problem& problem) {
    const auto isFormula = [](const Function& function) { return calculusOf(function) != nullptr; };
    return isFormula(problem.objective) &&
           std::ranges::all_of(problem.constraints, isFormula, &Constraint::g);
}

bool isSmooth(const Problem& problem) {
    return isSmoothFormula(problem.objective) &&
           std::ranges::all_of(problem.constraints, isSmoothFormula, &Constraint::g);
}

std::vector<DerivativeFormula> derivativeFormulas(const Problem& problem, int order) {
    const Calculus* own = calculusOf(problem.objective);
    const calculus::Tape* tape = own == nullptr ? nullptr : own->tape(order);
    const std::vector<std::string> names = Names(problem).variables();
    std::vector<DerivativeFormula> formulas;
    for (std::size_t j = 0; tape != nullptr && j < names.size(); ++j) {
        for (std::size_t i = j; i < (order == 1 ? j + 1 : names.size()); ++i) {
            const std::size_t output = 1 + (order == 1 ? i : own->dimension() + i * (i + 1) / 2 + j);
            const std::vector<std::size_t> by = order == 1 ? std::vector{i} : std::vector{j, i};
            formulas.push_back(
                {by, derivativeName(Names(problem), by),
                 i < own->dimension() ? simplified(*tape, tape->outputs[output], names).value_or("") : "0"});
        }
    }
    return formulas;
}

} // namespace extremum
