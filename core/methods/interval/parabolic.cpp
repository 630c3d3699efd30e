#include "core/engine/method.hpp"
#include "core/methods/common/parabola.hpp"
#include "core/methods/interval/bracket.hpp"

namespace extremum {
namespace {

/// The parabola through the three lowest trials, if there are three.
std::optional<Parabola> lowestThree(const Trace& trace) {
    std::vector<Vertex> points;
    // Only recent trials can be among them, and a long undefined start must not slow every step.
    constexpr std::size_t recent = 32;
    for (auto trial = static_cast<TrialId>(trace.trialCount()); trial-- > 0 && points.size() < recent;) {
        if (trace.outcome(trial).defined()) {
            points.push_back({trace.x(trial), trace.outcome(trial).z});
        }
    }
    if (points.size() < 3) {
        return std::nullopt;
    }
    std::ranges::stable_sort(points, {}, &Vertex::y);
    return Parabola(points[0], points[1], points[2]);
}

/// Brent's safeguard: the parabola is trusted while its moves halve at least every second step.
Task<Stop> parabolicSearch(Search& search) {
    const double eps = search.parameters().number("eps");
    Bracket bracket(search);
    double lastMove = infinity;
    double moveBeforeLast = infinity;
    for (;;) {
        co_await bracket.admitOthers();
        const Range range = bracket.range();
        const double best = bracket.best().x;
        const GoldenPoint golden(bracket);
        const std::optional<Parabola> parabola = lowestThree(search.trace());
        const double vertex = parabola ? parabola->lowestPoint() : undefined;
        // A trial this close to the best one or to an end would cut next to nothing away.
        const double closest = std::max(range.length() > eps ? eps / 3 : 0, 1e-6 * range.length());
        const bool trusted = range.surrounds(vertex) && std::abs(vertex - best) < moveBeforeLast / 2 &&
                             moveBeforeLast > closest && closest > 4 * roundingUnit(best);
        const bool nudged =
            std::min({std::abs(vertex - best), vertex - range.from, range.to - vertex}) < closest;
        const double byParabola = nudged ? best + std::copysign(closest, golden.towards - best) : vertex;
        const double x = trusted ? byParabola : golden.x();
        if (const std::optional<Stop> stop = bracket.stopBefore(x)) {
            co_return *stop;
        }
        moveBeforeLast = std::exchange(lastMove, std::abs(trusted ? x - best : golden.towards - golden.from));
        bracket.add(co_await search.trial(x));
        bracket.narrow(goldenLength(search.bounds()[0], search.trace().trialCount()));

        const auto explain = [=](Step& step) {
            if (trusted) {
                parabola->explain(step);
                if (nudged) {
                    step.say(Text("That is too close to a known point to cut anything away, so the trial "
                                  "goes %1 from the best one, into the longer part.")
                                 .with(closest));
                }
                return;
            }
            if (parabola) {
                step.say(range.surrounds(vertex)
                             ? Text("The parabolic steps are not getting shorter quickly enough, so a step "
                                    "of the golden section is made instead.")
                             : Text("The parabola has no lowest point inside the interval, so a step of the "
                                    "golden section is made instead."));
            }
            golden(step);
        };
        const auto record = trusted ? bracket.step("parabola", Text("Parabola"), explain)
                                    : bracket.step("golden", Text("Golden section"), explain);
        co_yield record;
    }
}

} // namespace

Method parabolicMethod() {
    return {.id = "parabolic",
            .name = Text("Parabolas"),
            .summary = Text("Goes to the lowest point of the parabola through the three best trials. When "
                            "that does not work well, it makes a step of the golden section instead. The "
                            "dashed theoretical length is that of the golden section."),
            .parameters = {bracketAccuracy()},
            .run = parabolicSearch,
            .family = MethodFamily::Unimodal};
}

} // namespace extremum
