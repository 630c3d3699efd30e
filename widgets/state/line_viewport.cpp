#include "widgets/state/line_viewport.hpp"

#include "widgets/text.hpp"

namespace extremum {

Lens LineViewport::lens() const {
    Lens lens = lens_;
    if (const MethodResult* result = selection_.active(); lens.followsBest && result != nullptr) {
        const TrialId best = result->trace().bestOf(result->trialsAt(timeline_.step()));
        lens.centre = best == noTrial ? undefined : result->trace().x(best);
        // With several criteria no point is the best, so it follows the latest answer.
        if (best != noTrial && timeline_.results().hasCriteria()) {
            lens.centre = result->pointAt(timeline_.step())[0];
        }
    }
    return lens;
}

QString LineViewport::lensCentreText() const {
    const Range range = lensRange();
    return shown(range.middle(), digitsToResolve(range.middle(), range.length() * 10));
}

} // namespace extremum
