#pragma once

#include "core/analysis/results.hpp"
#include "core/presentation/phase.hpp"

namespace extremum {

/// How one step of the timeline is played for one method: the phases in which something changes, each with a
/// caption. They follow from the step's shapes, tables and trials, so every method has them.
class Transition {
public:
    struct Part {
        Phase phase;
        Message caption;
    };

    /// Into `step`, which is at least 1.
    Transition(const MethodResult& result, std::size_t step, Range view);

    /// None for a method that has stopped.
    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    /// The place in `parts` of the one that is playing. `progress` goes from 0 to 1.
    [[nodiscard]] std::size_t partAt(double progress) const;
    [[nodiscard]] PhaseShares sharesAt(double progress) const;

    [[nodiscard]] const Step& before() const { return before_; }
    [[nodiscard]] const Step& after() const { return after_; }

private:
    /// The first caption of a phase holds.
    void add(Phase phase, Message caption);
    void addTrials(const MethodResult& result, std::size_t step);
    void addShapes(const Drawing& from, const Drawing& to);
    void addTable(const Table& table);

    Step before_;
    Step after_;
    std::vector<Part> parts_;
};

/// The step's title, after the number of the trial or the iteration that it makes. Steps count from 0.
[[nodiscard]] Message numberedTitle(const MethodResult& result, std::size_t number, const Step& step);

} // namespace extremum
