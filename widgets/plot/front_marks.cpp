#include "widgets/plot/front_marks.hpp"

namespace extremum {

void paintFrontPoints(const Canvas& canvas, const TimelineState& timeline, const MethodResult& result,
                      const std::function<QPointF(TrialId)>& pixelOf) {
    const auto paint = [&](std::size_t step, double opacity) {
        const std::vector<TrialId> front = result.trace().front().members(result.stepsAt(step));
        const std::vector<QPointF> places =
            canvas.thinned(front.size(), [&](std::size_t i) { return pixelOf(front[i]); }, 2);
        const Fading fading(canvas.painter(), opacity);
        canvas.stamp(places, markerShape(result.setup.identity, front.size() > 150 ? 2.1 : 3.3),
                     canvas.colours().method(result.setup.identity));
        if (!places.empty()) {
            canvas.name(MarkKind::FrontPoint, places[places.size() / 3]);
        }
    };
    const double share = timeline.sharesOf(result)[Phase::Record];
    // Both overlap in the middle, so the points that stay do not blink.
    if (share < 1) {
        paint(timeline.drawnStep() - 1, std::min(2 - 2 * share, 1.0));
    }
    if (share > 0) {
        paint(timeline.drawnStep(), std::min(2 * share, 1.0));
    }
}

void paintTrueFront(const Canvas& canvas, const ReferenceFront& front, MarkKind kind,
                    const std::function<QPointF(const ReferenceFront::Member&)>& pixelOf) {
    const std::vector<QPointF> places =
        canvas.thinned(front.members.size(), [&](std::size_t i) { return pixelOf(front.members[i]); }, 1.5);
    canvas.stamp(places, markerShape(MarkerForm::Circle, front.frame.ideal.size() == 2 ? 4.5 : 3),
                 mixed(canvas.colours().paper, canvas.colours().good, 0.38F));
    if (!places.empty()) {
        canvas.name(kind, places[3 * places.size() / 4]);
    }
}

QColor criterionColour(const PlotPalette& colours, std::size_t number) {
    // Hues that the first methods do not wear.
    constexpr std::array hues{275, 25, 175, 330};
    return number == 0
               ? colours.text
               : QColor::fromHsv(hues.at(number - 1), colours.dark ? 110 : 170, colours.dark ? 230 : 150);
}

} // namespace extremum
