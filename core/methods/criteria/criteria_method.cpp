#include "core/methods/criteria/criteria_method.hpp"

#include "core/math/limits.hpp"

namespace extremum {

Method criteriaMethod(std::string_view id, Text name, Text summary, std::vector<Parameter> parameters,
                      Task<Stop> (*run)(Search&)) {
    Method method = boxSearchMethod(id, name, summary, std::move(parameters), run);
    method.needs.leastCriteria = 2;
    method.needs.mostCriteria = limits::criteria;
    method.family = MethodFamily::SeveralCriteria;
    return method;
}

void explainSigns(const StepInTrace& at) {
    if (std::ranges::min(at.trace.withUsersSigns(Location(at.trace.criterionCount(), 1))) < 0) {
        at.step.say(Text("A criterion that is maximised enters these formulas with its sign changed."));
    }
}

double widestGap(const Trace& trace, const std::vector<TrialId>& front) {
    const CriteriaFrame frame = front.empty() ? CriteriaFrame() : CriteriaFrame::around(trace, front);
    double widest = 0;
    for (std::size_t i = 1; i < front.size(); ++i) {
        widest = std::max(widest, frame.distance(trace.criteria(front[i - 1]), trace.criteria(front[i])));
    }
    return widest;
}

double distanceInBox(const Box& box, Point a, Point b) {
    double largest = 0;
    for (std::size_t i = 0; i < box.size(); ++i) {
        largest = std::max(largest, std::abs(a[i] - b[i]) / box[i].length());
    }
    return largest;
}

} // namespace extremum
