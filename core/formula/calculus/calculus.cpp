#include "core/formula/calculus/calculus.hpp"

#include "core/formula/calculus/graph_builder.hpp"

#include <algorithm>

namespace extremum {
namespace {

std::optional<calculus::Tape> makeTape(const notation::Syntax& syntax, std::size_t dimension, int order) {
    try {
        calculus::GraphBuilder builder;
        std::vector outputs{builder.add(syntax)};
        for (std::size_t i = 0; order >= 1 && i < dimension; ++i) {
            outputs.push_back(builder.derivative(outputs[0], i));
        }
        for (std::size_t i = 0; order >= 2 && i < dimension; ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                outputs.push_back(builder.derivative(outputs[1 + i], j));
            }
        }
        return builder.tape(outputs);
    } catch (const calculus::TooLarge&) {
        return std::nullopt;
    }
}

std::optional<std::vector<double>> definedOutputs(const calculus::Tape* tape, Point x) {
    if (tape == nullptr) {
        return std::nullopt;
    }
    std::vector<double> outputs = (*tape)(x);
    const bool defined = std::ranges::none_of(outputs, [](double value) { return std::isnan(value); });
    return defined ? std::optional(std::move(outputs)) : std::nullopt;
}

} // namespace

const calculus::Tape* Calculus::tape(int order) const {
    std::optional<calculus::Tape>& own = tapes_.at(order);
    std::call_once(made_.at(order), [&] { own = makeTape(*syntax_, dimension_, order); });
    return own ? &*own : nullptr;
}

std::optional<std::vector<double>> Calculus::gradient(Point x) const {
    std::optional<std::vector<double>> outputs = definedOutputs(tape(1), x);
    if (outputs) {
        outputs->erase(outputs->begin());
        outputs->resize(x.size());
    }
    return outputs;
}

std::optional<std::vector<double>> Calculus::hessian(Point x) const {
    const std::optional<std::vector<double>> outputs = definedOutputs(tape(2), x);
    if (!outputs) {
        return std::nullopt;
    }
    std::vector<double> matrix(x.size() * x.size());
    std::size_t next = 1 + dimension_;
    for (std::size_t i = 0; i < dimension_; ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            matrix[i * x.size() + j] = matrix[j * x.size() + i] = (*outputs)[next++];
        }
    }
    return matrix;
}

} // namespace extremum
