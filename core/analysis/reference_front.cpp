#include "core/analysis/reference_front.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"

namespace extremum {
namespace {

/// Keeps the points that no other dominates.
class FrontCollector {
public:
    void add(ReferenceFront::Member member) {
        if (front_.offer(static_cast<TrialId>(all_.size()), member.f)) {
            all_.push_back(std::move(member));
        }
    }

    void add(const Trace& trace) {
        for (const TrialId trial : trace.front().members()) {
            add({{trace.point(trial).begin(), trace.point(trial).end()},
                 {trace.criteria(trial).begin(), trace.criteria(trial).end()}});
        }
    }

    void tryPoint(const Problem& problem, Location x) {
        Location f(problem.criterionCount());
        if (withCriteria(problem, x, outcomeAt(problem, x), f).defined() && !std::isnan(f[0])) {
            add({std::move(x), std::move(f)});
        }
    }

    [[nodiscard]] ReferenceFront front() const {
        ReferenceFront result;
        std::vector<Point> values;
        for (const TrialId number : front_.members()) {
            result.members.push_back(all_[number]);
            values.emplace_back(all_[number].f);
        }
        result.frame = values.empty() ? CriteriaFrame() : CriteriaFrame::around(values);
        return result;
    }

private:
    ParetoFront front_;
    std::vector<ReferenceFront::Member> all_;
};

/// The efficient points form smooth pieces, so the middle of two neighbours is nearly efficient too.
void fillBetweenNeighbours(const Problem& problem, FrontCollector& collector) {
    constexpr double finestGap = 0.002;
    const ReferenceFront front = collector.front();
    for (std::size_t i = 1; i < front.members.size(); ++i) {
        if (front.frame.distance(front.members[i - 1].f, front.members[i].f) > finestGap) {
            Location middle = front.members[i].x;
            std::ranges::transform(middle, front.members[i - 1].x, middle.begin(),
                                   [](double a, double b) { return (a + b) / 2; });
            collector.tryPoint(problem, std::move(middle));
        }
    }
}

} // namespace

std::optional<ReferenceFront> ReferenceFront::of(const Problem& problem, const Progress& progress) {
    Problem boxed = problem;
    boxed.bounds = problem.view; // Trials by hand need no bounds.
    boxed.start.clear();
    FrontCollector collector;
    // The sweep is exact where it looks, and the population finds the pieces that it misses.
    for (const auto& [id, budget] : {std::pair<const char*, std::size_t>{"minimax", defaultMaxTrials},
                                     {"nsga2", 4000 + 1000 * problem.dimension()}}) {
        if (misfit(methodById(id), boxed)) {
            return ReferenceFront();
        }
        const auto trace =
            solve(boxed, methodById(id), {}, {.maxTrials = budget, .seed = 0, .assessed = false}, progress);
        if (trace->stop().reason == StopReason::Cancelled) {
            return std::nullopt;
        }
        collector.add(*trace);
    }
    constexpr int cells = 2000;
    for (int i = 0; problem.dimension() == 1 && i <= cells; ++i) {
        collector.tryPoint(boxed, {boxed.bounds[0].at(static_cast<double>(i) / cells)});
    }
    for (int pass = 0; problem.criterionCount() == 2 && pass < 6; ++pass) {
        fillBetweenNeighbours(boxed, collector);
    }
    return collector.front();
}

ReferenceFront ReferenceFront::including(const std::vector<const Trace*>& runs) const {
    FrontCollector collector;
    for (const Member& member : members) {
        collector.add(member);
    }
    for (const Trace* run : runs) {
        collector.add(*run);
    }
    ReferenceFront merged = collector.front();
    merged.frame = members.empty() ? merged.frame : frame;
    return merged;
}

} // namespace extremum
