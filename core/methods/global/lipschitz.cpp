#include "core/methods/global/lipschitz.hpp"

namespace extremum::lipschitz {

Vertex addTooth(ThinnedLine& line, const Interval& interval, double m) {
    const Vertex tip{crossing(interval, m), (interval.zr + interval.zl) / 2 - m * interval.length() / 2};
    if (!Range{interval.xl, interval.xr}.contains(tip.x)) {
        line.liftPen();
        return {undefined, undefined};
    }
    line.add({interval.xl, interval.zl});
    line.add(tip);
    line.add({interval.xr, interval.zr});
    return tip;
}

void explainBound(double r, double steepest, Step& step) {
    step.quantities.push_back({"M", steepest});
    step.quantities.push_back({"m", bound(r, steepest)});
    if (steepest > 0) {
        step.say(
            Text("The steepest slope seen is M = %1, so m = r·M = %2.").with(steepest, bound(r, steepest)));
    } else {
        step.say(Text("No slope has been seen yet (M = 0), so m = 1."));
    }
}

void explainInformation(const Interval& interval, double m, Step& step) {
    const IntervalText text(interval);
    const double reach = m * interval.length();
    step.rule(Message::math("R = mΔ + (zᵣ − zₗ)²/(mΔ) − 2(zᵣ + zₗ)"));
    step.work(Message::math("= %1 + %2²/%1 − 2(%3 + %4) = %5", reach, text.rise, text.zr, text.zl,
                            displayNumber(information(interval, m), digitsToResolve(interval.zr, reach))));
}

void explainCrossing(const Interval& interval, double m, Step& step) {
    const IntervalText text(interval);
    step.rule(Message::math("x = (xᵣ + xₗ)/2 − (zᵣ − zₗ)/(2m)"));
    step.work(Message::math("= %1 − %2/(2·%3) = %4", text.middle, text.rise, m,
                            displayNumber(crossing(interval, m), text.xDigits)));
}

Parameter reliability(std::string_view fallback) {
    return {.key = "r",
            .symbol = "r",
            .name = Text("Reliability"),
            .help =
                Text("Reliability: how many times steeper than anything seen the function is assumed to be. "
                     "A larger r is safer and slower."),
            .fallback = fallback,
            .allowed = {1, infinity},
            .strict = true,
            .slider = {1.01, 10}};
}

} // namespace extremum::lipschitz
