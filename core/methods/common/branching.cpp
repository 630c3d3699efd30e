#include "core/methods/common/branching.hpp"

namespace extremum {

Branching::Branching(Search& search, std::function<Step(std::size_t)> describe)
    : StepRecorder(search), tree_(search.keep(Tree{{}, std::move(describe)})) {}

std::size_t Branching::add(std::size_t parent, std::string branch, double bound) {
    search().countIteration();
    tree_.nodes.push_back({parent, std::move(branch), bound});
    return size() - 1;
}

void Branching::settle(std::size_t node, Tree::Fate fate) {
    tree_.nodes[node].fate = fate;
    tree_.nodes[node].settledAt = search().trace().stepCount() + 1;
}

Task<bool> Branching::stepAt(std::size_t node, StepAction action, Text title) {
    say([moment = TreeMoment{&tree_, size(), search().trace().stepCount() + 1, node}](Step& step) {
        step.tree = moment;
    });
    return note(action, title);
}

std::optional<Stop> Branching::stopIfSpent(std::size_t nodesATrial) const {
    const std::size_t allowed = nodesATrial * search().budget();
    if (size() < allowed) {
        return std::nullopt;
    }
    return Stop{
        StopReason::Budget,
        Text("The tree has reached the %1 nodes allowed. The best solution so far is not proved optimal.")
            .with(allowed),
        static_cast<double>(size()), static_cast<double>(allowed)};
}

} // namespace extremum
