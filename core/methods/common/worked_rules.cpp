#include "core/methods/common/worked_rules.hpp"

namespace extremum::worked {

void pointOfBox(const StepInTrace& at, const Box& box) {
    const Point x = at.trace.point(at.trial);
    Location shares(x.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
        shares[i] = box[i].length() > 0 ? (x[i] - box[i].from) / box[i].length() : 0;
    }
    at.step.say(
        Text("Each coordinate lies a share u of the way from its lower bound a to its upper bound b."));
    at.step.rule(Message::math("xᵢ = aᵢ + uᵢ·(bᵢ − aᵢ)"));
    at.step.work(Message::math("u = %1,  x = %2", displayPoint(shares, 4), Message::point(x)));
}

void comparison(const StepInTrace& at, double fresh, double old) {
    const bool maximum = at.trace.maximizes() && at.trace.criterionCount() == 1;
    const char* better = maximum ? ">" : "<";
    const char* noBetter = maximum ? "≤" : "≥";
    at.step.say(fresh < old ? Text("The new value is better than the old one.")
                            : Text("The new value is no better than the old one."));
    at.step.rule(Message::math("f_{new} %1 f_{old}", std::string(fresh < old ? better : noBetter)));
    at.step.work(Message::math("%1 %2 %3", maximum ? -fresh : fresh,
                               std::string(fresh < old ? better : noBetter), maximum ? -old : old));
}

void shrinking(Step& step, double h, double factor) {
    step.say(Text("No point at this distance is better, so the step h is multiplied by a factor q below 1."));
    step.rule(Message::math("h ← q·h"));
    step.work(Message::math("= %1·%2 = %3", factor, h / factor, h));
}

} // namespace extremum::worked
