#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/lipschitz.hpp"
#include "core/methods/global/parallel_trials.hpp"

namespace extremum {
namespace {

/// No function of slope at most m goes below the saw-tooth through its trials; try the deepest tooth.
class PiyavskiiRule : public Rule {
public:
    explicit PiyavskiiRule(const Parameters& parameters)
        : r_(parameters.number("r")), fixedBound_(parameters.numberOr("m", 0)) {}

    [[nodiscard]] Uses uses() const override { return {.slope = fixedBound_ == 0}; }

    [[nodiscard]] double characteristic(const Interval& interval, const Estimates& estimates) const override {
        return bound(estimates) * interval.length() / 2 - (interval.zr + interval.zl) / 2;
    }

    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& estimates) const override {
        return lipschitz::crossing(interval, bound(estimates));
    }

    void explain(const Interval& interval, const Estimates& estimates, Step& step) const override {
        const IntervalText text(interval);
        const double m = bound(estimates);
        if (fixedBound_ == 0) {
            lipschitz::explainBound(r_, estimates.slope, step);
        } else {
            step.quantities.push_back({"m", m});
            step.say(Text("The slope is taken to be at most m = %1.").with(m));
        }
        step.rule(Message::math("R = mΔ/2 − (zᵣ + zₗ)/2"));
        step.work(Message::math("= %1·%2/2 − (%3 + %4)/2 = %5", m, text.length, text.zr, text.zl,
                                displayNumber(characteristic(interval, estimates),
                                              digitsToResolve(interval.zr, m * interval.length()))));
        lipschitz::explainCrossing(interval, m, step);
        step.say(Text("The saw-tooth bound is lowest here, at z = −R."));
    }

    void draw(const Scene& scene, const Estimates& estimates, Drawing& drawing) const override {
        const double m = bound(estimates);
        const double tried = scene.trace.x(scene.trial);
        ThinnedLine minorant(scene);
        forEachInterval(scene, false, [&](const Interval& interval) {
            const Vertex tip = lipschitz::addTooth(minorant, interval, m);
            if (tip.x == tried) {
                drawGap(scene, tip, drawing);
            }
            for (TrialId trial = scene.trial; trial < scene.trial + scene.count; ++trial) {
                if (tip.x == scene.trace.x(trial)) {
                    drawGain(interval, tip, scene.trace.outcome(trial).z, m, drawing);
                }
            }
        });
        drawing.push_back({Polyline{minorant.take()}});
    }

private:
    [[nodiscard]] double bound(const Estimates& estimates) const {
        return fixedBound_ > 0 ? fixedBound_ : lipschitz::bound(r_, estimates.slope);
    }

    /// The most that the best value could still improve by.
    static void drawGap(const Scene& scene, Vertex tip, Drawing& drawing) {
        const double best = scene.trace.outcome(scene.trace.bestOf(scene.trial)).z;
        drawing.push_back({Polyline{{{tip.x, best}, tip}}, Role::Chosen, Layer::Graph,
                           Text("gap %1").with(displayNumber(best - tip.y, 3))});
    }

    /// The trial splits the tooth into two shallower ones, which rules out the area between.
    static void drawGain(const Interval& interval, Vertex tip, double z, double m, Drawing& drawing) {
        const double half = (z - tip.y) / (2 * m);
        const Vertex left{tip.x - half, (z + tip.y) / 2};
        const Vertex right{tip.x + half, left.y};
        if (half > 0 && left.x >= interval.xl && right.x <= interval.xr) {
            drawing.push_back({Band{{left, tip, right}, {left, {tip.x, z}, right}}, Role::Gain});
        }
    }

    double r_;
    double fixedBound_;
};

} // namespace

Method piyavskiiMethod() {
    const Parameter fixedBound{
        .key = "m",
        .symbol = "m",
        .name = Text("Fixed slope bound"),
        .help =
            Text("A fixed bound on the slope, used instead of r·M. Leave it empty to estimate the slope."),
        .strict = true,
        .slider = {0.1, 1000}};
    return {.id = "piyavskii",
            .name = Text("Piyavskii"),
            .summary =
                Text("Builds a saw-tooth bound under the function and tries its lowest point. The bound is "
                     "valid once m is at least the Lipschitz constant."),
            .parameters = {lipschitz::reliability(), fixedBound, accuracyParameter(), parallelParameter()},
            .run =
                [](Search& search) {
                    return searchByCharacteristics(search, search.keep(PiyavskiiRule(search.parameters())));
                },
            .lipschitzFactor = 1,
            .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
