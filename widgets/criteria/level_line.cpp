#include "widgets/criteria/level_line.hpp"

namespace extremum {

std::optional<LevelLine> LevelLine::of(const SelectionState& selection) {
    const CriteriaChoice choice = selection.criteriaChoice();
    const MethodResult* active = selection.active();
    const ReferenceFront* reference = selection.timeline().results().front.get();
    if (!choice.share || active == nullptr || reference == nullptr) {
        return std::nullopt;
    }
    const Trace& trace = active->trace();
    const std::vector<TrialId> front = trace.front().members(active->stepsAt(selection.timeline().step()));
    if (front.empty()) {
        return std::nullopt;
    }
    const auto plotted = [&](Point f) { return Location{f[choice.axes[0]], f[choice.axes[1]]}; };
    const CriteriaFrame frame{plotted(reference->frame.ideal), plotted(reference->frame.extent)};
    // A weight of exactly 0 could not tell a point from one that it dominates.
    const double share = std::clamp(*choice.share, 1e-6, 1 - 1e-6);
    LevelLine line{frame.weightsFor({share, 1 - share}), noTrial};
    line.touched = std::ranges::min(front, {}, [&](TrialId trial) {
        const Location f = plotted(trace.criteria(trial));
        return choice.corner ? weightedMaximum(line.weights, frame.ideal, f) : weightedSum(line.weights, f);
    });
    const Location f = plotted(trace.criteria(line.touched));
    const Location signs = plotted(trace.withUsersSigns(Location(trace.criterionCount(), 1)));
    const Chain level =
        choice.corner ? frame.cornerLevel(line.weights, f) : frame.straightLevel(line.weights, f);
    for (const Location& point : level.points) {
        line.points.push_back({signs[0] * point[0], signs[1] * point[1]});
    }
    return line;
}

} // namespace extremum
