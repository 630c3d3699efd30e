#include "core/methods/criteria/sweep.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

/// `limits` has a place for the first criterion too, which is not used.
ScalarProblem limitedProblem(const CriteriaFrame& frame, Location limits) {
    limits[0] = infinity;
    Message label = Message::math("%1 ≤ %2", Names::criterion(1), displayNumber(limits[1], 5));
    for (std::size_t i = 2; i < limits.size(); ++i) {
        label = Message::math("%1, %2 ≤ %3", label, Names::criterion(i), displayNumber(limits[i], 5));
    }
    return {.value = [](Point f) { return f[0]; },
            .scale = frame.extent[0],
            .limits = limits,
            .label = label,
            .words = Text("Only the first criterion is minimised, and the others become constraints: %1. The "
                          "local search pays a penalty beyond them.")
                         .with(label),
            .rule = Message::math("F = f₁"),
            .worked = [](Point f) { return Message::math("= %1", f[0]); },
            .level =
                [frame, limits](Point f) {
                    return CriteriaFrame{{f[0], limits[1]}, frame.extent}.cornerLevel(
                        std::array{1.0, 1.0}, std::array{f[0], limits[1]});
                }};
}

std::vector<ScalarProblem> evenLimits(const CriteriaFrame& frame, std::size_t count) {
    const std::size_t others = frame.ideal.size() - 1;
    const double side =
        std::floor(std::pow(static_cast<double>(count) + 0.5, 1 / static_cast<double>(others)));
    std::vector<ScalarProblem> problems;
    for (std::size_t number = 0; static_cast<double>(number) < std::pow(side, others); ++number) {
        Location limits = frame.ideal;
        for (std::size_t i = 1, rest = number; i <= others; ++i, rest /= static_cast<std::size_t>(side)) {
            limits[i] += frame.extent[i] * (side - std::fmod(rest, side)) / side;
        }
        problems.push_back(limitedProblem(frame, limits));
    }
    return problems;
}

ScalarProblem ownLimits(const CriteriaFrame& frame, const Trace& trace, const Location& given) {
    Location limits{0};
    limits.insert(limits.end(), given.begin(), given.end());
    return limitedProblem(frame, trace.withUsersSigns(limits));
}

Task<Stop> sweepLimits(Search& search) {
    return sweepFront(search, {.towards =
                                   [](const CriteriaFrame& frame, Point /*a*/, Point /*b*/, Point target) {
                                       return limitedProblem(frame, {target.begin(), target.end()});
                                   },
                               .evenly = evenLimits,
                               .ownKey = "limits",
                               .own = ownLimits});
}

} // namespace

Method epsilonConstraintMethod() {
    const Parameter limits{.key = "limits",
                           .symbol = "",
                           .name = Text("Limits of the criteria"),
                           .help =
                               Text("Leave it empty to sweep the whole front. Otherwise give the worst value "
                                    "allowed for each criterion after the first, separated by semicolons."),
                           .kind = Parameter::Kind::RealList,
                           .allowed = {-infinity, infinity}};
    Method method =
        sweepMethod("epsilon-constraint", Text("Criteria as constraints"),
                    Text("Optimises the first criterion alone, while each of the others is only required to "
                         "be no worse than a limit. Each choice of limits gives one point of the front, "
                         "convex or not. It is also called the ε-constraint method."),
                    limits, sweepLimits);
    method.check = [](const Parameters& parameters, const Problem& problem) {
        if (parameters.has("limits") && parameters.numbers("limits").size() != problem.criteria.size()) {
            throw InputError(Text("Give %1 {limit|limits}, one for each criterion after the first.")
                                 .with(problem.criteria.size()),
                             "limits");
        }
    };
    return method;
}

} // namespace extremum
