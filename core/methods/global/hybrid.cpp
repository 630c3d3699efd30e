#include "core/engine/method.hpp"
#include "core/methods/common/parabola.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/strongin.hpp"

namespace extremum {
namespace {

class ParabolicStep : public StepRecord {
public:
    ParabolicStep(const Parabola& parabola, const Picture& picture)
        : parabola_(parabola), picture_(&picture) {}

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override {
        Step step{.action = "parabola", .title = Text("Local step: a parabola")};
        step.say(Text("The best trial and its two neighbours form a valley, so the bottom of their parabola "
                      "is tried."));
        parabola_.explain(step);
        reportOutcome(step, trace, trial);
        return step;
    }

    void draw(const Scene& scene, Drawing& drawing) const override { picture_->draw(scene, drawing); }

private:
    Parabola parabola_;
    const Picture* picture_;
};

std::optional<Parabola> parabolaAround(const Partition& partition, Partition::NodeId best) {
    if (best == Partition::noNode || best == Partition::leftEnd || best == Partition::rightEnd) {
        return std::nullopt;
    }
    const auto vertex = [&](Partition::NodeId node) { return Vertex{partition[node].x, partition[node].z}; };
    return Parabola(vertex(partition[best].previous), vertex(best), vertex(partition[best].next));
}

/// A parabolic step follows each of Strongin's. It earns another only by improving the best value
/// with a move under half the last, so a slow crawl cannot starve the global search. Only
/// Strongin's rule can end the run.
Task<Stop> hybridSearch(Search& search) {
    CharacteristicSearch intervals(search, search.keep(StronginRule(search.parameters().number("r"))));
    const Partition& partition = intervals.partition();
    const Range bounds = search.bounds()[0];
    // Closer than this a parabola shows only rounding, or refines beyond what was asked.
    const double shortestMove = std::max({search.parameters().number("eps") / 10, 1e-9 * bounds.length(),
                                          64 * roundingUnit(bounds.magnitude())});
    Partition::NodeId best = Partition::noNode;
    const auto add = [&](const Trial& trial, Partition::NodeId from) {
        const Partition::NodeId node = intervals.add(trial, from);
        best = search.trace().best() == trial.id ? node : best;
        return best == node;
    };
    double longestMove = 0; // Allowed to the next parabolic step; 0 when it is Strongin's turn.
    for (;;) {
        if (const std::optional<GivenTrial> given = intervals.givenTrial()) {
            add(co_await search.trial(given->x()), Partition::leftEnd);
            co_yield *given;
            continue;
        }
        const std::optional<Parabola> parabola = parabolaAround(partition, best);
        const double move = parabola ? std::abs(parabola->lowestPoint() - partition[best].x) : undefined;
        if (move > shortestMove && move < longestMove) {
            const ParabolicStep step(*parabola, intervals.state());
            const Trial trial = co_await search.trial(parabola->lowestPoint());
            longestMove = add(trial, partition[best].previous) ? move / 2 : 0;
            search.countIteration();
            co_yield step;
            continue;
        }
        const CharacteristicSearch::Choice choice = intervals.choose();
        if (choice.stop) {
            co_return *choice.stop;
        }
        const SplitStep step = intervals.record(choice);
        add(co_await search.trial(choice.x), choice.left);
        longestMove = infinity;
        search.countIteration();
        co_yield step;
    }
}

} // namespace

Method hybridMethod() {
    return {
        .id = "hybrid",
        .name = Text("Hybrid"),
        .summary = Text(
            "Alternates Strongin's steps, which find the right valley, with parabolic steps, which find its "
            "bottom. A second parabolic step in a row is made only if the first improved the best value."),
        .parameters = {lipschitz::reliability("4"), accuracyParameter("0.0001")},
        .run = hybridSearch,
        .lipschitzFactor = 2,
        .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
