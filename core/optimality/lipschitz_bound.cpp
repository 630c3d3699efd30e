#include "core/optimality/lipschitz_bound.hpp"

#include "core/formula/calculus/calculus.hpp"
#include "core/formula/calculus/interval.hpp"
#include "core/problem/exact_derivatives.hpp"

#include <queue>

namespace extremum {
namespace {

struct SlopePiece {
    double steepest;
    Range range;

    /// Of equals the shortest comes first, so that a pole is reached at once.
    bool operator<(const SlopePiece& other) const {
        return std::pair(steepest, -range.length()) < std::pair(other.steepest, -other.range.length());
    }
};

} // namespace

double lipschitzBound(const Function& function, Range range) {
    // The bound is refined until it is this close to a slope that the formula really has.
    constexpr double closeness = 1.001;
    constexpr std::size_t budget = 500'000;
    const Calculus* own = calculusOf(function);
    const calculus::Tape* tape = own == nullptr ? nullptr : own->tape(1);
    if (tape == nullptr || tape->outputs.size() == 1) {
        return tape == nullptr ? undefined : 0;
    }
    const double finest = std::max(1e-12 * range.length(), 16 * roundingUnit(range.magnitude()));
    std::vector<calculus::Enclosure> nodes;
    std::priority_queue<SlopePiece> pieces;
    double seen = 0;
    const auto add = [&](Range piece) {
        const double middle = piece.middle();
        seen = std::fmax(seen, std::abs((*tape)({&middle, 1})[1]));
        enclose(*tape, {&piece, 1}, nodes);
        const calculus::Enclosure value = nodes[tape->outputs[0]];
        const Range slopes = nodes[tape->outputs[1]].range;
        // Where a condition changes, two pieces that meet leave no room for a jump.
        const bool joined = piece.length() <= finest && !value.range.empty() &&
                            value.range.length() <= 4 * slopes.magnitude() * piece.length() +
                                                        64 * roundingUnit(value.range.magnitude());
        pieces.push({!slopes.empty() && (value.continuous || joined) ? slopes.magnitude() : infinity, piece});
    };
    add(range);
    for (std::size_t work = 0; work < budget; work += 4 * tape->nodes.size()) {
        const SlopePiece top = pieces.top();
        if (top.steepest <= closeness * seen || top.range.length() <= finest) {
            return top.steepest;
        }
        pieces.pop();
        add({top.range.from, top.range.middle()});
        add({top.range.middle(), top.range.to});
    }
    return std::isinf(pieces.top().steepest) ? undefined : pieces.top().steepest;
}

} // namespace extremum
