#include "core/methods/global/index_rule.hpp"

#include "core/engine/scene.hpp"
#include "core/methods/global/rule_picture.hpp"

namespace extremum {

double IndexRule::characteristic(RankedEnd left, RankedEnd right, double m, double target) const {
    const double length = measure(right.x - left.x, dimension_);
    if (left.rank != right.rank) {
        return 2 * length - 4 * ((left.rank > right.rank ? left.z : right.z) - target) / m;
    }
    const double rise = (right.z - left.z) / m;
    return length + rise * rise / length - 2 * (right.z + left.z - 2 * target) / m;
}

double IndexRule::characteristic(RankedEnd left, RankedEnd right) const {
    const Level& level = levels_[std::max(left.rank, right.rank) - 1];
    return characteristic(left, right, r_ * level.slope, level.target);
}

double IndexRule::nextPoint(RankedEnd left, RankedEnd right) const {
    const double middle = (right.x + left.x) / 2;
    if (left.rank != right.rank || left.rank == 0) {
        return middle;
    }
    const double rise = right.z - left.z;
    const double slope = levels_[left.rank - 1].slope;
    return middle - (dimension_ == 1
                         ? rise / (2 * r_ * slope)
                         : std::copysign(std::pow(std::abs(rise) / slope, dimension_), rise) / (2 * r_));
}

void IndexRule::explain(RankedEnd left, RankedEnd right, int topIndex, Step& step) const {
    const int index = std::max(left.rank, right.rank);
    const Level& level = levels_[index - 1];
    const double m = r_ * level.slope;
    const double rating = characteristic(left, right);
    IntervalText text({left.x, right.x, left.z, right.z});
    if (dimension_ > 1) {
        const std::string plain =
            std::exchange(text.length, displayNumber(measure(right.x - left.x, dimension_)));
        step.say(Text("Along the curve, a length is replaced by its root of degree N, the number of "
                      "variables: Δ = %1^(1/%2) = %3.")
                     .with(plain, dimension_, text.length));
    }
    step.quantities = {
        {"index", static_cast<double>(index)}, {"m", m}, {"target", level.target}, {"R", rating}};
    step.say(index == topIndex
                 ? Text("The indices at its ends are %1 and %2. For index %3 the slope is bounded by m = r·μ "
                        "= %4, and the target z* = %5 is the best value found.")
                       .with(left.rank, right.rank, index, m, level.target)
                 : Text("The indices at its ends are %1 and %2. For index %3 the slope is bounded by m = r·μ "
                        "= %4. A higher index is known, so the target is minus the reserve: z* = %5.")
                       .with(left.rank, right.rank, index, m, level.target));
    if (left.rank == right.rank) {
        step.rule(Message::math("R = Δ + (zᵣ − zₗ)²/(m²Δ) − 2(zᵣ + zₗ − 2z*)/m"));
        step.work(Message::math("= %1 + %2²/(%3²·%1) − 2·%4/%3 = %5", text.length, text.rise, m,
                                operand(right.z + left.z - 2 * level.target), rating));
        if (dimension_ > 1) {
            step.rule(Message::math("x = (xᵣ + xₗ)/2 ∓ |zᵣ − zₗ|^N/(2r·μ^N)"));
            step.work(Message::math("= %1 %2 %3^%5/(2·%6·%4^%5) = %7", text.middle,
                                    std::string(right.z > left.z ? "−" : "+"), std::abs(right.z - left.z),
                                    level.slope, dimension_, r_,
                                    displayNumber(nextPoint(left, right), text.xDigits)));
            return;
        }
        step.rule(Message::math("x = (xᵣ + xₗ)/2 − (zᵣ − zₗ)/(2m)"));
        step.work(Message::math("= %1 − %2/(2·%3) = %4", text.middle, text.rise, m,
                                displayNumber(nextPoint(left, right), text.xDigits)));
        return;
    }
    step.say(Text("The indices differ, so only the end of the higher one counts, and the middle is tried."));
    step.rule(left.rank > right.rank ? Message::math("R = 2Δ − 4(zₗ − z*)/m")
                                     : Message::math("R = 2Δ − 4(zᵣ − z*)/m"));
    step.work(Message::math("= 2·%1 − 4(%2 − %3)/%4 = %5", text.length,
                            left.rank > right.rank ? text.zl : text.zr, operand(level.target), m, rating));
    explainMiddle({left.x, right.x, left.z, right.z}, step);
}

void IndexRule::draw(const Scene& scene, Drawing& drawing) const {
    const Range bounds = scene.trace.bounds()[0];
    ThinnedBars bars(scene);
    RankedEnd left{bounds.from, undefined, 0};
    bool adjacent = true;
    const auto reach = [&](RankedEnd right) {
        if (adjacent && right.x > left.x && std::max(left.rank, right.rank) > 0) {
            bars.add({left.x, right.x}, characteristic(left, right));
        }
        left = right;
        adjacent = true;
    };
    // The intervals to the ends are out of view whenever trials beyond the view are left out.
    scene.forEachEarlierTrial([&](double x, Outcome outcome) { reach({x, outcome.z, outcome.rank()}); },
                              [&] { adjacent = false; });
    adjacent = true;
    reach({bounds.to, undefined, 0});
    drawing.push_back(bars.take());
}

Step IndexStep::describe(const Trace& trace, TrialId trial) const {
    const auto end = [&](TrialId id, double bound) {
        return id == noTrial ? RankedEnd{bound, undefined, 0}
                             : RankedEnd{trace.x(id), trace.outcome(id).z, trace.outcome(id).rank()};
    };
    const RankedEnd left = end(left_, trace.bounds()[0].from);
    const RankedEnd right = end(right_, trace.bounds()[0].to);
    const bool noValues = left.rank == 0 && right.rank == 0;
    Step step = splittingStep({left.x, left.z}, {right.x, right.z}, noValues);
    // Only the objective is drawn with the user's sign, so a constraint's value would be ringed upside down.
    if (trace.maximizes() && std::min(left.rank, right.rank) < trace.objectiveIndex()) {
        step.geometry.resize(1);
    }
    if (!noValues) {
        rule_->explain(left, right, trace.outcome(trace.bestOf(trial)).index, step);
    }
    reportOutcome(step, trace, trial);
    return step;
}

} // namespace extremum
