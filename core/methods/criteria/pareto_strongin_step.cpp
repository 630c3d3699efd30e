#include "core/methods/criteria/pareto_strongin_step.hpp"

#include "core/methods/global/rule_picture.hpp"

namespace extremum {

Inefficiency::Inefficiency(const Trace& trace, const std::vector<TrialId>& front, TrialId trial)
    : rival(trial) {
    for (const TrialId member : front) {
        if (const double lead = leastLead(trace.criteria(member), trace.criteria(trial)); lead > phi) {
            phi = lead;
            rival = member;
        }
    }
}

/// Of a long run, some hundreds of trials spread over it are enough to show the shape.
Illustration EfficiencyStep::pictureOfPhi(const Trace& trace, TrialId trial) const {
    constexpr TrialId mostDrawn = 300;
    const bool alongCurve = trace.bounds().size() > 1;
    const std::vector<TrialId> front = trace.front().members(trace.stepOf(trial) + 1);
    Illustration picture{Text("φ at the trials: 0 where none is better"),
                         alongCurve ? Range{0, 1} : trace.bounds()[0],
                         {0, 0},
                         alongCurve ? trace.names().unusedLetter({"t", "s", "τ"}) : trace.names().point(),
                         std::string("φ")};
    Polyline line;
    for (TrialId own = trial % (trial / mostDrawn + 1); own <= trial; own += trial / mostDrawn + 1) {
        if (!std::isnan((*places_)[own])) {
            line.points.push_back(
                {(*places_)[own], trace.feasible(own) ? Inefficiency(trace, front, own).phi : undefined});
            picture.y.include(line.points.back().y);
        }
    }
    picture.y.to = picture.y.to > 0 ? picture.y.to : 1;
    const Vertex latest = line.points.back();
    std::ranges::sort(line.points, {}, &Vertex::x);
    picture.shapes = {{std::move(line)}, {Span{{left_.x, right_.x}}, Role::Chosen}};
    if (!std::isnan(latest.y)) {
        picture.shapes.push_back({Marker{latest}, Role::Chosen});
    }
    return picture;
}

Step EfficiencyStep::describe(const Trace& trace, TrialId trial) const {
    const bool noValues = left_.rank == 0 && right_.rank == 0;
    Step step = splittingStep({left_.x, left_.z}, {right_.x, right_.z}, noValues);
    // The values at the ends are of φ, which the graph of the criteria does not show.
    step.geometry.resize(trace.bounds().size() == 1 ? 1 : 0);
    if (!noValues) {
        rule_->explain(left_, right_, trace.outcome(trace.bestOf(trial)).index, step);
        // Its sentences on indices matter only with constraints.
        if (trace.objectiveIndex() == 1 && left_.rank == right_.rank) {
            const auto rule = std::ranges::find(step.explanation, Paragraph::Kind::Rule, &Paragraph::kind);
            (rule - 1)->text =
                Text("Here z is φ, whose least value is z* = 0 and whose slope is bounded by m = %1.")
                    .with(step.quantity("m"));
        }
    }
    if (trace.feasible(trial)) {
        const Inefficiency own(trace, trace.front().members(trace.stepOf(trial)), trial);
        const Location f = trace.withUsersSigns(trace.criteria(trial));
        step.quantities.push_back({"phi", own.phi});
        step.say(
            (own.phi > 0
                 ? Text("The criteria at %1 are %2. Trial %3 is better in all of them by at least φ = %4.")
                 : Text("The criteria at %1 are %2. No trial is better in all of them, so φ = 0, and the "
                        "others are rated again."))
                .with(Message::point(trace.point(trial)), Message::point(f), own.rival + 1, own.phi));
        if (own.phi > 0) {
            step.criteria.push_back(
                {Chain{{f, trace.withUsersSigns(trace.criteria(own.rival))}, Chain::Ending::Arrow},
                 Role::Guide, Layer::Space});
        }
    } else {
        reportOutcome(step, trace, trial);
    }
    step.pictures.push_back(pictureOfPhi(trace, trial));
    return step;
}

void EfficiencyStep::draw(const Scene& scene, Drawing& drawing) const {
    const Trace& trace = scene.trace;
    if (trace.bounds().size() > 1) {
        return;
    }
    const std::vector<TrialId> front = trace.front().members(trace.stepOf(scene.trial));
    ThinnedBars bars(scene);
    std::optional<RankedEnd> left;
    scene.forEachEarlierTrial(
        [&](double x, Outcome outcome) {
            const bool feasible = outcome.rank() == trace.objectiveIndex();
            const RankedEnd right{
                x,
                feasible ? Inefficiency(trace, front, scene.sorted.nearest(x, scene.trial)).phi : outcome.z,
                outcome.rank()};
            if (left && std::max(left->rank, right.rank) > 0) {
                bars.add({left->x, x}, rule_->characteristic(*left, right));
            }
            left = right;
        },
        [&] { left.reset(); });
    drawing.push_back(bars.take());
}

} // namespace extremum
