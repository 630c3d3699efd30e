#include "core/methods/common/parabola.hpp"

namespace extremum {

void Parabola::explain(Step& step) const {
    const double lowest = lowestPoint();
    Range reach{lowest, lowest};
    for (const Vertex& point : points_) {
        reach.include(point.x);
        step.geometry.push_back({Marker{point}});
        step.nameShape(std::array{"x₁", "x₂", "x₃"}.at(&point - points_.data()));
    }
    const int digits = digitsToResolve(reach.magnitude(), reach.length());
    step.say(Text("The parabola passes through x₁ = %1, x₂ = %2, x₃ = %3. Its first and second divided "
                  "differences are s = %4 and c = %5.")
                 .with(displayNumber(points_[0].x, digits), displayNumber(points_[1].x, digits),
                       displayNumber(points_[2].x, digits), slope_, curvature_));
    step.rule(Message::math("x = (x₁ + x₂)/2 − s/(2c)"));
    step.work(Message::math("= %1 − %2/(2·%3) = %4", displayNumber((points_[0].x + points_[1].x) / 2, digits),
                            operand(slope_), curvature_, displayNumber(lowest, digits)));

    // The samples crowd towards the lowest point, where the lens usually is.
    constexpr int samples = 40;
    Polyline curve;
    for (int i = -samples; i <= samples; ++i) {
        const double end = i < 0 ? reach.at(-0.1) : reach.at(1.1);
        const double x = std::lerp(lowest, end, std::pow(std::abs(i) / static_cast<double>(samples), 2));
        curve.points.push_back({x, at(x)});
    }
    step.geometry.push_back({std::move(curve), Role::Chosen});
}

} // namespace extremum
