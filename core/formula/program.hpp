#pragma once

#include "core/math/numeric.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace extremum::notation {

/// A formula in muparser's language. Variables are v0, v1, ...; indices of sums k0, k1, ...
/// Sums, and pieces too long for muparser, are parts of their own, called as p0(), p1(), ...
struct Program {
    struct Part {
        std::string code;
        /// Set for the body of a sum, which is called with its two limits.
        std::optional<std::size_t> index;

        bool operator==(const Part&) const = default;
    };

    /// A part calls only earlier ones; the last is the whole formula.
    std::vector<Part> parts;
    std::size_t variableCount = 0;
    std::size_t indexCount = 0;
};

/// Runs a program through muparser. One machine serves one thread.
class Machine {
public:
    /// Throws InputError if the sums are too long, or their limits are not whole numbers.
    explicit Machine(const Program& program);
    ~Machine();

    double evaluate(Point x);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace extremum::notation
