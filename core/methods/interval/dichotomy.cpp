#include "core/engine/method.hpp"
#include "core/methods/interval/bracket.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

struct PairPoint {
    Range range;
    double delta;
    bool right;

    [[nodiscard]] double x() const { return range.middle() + (right ? delta : -delta); }

    void operator()(Step& step) const {
        const int digits = digitsToResolve(range.magnitude(), delta);
        step.say(Text("Two trials are made at a small distance δ on either side of the middle. Together they "
                      "show which way the function falls."));
        step.rule(right ? Message::math("x = (a + b)/2 + δ") : Message::math("x = (a + b)/2 − δ"));
        step.work(Message::math("= %1 %2 %3 = %4", displayNumber(range.middle(), digits),
                                std::string(right ? "+" : "−"), delta, displayNumber(x(), digits)));
    }
};

/// Keeps the half with the better point of the pair. With no value at either, the best trial shows the way.
Range keptHalf(const Bracket& bracket, const PairPoint& left, const PairPoint& right) {
    const Outcome atLeft{1, *bracket.valueAt(left.x())};
    const Outcome atRight{1, *bracket.valueAt(right.x())};
    const bool keepsRight =
        atLeft.defined() || atRight.defined() ? atRight.betterThan(atLeft) : bracket.best().x > right.x();
    return keepsRight ? Range{left.x(), left.range.to} : Range{left.range.from, right.x()};
}

Task<Stop> dichotomy(Search& search) {
    const double eps = search.parameters().number("eps");
    Bracket bracket(search);
    for (;;) {
        co_await bracket.admitOthers();
        const Range range = bracket.range();
        // Past the stop, or with ε = 0, a default offset has to shrink with the interval.
        const double delta = search.parameters().numberOr(
            "delta", eps > 0 && range.length() > eps ? eps / 10 : range.length() / 100);
        const PairPoint left{range, delta, false};
        const PairPoint right{range, delta, true};
        const bool leftKnown = bracket.valueAt(left.x()).has_value();
        const PairPoint point = leftKnown ? right : left;
        const auto theory = [&] {
            return (search.bounds()[0].length() - 2 * delta) /
                       std::pow(2.0, search.trace().trialCount() / 2) +
                   2 * delta;
        };
        if (leftKnown && bracket.valueAt(right.x()) && range.surrounds(left.x()) &&
            range.surrounds(right.x()) && left.x() < right.x() && range.length() > eps) {
            bracket.narrowTo(keptHalf(bracket, left, right), theory()); // The user has tried both already.
            continue;
        }
        if (const std::optional<Stop> stop = bracket.stopBefore(point.x())) {
            co_return *stop;
        }
        bracket.add(co_await search.trial(point.x()));
        if (bracket.valueAt(right.x()) && left.x() < right.x() && bracket.hasBest()) {
            bracket.narrowTo(keptHalf(bracket, left, right), theory());
        }
        co_yield bracket.step("dichotomy", Text("A pair around the middle"), point);
    }
}

void checkOffset(const Parameters& parameters, const Problem& problem) {
    const double eps = parameters.number("eps");
    const double shortest = 2 * parameters.numberOr("delta", 0);
    if (shortest >= problem.bounds[0].length() || (eps > 0 && shortest >= eps)) {
        throw InputError(
            Text("The interval never gets shorter than 2δ = %1, so that must be less than both ε and b − a.")
                .with(shortest),
            "delta");
    }
}

} // namespace

Method dichotomyMethod() {
    const Parameter delta{.key = "delta",
                          .symbol = "δ",
                          .name = Text("Offset from the middle"),
                          .help =
                              Text("How far each trial of a pair is from the middle. It is ε/10 unless set."),
                          .strict = true,
                          .slider = {1e-10, 0.01}};
    return {.id = "dichotomy",
            .name = Text("Dichotomy"),
            .summary = Text("Tries two points close to the middle, and keeps the half of the interval that "
                            "holds the better one. So it spends two trials to halve the interval."),
            .parameters = {delta, bracketAccuracy()},
            .run = dichotomy,
            .check = checkOffset,
            .family = MethodFamily::Unimodal};
}

} // namespace extremum
