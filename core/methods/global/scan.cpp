#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"

namespace extremum {
namespace {

class ScanRule : public Rule {
public:
    [[nodiscard]] Uses uses() const override { return {.values = false}; }

    [[nodiscard]] double characteristic(const Interval& interval,
                                        const Estimates& /*estimates*/) const override {
        return interval.length();
    }

    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& /*estimates*/) const override {
        return interval.middle();
    }

    void explain(const Interval& interval, const Estimates& /*estimates*/, Step& step) const override {
        const IntervalText text(interval);
        step.rule(Message::math("R = Δ = xᵣ − xₗ"));
        step.work(Message::math("= %1 − %2 = %3", text.xr, text.xl, text.length));
        explainMiddle(interval, step);
    }
};

} // namespace

Method scanMethod() {
    return {.id = "scan",
            .name = Text("Scanning"),
            .summary =
                Text("Halves the longest interval and pays no attention to the values. It misses nothing "
                     "wider than ε, and spends as much on hills as on valleys."),
            .parameters = {accuracyParameter()},
            .run = [](Search& search) { return searchByCharacteristics(search, search.keep(ScanRule())); },
            .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
