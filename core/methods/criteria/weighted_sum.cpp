#include "core/methods/criteria/sweep.hpp"

namespace extremum {
namespace {

ScalarProblem sumProblem(const CriteriaFrame& frame, const Location& w) {
    return {.value = [w](Point f) { return weightedSum(w, f); },
            .scale = weightedSum(w, frame.extent),
            .label = Message::math("w = %1", displayPoint(w, 4)),
            .words = Text("The criteria are added with the weights w = %1.").with(displayPoint(w, 4)),
            .rule = Message::math("F = Σ wᵢ·fᵢ"),
            .worked =
                [w](Point f) {
                    Message terms = Message::math("%1·%2", w[0], operand(f[0]));
                    for (std::size_t i = 1; i < w.size(); ++i) {
                        terms = Message::math("%1 + %2·%3", terms, w[i], operand(f[i]));
                    }
                    return Message::math("= %1 = %2", terms, weightedSum(w, f));
                },
            .level = [frame, w](Point f) { return frame.straightLevel(w, f); }};
}

/// With these weights the level line runs through both ends of the gap, so whatever is better lies between
/// them.
ScalarProblem sumAcross(const CriteriaFrame& frame, Point a, Point b, Point target) {
    ScalarProblem problem = sumProblem(frame, givenWeights({a[1] - b[1], b[0] - a[0]}));
    problem.words = Message::math("%1 %2", problem.words, Text("They give both ends of the gap the same F."));
    problem.preferred.assign(target.begin(), target.end());
    return problem;
}

std::vector<ScalarProblem> evenSums(const CriteriaFrame& frame, std::size_t count) {
    std::vector<ScalarProblem> problems;
    std::ranges::transform(
        evenShares(frame.ideal.size(), count), std::back_inserter(problems),
        [&](const Location& shares) { return sumProblem(frame, frame.weightsFor(shares)); });
    return problems;
}

Task<Stop> sweepSums(Search& search) {
    return sweepFront(
        search, {.towards = sumAcross,
                 .evenly = evenSums,
                 .ownKey = "weights",
                 .own = [](const CriteriaFrame& frame, const Trace& /*trace*/,
                           const Location& given) { return sumProblem(frame, givenWeights(given)); },
                 .aims = false,
                 .gapRemark = Text(
                     "No weights give a point between %1 and %2. Either the front has a break there, or it "
                     "is not convex, and a weighted sum cannot reach it. The minimax method tells which.")});
}

} // namespace

Method weightedSumMethod() {
    Method method = sweepMethod(
        "weighted-sum", Text("Weighted sum"),
        Text("Adds the criteria with weights and minimises the sum. Each choice of weights gives one point "
             "of the front, but no choice reaches a part where the front is not convex."),
        criteriaWeightsParameter(), sweepSums);
    method.check = checkCriteriaWeights;
    return method;
}

} // namespace extremum
