#include "core/engine/method.hpp"
#include "core/math/limits.hpp"
#include "core/methods/interval/bracket.hpp"

namespace extremum {
namespace {

struct GridPoint {
    Range range;
    std::size_t number;
    std::size_t count;

    [[nodiscard]] double x() const {
        return range.from + range.length() * static_cast<double>(number) / static_cast<double>(count + 1);
    }

    void operator()(Step& step) const {
        const int digits = digitsToResolve(range.magnitude(), range.length() / static_cast<double>(count));
        step.say(Text("The places of all n = %1 {point|points} are fixed beforehand. Nothing is cut away "
                      "until the last one is tried.")
                     .with(count));
        step.rule(Message::math("x = a + (b − a)·i/(n + 1)"));
        step.work(Message::math("= %1 + %2·%3/%4 = %5", displayNumber(range.from, digits), range.length(),
                                number, count + 1, displayNumber(x(), digits)));
    }
};

/// The fewest points that leave 2(b − a)/(n + 1) ≤ ε. A grid beyond the budget would cover only the left
/// part.
std::size_t gridSize(const Search& search, Range range) {
    const double needed = std::ceil(2 * range.length() / search.parameters().number("eps")) - 1;
    return static_cast<std::size_t>(
        search.parameters().numberOr("n", std::clamp(needed, 1.0, static_cast<double>(search.maxTrials()))));
}

Task<Stop> passiveSearch(Search& search) {
    const double eps = search.parameters().number("eps");
    Bracket bracket(search);
    // Only a run that goes past its stop lays a further grid, inside the interval left.
    for (std::size_t count = gridSize(search, bracket.range());;
         count = std::clamp<std::size_t>(count / 2 * 2, 2, 10)) {
        const Range range = bracket.range();
        const double theory = 2 * range.length() / static_cast<double>(count + 1);
        for (std::size_t number = 1; number <= count; ++number) {
            co_await bracket.admitOthers(false);
            const GridPoint point{range, number, count};
            const bool fresh = !bracket.valueAt(point.x());
            if (fresh) {
                bracket.add(co_await search.trial(point.x()));
            }
            if (number == count) {
                bracket.narrow(theory);
            }
            if (fresh) {
                co_yield bracket.step("grid", Text("The next point of the grid"), point);
            }
        }
        co_await bracket.admitOthers(false);
        const double length = bracket.range().length();
        // The grid is planned to meet ε exactly, which the rounding of its points must not undo.
        const bool accurate = std::min(length, theory) <= eps * (1 + 1e-12) && bracket.hasBest();
        const Stop stop =
            accurate ? bracketShortEnough(std::min(length, eps), eps)
                     : Stop{StopReason::Budget,
                            Text("The grid is done. It leaves an interval of length %1, longer than ε = %2.")
                                .with(length, eps),
                            length, eps};
        if (!bracket.hasBest() || search.mayStop(stop)) {
            co_return stop;
        }
        if (length < 32 * roundingUnit(bracket.range().magnitude())) {
            co_return intervalTooShort(bracket.range(), search.names().point());
        }
    }
}

} // namespace

Method passiveMethod() {
    const Parameter count{.key = "n",
                          .symbol = "n",
                          .name = Text("Number of points"),
                          .help = Text("The number of points. Unless set, it is the fewest that reach ε."),
                          .kind = Parameter::Kind::Integer,
                          .allowed = {1, limits::trials},
                          .slider = {2, 1000}};
    return {.id = "passive",
            .name = Text("Passive search"),
            .summary = Text(
                "Tries evenly spaced points, all chosen beforehand, and keeps the interval around the best. "
                "It shows what is lost by not looking at the values."),
            .parameters = {count, bracketAccuracy()},
            .run = passiveSearch,
            .family = MethodFamily::Unimodal};
}

} // namespace extremum
