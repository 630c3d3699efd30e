#include "core/problem/drawn_function.hpp"

#include "core/formula/formula.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

std::string bracketed(double value) {
    return "(" + exactNumber(value) + ")";
}

double chordSlope(Vertex a, Vertex b) {
    return (b.y - a.y) / (b.x - a.x);
}

/// Fritsch and Butland's mean of the two chords' slopes, which never lets a cubic overshoot.
double slopeAt(const std::vector<Vertex>& points, std::size_t i) {
    if (i == 0 || i + 1 == points.size()) {
        return i == 0 ? chordSlope(points[0], points[1]) : chordSlope(points[i - 1], points[i]);
    }
    const double before = chordSlope(points[i - 1], points[i]);
    const double after = chordSlope(points[i], points[i + 1]);
    const double share = (1 + (points[i + 1].x - points[i].x) / (points[i + 1].x - points[i - 1].x)) / 3;
    return before * after <= 0 ? 0 : 1 / (share / before + (1 - share) / after);
}

std::string cubicFrom(const std::vector<Vertex>& points, std::size_t i) {
    const double length = points[i + 1].x - points[i].x;
    const double chord = chordSlope(points[i], points[i + 1]);
    const double left = slopeAt(points, i);
    const double right = slopeAt(points, i + 1);
    const std::string t = "(x-" + bracketed(points[i].x) + ")";
    return bracketed(points[i].y) + "+" + t + "*(" + bracketed(left) + "+" + t + "*(" +
           bracketed((3 * chord - 2 * left - right) / length) + "+" + t + "*" +
           bracketed((left + right - 2 * chord) / length / length) + "))";
}

/// The pieces between the points `first` and `last`, chosen among by halving.
std::string piecesBetween(const std::vector<Vertex>& points, std::size_t first, std::size_t last) {
    if (last == first + 1) {
        return cubicFrom(points, first);
    }
    const std::size_t middle = (first + last) / 2;
    return "(x<" + bracketed(points[middle].x) + "?" + piecesBetween(points, first, middle) + ":" +
           piecesBetween(points, middle, last) + ")";
}

bool isModerate(double value) {
    return std::abs(value) <= 1e100;
}

} // namespace

std::string curveFormula(const std::vector<Vertex>& points) {
    const auto outOfOrder = [](Vertex a, Vertex b) { return !isModerate(1 / (b.x - a.x)) || b.x < a.x; };
    const auto moderate = [](Vertex point) { return isModerate(point.x) && isModerate(point.y); };
    if (points.size() < 2 || points.size() > limits::curvePoints || !std::ranges::all_of(points, moderate) ||
        std::ranges::adjacent_find(points, outOfOrder) != points.end()) {
        throw InputError(Text("A drawn curve needs from 2 to %1 points, each to the right of the one before.")
                             .with(limits::curvePoints),
                         "formula");
    }
    return "x<" + bracketed(points.front().x) + "?" + bracketed(points.front().y) + ":x>" +
           bracketed(points.back().x) + "?" + bracketed(points.back().y) + ":" +
           piecesBetween(points, 0, points.size() - 1);
}

std::string dipTerms(const std::vector<Dip>& dips, const std::string& variable) {
    const auto usable = [](const Dip& dip) {
        return dip.reach > 0 && isModerate(dip.reach) && isModerate(dip.centre) && isModerate(dip.depth);
    };
    if (dips.size() > limits::dips || !std::ranges::all_of(dips, usable)) {
        throw InputError(
            Text("A function can have up to %1 dips, each with a width above 0.").with(limits::dips),
            "formula");
    }
    std::string terms;
    for (const Dip& dip : dips) {
        terms += "-" + bracketed(dip.depth) + "*max(0;1-((" + variable + "-" + bracketed(dip.centre) + ")/" +
                 bracketed(dip.reach) + ")^2)^2";
    }
    return terms;
}

double depthAt(const std::vector<Dip>& dips, double x) {
    double depth = 0;
    for (const Dip& dip : dips) {
        const double offset = (x - dip.centre) / dip.reach;
        const double inside = std::max(0.0, 1 - offset * offset);
        depth += dip.depth * inside * inside;
    }
    return depth;
}

std::vector<Vertex> traceCurve(const Problem& problem) {
    constexpr int samples = 600;
    const Range view = problem.view[0];
    std::vector<Vertex> all;
    for (int i = 0; i <= samples; ++i) {
        const double x = view.at(static_cast<double>(i) / samples);
        if (const double y = problem.objective({&x, 1}); isModerate(y)) {
            all.push_back({x, y});
        }
    }
    if (all.size() < 2) {
        return {{view.from, 1}, {view.middle(), 0}, {view.to, 1}};
    }
    // The turning points give the shape. A long stretch between two gets more, so that there is some to drag.
    std::vector<Vertex> points{{view.from, all.front().y}};
    for (std::size_t i = 1; i + 1 < all.size(); ++i) {
        const bool turns = (all[i].y - all[i - 1].y) * (all[i + 1].y - all[i].y) < 0;
        const double gap = (all[i].x - points.back().x) / view.length();
        if ((turns && gap > 1.0 / (limits::curvePoints - 2)) || (gap > 0.22 && all[i].x < view.at(0.92))) {
            points.push_back(
                {readNumber(formatNumber(all[i].x, digitsToResolve(view.magnitude(), view.length()))),
                 all[i].y});
        }
    }
    points.push_back({view.to, all.back().y});
    return points;
}

} // namespace extremum
