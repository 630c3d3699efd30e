#include "core/methods/criteria/sweep.hpp"

namespace extremum {
namespace {

ScalarProblem minimaxProblem(const CriteriaFrame& frame, const Location& w) {
    // The criterion of the smallest weight sets how large F can be on the front.
    double scale = infinity;
    for (std::size_t i = 0; i < w.size(); ++i) {
        scale = w[i] > 0 ? std::min(scale, w[i] * frame.extent[i]) : scale;
    }
    return {.value = [w, ideal = frame.ideal](Point f) { return weightedMaximum(w, ideal, f); },
            .scale = scale,
            .label = Message::math("w = %1", displayPoint(w, 4)),
            .words = Text("Each criterion falls short of its ideal value, f* = %1. The shortfalls get the "
                          "weights w = %2, and the largest counts.")
                         .with(displayPoint(frame.ideal, 4), displayPoint(w, 4)),
            .rule = Message::math("F = max wᵢ·(fᵢ − fᵢ*)"),
            .worked =
                [w, ideal = frame.ideal](Point f) {
                    Message terms = Message::math("%1·%2", w[0], operand(f[0] - ideal[0]));
                    for (std::size_t i = 1; i < w.size(); ++i) {
                        terms = Message::math("%1; %2·%3", terms, w[i], operand(f[i] - ideal[i]));
                    }
                    return Message::math("= max(%1) = %2", terms, weightedMaximum(w, ideal, f));
                },
            .level = [frame, w](Point f) { return frame.cornerLevel(w, f); }};
}

/// The corner of the level line then moves along the ray from the ideal point through the target.
ScalarProblem minimaxTowards(const CriteriaFrame& frame, Point /*a*/, Point /*b*/, Point target) {
    Location shares(target.size());
    for (std::size_t i = 0; i < shares.size(); ++i) {
        shares[i] = 1 / std::max((target[i] - frame.ideal[i]) / frame.extent[i], 1e-6);
    }
    return minimaxProblem(frame, frame.weightsFor(shares));
}

std::vector<ScalarProblem> evenRays(const CriteriaFrame& frame, std::size_t count) {
    std::vector<ScalarProblem> problems;
    for (Location shares : evenShares(frame.ideal.size(), count)) {
        // A ray along a side of the frame would need an infinite weight.
        std::ranges::transform(shares, shares.begin(),
                               [](double share) { return 1 / std::max(share, 1e-3); });
        problems.push_back(minimaxProblem(frame, frame.weightsFor(shares)));
    }
    return problems;
}

Task<Stop> sweepMinimax(Search& search) {
    return sweepFront(
        search, {.towards = minimaxTowards,
                 .evenly = evenRays,
                 .ownKey = "weights",
                 .own = [](const CriteriaFrame& frame, const Trace& /*trace*/,
                           const Location& given) { return minimaxProblem(frame, givenWeights(given)); },
                 .needsIdeal = true});
}

} // namespace

Method minimaxMethod() {
    Method method =
        sweepMethod("minimax", Text("Minimax (Germeier)"),
                    Text("Minimises the largest of the weighted shortfalls of the criteria from their best "
                         "values. Its level line is a corner, which reaches every part of a front. When the "
                         "weights change, all the earlier trials are used again."),
                    criteriaWeightsParameter(), sweepMinimax);
    method.check = checkCriteriaWeights;
    return method;
}

} // namespace extremum
