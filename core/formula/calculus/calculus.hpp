#pragma once

#include "core/formula/calculus/graph.hpp"
#include "core/formula/calculus/syntax.hpp"

#include <mutex>
#include <optional>

namespace extremum {

/// A formula as elementary operations, from which its exact derivatives and bounds on its values follow. Each
/// tape is made when first asked for, and any thread may ask.
class Calculus {
public:
    Calculus(notation::Syntax::Pointer syntax, std::size_t dimension)
        : syntax_(std::move(syntax)), dimension_(dimension) {}

    /// The number of the highest variable used.
    [[nodiscard]] std::size_t dimension() const { return dimension_; }

    /// Its outputs are the value; then, from order 1, the gradient; then, for order 2, the lower triangle of
    /// the Hessian by rows. Null if it would be too large.
    [[nodiscard]] const calculus::Tape* tape(int order) const;

    /// With as many components as x has. Nothing where one of them has no value, as for √x at 0.
    [[nodiscard]] std::optional<std::vector<double>> gradient(Point x) const;
    /// Row by row.
    [[nodiscard]] std::optional<std::vector<double>> hessian(Point x) const;

private:
    notation::Syntax::Pointer syntax_;
    std::size_t dimension_;
    mutable std::array<std::once_flag, 3> made_;
    mutable std::array<std::optional<calculus::Tape>, 3> tapes_;
};

} // namespace extremum
