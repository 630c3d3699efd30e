#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"

namespace extremum {
namespace {

/// The function is taken for a Wiener process pinned at the trials. At x in an interval it falls
/// below the goal y with probability Φ((y − mean)/deviation), which peaks at Φ(−√(−R)/σ). So R
/// orders the intervals by that probability, whatever σ is.
class KushnerRule : public Rule {
public:
    explicit KushnerRule(double delta) : delta_(delta) {}

    [[nodiscard]] Uses uses() const override { return {.best = true, .worst = true}; }

    [[nodiscard]] double characteristic(const Interval& interval, const Estimates& estimates) const override {
        const double y = goal(estimates);
        return -4 * (interval.zl - y) * (interval.zr - y) / interval.length();
    }

    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& estimates) const override {
        const double y = goal(estimates);
        return interval.xl + interval.length() * (interval.zl - y) / ((interval.zl - y) + (interval.zr - y));
    }

    void explain(const Interval& interval, const Estimates& estimates, Step& step) const override {
        const IntervalText text(interval);
        const double y = goal(estimates);
        step.quantities.push_back({"goal", y});
        step.say(Text("The goal is y = %1, a little below the best value %2. The larger R, the likelier a "
                      "trial reaches it.")
                     .with(y, estimates.best));
        step.rule(Message::math("R = −4(zₗ − y)(zᵣ − y)/Δ"));
        step.work(Message::math("= −4·%1·%2/%3 = %4", interval.zl - y, interval.zr - y, text.length,
                                characteristic(interval, estimates)));
        step.rule(Message::math("x = xₗ + Δ(zₗ − y)/(zₗ + zᵣ − 2y)"));
        step.work(Message::math("= %1 + %2·%3/%4 = %5", text.xl, text.length, interval.zl - y,
                                interval.zl + interval.zr - 2 * y,
                                displayNumber(nextPoint(interval, estimates), text.xDigits)));
    }

    /// The mean, two standard deviations either side of it, and the goal.
    void draw(const Scene& scene, const Estimates& estimates, Drawing& drawing) const override {
        const double variance = varianceRate(scene);
        std::array lines{ThinnedLine(scene), ThinnedLine(scene), ThinnedLine(scene)};
        const auto finishStretch = [&] {
            if (std::vector<Vertex> mean = lines[1].take(); !mean.empty()) {
                drawing.push_back({Band{lines[0].take(), lines[2].take()}});
                drawing.push_back({Polyline{std::move(mean)}});
            }
        };
        forEachInterval(scene, false, [&](const Interval& interval) {
            const Range seen{std::max(interval.xl, scene.x.from), std::min(interval.xr, scene.x.to)};
            if (!interval.hasBothValues()) {
                finishStretch();
                return;
            }
            const int pieces =
                static_cast<int>(std::clamp(seen.length() / scene.columnWidth() / 2, 2.0, 32.0));
            for (int piece = 0; piece <= pieces && !seen.empty(); ++piece) {
                const double x = seen.at(static_cast<double>(piece) / pieces);
                const double share = (x - interval.xl) / interval.length();
                const double spread = 2 * std::sqrt(variance * interval.length() * share * (1 - share));
                for (int line = 0; line < 3; ++line) {
                    lines[line].add({x, std::lerp(interval.zl, interval.zr, share) + (line - 1) * spread});
                }
            }
        });
        finishStretch();
        const double y = goal(estimates);
        drawing.push_back(
            {Polyline{{{scene.x.to, y}, {scene.x.from, y}}}, Role::Guide, Layer::Graph, Text("goal")});
    }

private:
    [[nodiscard]] double goal(const Estimates& estimates) const {
        const double spread = estimates.worst - estimates.best;
        return estimates.best - std::max(spread > 0 ? delta_ * spread : 1, 4 * roundingUnit(estimates.best));
    }

    /// σ², the variance gained over a unit of length: the squared rises over the length that they span.
    [[nodiscard]] static double varianceRate(const Scene& scene) {
        double squares = 0;
        double length = 0;
        forEachInterval({scene.trace, scene.sorted, scene.trial, scene.trace.bounds()[0], 256}, false,
                        [&](const Interval& interval) {
                            if (interval.hasBothValues()) {
                                squares += (interval.zr - interval.zl) * (interval.zr - interval.zl);
                                length += interval.length();
                            }
                        });
        return length > 0 ? squares / length : 0;
    }

    double delta_;
};

} // namespace

Method kushnerMethod() {
    const Parameter delta{.key = "delta",
                          .symbol = "δ",
                          .name = Text("Aimed improvement"),
                          .help = Text("The improvement aimed at, as a share of the spread of the values "
                                       "seen. A larger δ searches more widely."),
                          .fallback = "0.2",
                          .strict = true,
                          .slider = {0.001, 10}};
    return {.id = "kushner",
            .name = Text("Kushner"),
            .summary = Text(
                "Models the function as a random walk through the trials, and tries the point most likely "
                "to improve on the best value by a set margin."),
            .parameters = {delta, accuracyParameter()},
            .run =
                [](Search& search) {
                    return searchByCharacteristics(
                        search, search.keep(KushnerRule(search.parameters().number("delta"))));
                },
            .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
