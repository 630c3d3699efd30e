#include "core/engine/run_end.hpp"

namespace extremum {
namespace {

StopRule stopRuleOf(MethodFamily family, const Parameters& parameters) {
    if (const std::string chosen = parameters.has("stop") ? parameters.text("stop") : "own";
        chosen != "own") {
        return chosen == "step" ? StopRule::Step : StopRule::Residual;
    }
    switch (family) {
    case MethodFamily::DerivativeFree:
    case MethodFamily::RandomSearch: return StopRule::Step;
    case MethodFamily::OneVariableGlobal:
    case MethodFamily::Unimodal: return StopRule::Interval;
    case MethodFamily::MultivariateGlobal: return StopRule::None;
    default: return StopRule::Residual;
    }
}

/// The upper quartile of the first `count` values of the objective.
double earlyValue(const Trace& trace, std::size_t count) {
    std::vector<double> values;
    for (TrialId trial = 0; trial < trace.trialCount() && values.size() < count; ++trial) {
        if (trace.outcome(trial).rank() == trace.objectiveIndex()) {
            values.push_back(trace.outcome(trial).z);
        }
    }
    std::ranges::sort(values);
    return values.empty() ? trace.outcome(trace.best()).z : values[values.size() * 3 / 4];
}

/// Whether x has a coordinate wrong in its second digit. One that tends to 0 has no digits to be
/// wrong.
bool hasWrongCoordinate(Point x, Point right) {
    return !std::ranges::equal(x, right, [](double own, double other) {
        return !Range{0.01 * std::abs(other), 2 * std::abs(other)}.surrounds(std::abs(own - other));
    });
}

Location copyOf(Point x) {
    return {x.begin(), x.end()};
}

} // namespace

RunEnd::RunEnd(const Problem& problem, const Trace& trace, const Method& method, const Parameters& parameters)
    : x(copyOf(trace.point(trace.best()))), z(trace.outcome(trace.best()).z),
      rule(stopRuleOf(method.family, parameters)), eps(method.epsFor(parameters, problem.bounds)),
      hasStart(method.improve != nullptr),
      followsGradient(hasStart && stopRuleOf(method.family, {}) == StopRule::Residual),
      hasInner(parameters.has("inner")),
      origin(copyOf(trace.iterates().empty() ? trace.point(0) : trace.iteratePoint(0))),
      startingValue(earlyValue(trace, hasStart ? 1 : 16)), sides(sidesOf(problem.view)) {
    const auto declared = std::ranges::find(method.parameters, "eps", &Parameter::key);
    if (declared != method.parameters.end() && !declared->fallback.empty()) {
        epsRelaxed = eps > 5 * Parameters({*declared}, {}).number("eps");
    }
}

DescentOptions RunEnd::descentOptions() const {
    DescentOptions options{sides, 1, std::min(1e-15 * std::abs(startingValue - z), 1e-14)};
    const double size = std::max(lengthOf(x), lengthOf(origin));
    if (hasStart && size > 0) {
        for (std::size_t i = 0; i < x.size(); ++i) {
            const double own = std::max(std::abs(x[i]), std::abs(x[i] - origin[i]));
            options.scale[i] = own == 0 ? size : std::max(own, 1e-6 * size);
        }
        // Far from 0, the way that the run has come says more of the problem's size than its coordinates
        // do.
        const double travel = separation(x, origin);
        options.nearness = std::clamp((travel > 0 ? travel : 1) / size, 1e-6, 1.0);
    }
    return options;
}

/// Each test is a ratio, or rests on ε, and catches what the others let through.
bool RunEnd::matters(const LocalDescent::Visit& other) const {
    const double gap = std::abs(z - other.z);
    const double distance = separation(x, other.x);
    const double fall = std::max(std::abs(startingValue - other.z), gap);
    const double size = std::max(lengthOf(other.x), lengthOf(origin));
    const double extent =
        hasStart ? std::max(separation(origin, other.x), separation(origin, x)) : lengthOf(sides);
    if (gap <= 1e3 * roundingUnit(z)) {
        return false;
    }
    if (epsRelaxed) {
        return gap > 0.05 * fall && distance > 10 * eps;
    }
    // A start that is almost the optimum leaves the fall and the extent too small to measure by.
    const bool visible = distance > 1e-2 * std::min(size, 1.0);
    const bool shortOfBottom = visible && gap > 1e-3 * fall;
    const bool farFromBottom = visible && distance > 0.01 * extent && gap > 1e-7 * fall;
    const bool apart = hasStart
                           ? distance > std::min(1e3 * eps, 1e-4 * extent) || hasWrongCoordinate(x, other.x)
                           : distance > 1e-3 * extent;
    const bool wrongDigits = apart && gap > 1e-4 * std::max(1.0, std::min(std::abs(other.z), fall));
    const double leastGap = std::max(1e-12 * fall, rule == StopRule::Step ? 0 : 1e-6 * std::min(fall, 1.0));
    const bool farBeyondEps = hasStart && eps > 0 && distance > 1e5 * eps && gap > leastGap &&
                              gap > std::min({1e-5 * std::abs(other.z), 1e-5 * fall, 1e-2});
    return shortOfBottom || farFromBottom || wrongDigits || farBeyondEps;
}

} // namespace extremum
