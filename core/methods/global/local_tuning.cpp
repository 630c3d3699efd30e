#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/lipschitz.hpp"

namespace extremum {
namespace {

/// Sergeyev's local tuning of Strongin's rule. A short interval trusts the slopes around it; a long
/// one may hide anything, so it keeps its share of the global estimate.
class LocalTuningRule : public Rule {
public:
    explicit LocalTuningRule(double r) : r_(r) {}

    [[nodiscard]] Uses uses() const override { return {.slope = true, .neighbours = true}; }

    [[nodiscard]] double characteristic(const Interval& interval, const Estimates& estimates) const override {
        return lipschitz::information(interval, bound(interval, estimates));
    }

    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& estimates) const override {
        return lipschitz::crossing(interval, bound(interval, estimates));
    }

    void explain(const Interval& interval, const Estimates& estimates, Step& step) const override {
        const double m = bound(interval, estimates);
        if (estimates.slope > 0) {
            step.quantities.push_back({"m", m});
            step.say(Text("The steepest slope on this interval and its neighbours is λ = %1, and the "
                          "steepest anywhere is M = %2.")
                         .with(interval.nearbySlope, estimates.slope));
            step.rule(Message::math("m = r·max(λ; M·Δ/Δ_{max})"));
            step.work(Message::math("= %1·max(%2; %3·%4/%5) = %6", r_, interval.nearbySlope, estimates.slope,
                                    interval.length(), estimates.longest, m));
        } else {
            lipschitz::explainBound(r_, 0, step);
        }
        lipschitz::explainInformation(interval, m, step);
        lipschitz::explainCrossing(interval, m, step);
    }

    /// Each interval's estimate is the slope of its tooth.
    void draw(const Scene& scene, const Estimates& estimates, Drawing& drawing) const override {
        ThinnedLine teeth(scene);
        forEachInterval(scene, true, [&](const Interval& interval) {
            const double m = bound(interval, estimates);
            const Vertex tip = lipschitz::addTooth(teeth, interval, m);
            if (tip.x == scene.trace.x(scene.trial)) {
                drawing.push_back(
                    {Marker{tip}, Role::Chosen, Layer::Graph, Message::math("m = %1", displayNumber(m, 3))});
            }
        });
        drawing.push_back({Polyline{teeth.take()}});
    }

private:
    [[nodiscard]] double bound(const Interval& interval, const Estimates& estimates) const {
        return lipschitz::bound(
            r_, std::max(interval.nearbySlope, estimates.slope * (interval.length() / estimates.longest)));
    }

    double r_;
};

} // namespace

Method localTuningMethod() {
    return {.id = "local-tuning",
            .name = Text("Local tuning"),
            .summary = Text(
                "Strongin's rule with a slope estimate of its own for each interval. Near a smooth minimum "
                "the estimates shrink, so the search closes in much sooner."),
            .parameters = {lipschitz::reliability("3"), accuracyParameter()},
            .run =
                [](Search& search) {
                    return searchByCharacteristics(
                        search, search.keep(LocalTuningRule(search.parameters().number("r"))));
                },
            .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
