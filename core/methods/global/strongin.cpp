#include "core/methods/global/strongin.hpp"

#include "core/engine/method.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/parallel_trials.hpp"

namespace extremum {

double StronginRule::characteristic(const Interval& interval, const Estimates& estimates) const {
    return lipschitz::information(interval, lipschitz::bound(r_, estimates.slope));
}

double StronginRule::nextPoint(const Interval& interval, const Estimates& estimates) const {
    return lipschitz::crossing(interval, lipschitz::bound(r_, estimates.slope));
}

void StronginRule::explain(const Interval& interval, const Estimates& estimates, Step& step) const {
    const double m = lipschitz::bound(r_, estimates.slope);
    lipschitz::explainBound(r_, estimates.slope, step);
    lipschitz::explainInformation(interval, m, step);
    lipschitz::explainCrossing(interval, m, step);
}

Method stronginMethod() {
    return {
        .id = "strongin",
        .name = Text("Strongin"),
        .summary = Text("This is the global search algorithm. It rates every interval between trials by its "
                        "length and by the values at its ends, and splits the most promising one. Once m "
                        "exceeds twice the Lipschitz constant, its trials gather only at global minima."),
        .parameters = {lipschitz::reliability(), accuracyParameter(), parallelParameter()},
        .run =
            [](Search& search) {
                return searchByCharacteristics(search,
                                               search.keep(StronginRule(search.parameters().number("r"))));
            },
        .lipschitzFactor = 2,
        .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
