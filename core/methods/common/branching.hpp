#pragma once

#include "core/methods/common/step_recorder.hpp"

namespace extremum {

/// Keeps the tree of a branch and bound method, and puts it into each of its steps.
class Branching : public StepRecorder {
public:
    Branching(Search& search, std::function<Step(std::size_t node)> describe);

    [[nodiscard]] const Tree::Node& operator[](std::size_t node) const { return tree_.nodes[node]; }
    [[nodiscard]] std::size_t size() const { return tree_.nodes.size(); }

    std::size_t add(std::size_t parent, std::string branch, double bound);
    /// From the next step on.
    void settle(std::size_t node, Tree::Fate fate);
    /// A step at `node`.
    Task<bool> stepAt(std::size_t node, StepAction action, Text title);

    /// As far as the budget goes, each `nodesATrial` nodes count as a trial.
    [[nodiscard]] std::optional<Stop> stopIfSpent(std::size_t nodesATrial = 1) const;

private:
    Tree& tree_;
};

} // namespace extremum
