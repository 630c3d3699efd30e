#include "core/analysis/iteration_table.hpp"

#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"

#include <numeric>

namespace extremum {
namespace {

/// k, the coordinates, the value and a last column. A discrete solution stays in one cell.
template <class Row>
Table pointTable(const MethodResult& result, Text title, Text last, std::size_t rows, int digits, Row rowAt) {
    const Kind& kind = kindOf(result.method->needs.kind);
    const std::size_t width = kind.hasWholeSolutions() ? 1 : result.trace().bounds().size();
    std::vector<Message> headings{std::string("k")};
    for (std::size_t axis = 0; axis < width; ++axis) {
        headings.emplace_back(kind.hasWholeSolutions() ? "x" : result.trace().names().variable(axis));
    }
    headings.insert(headings.end(), {std::string("f"), last});
    const auto text = [digits](double number) {
        return digits >= 17 && std::isfinite(number) ? exactNumber(number) : displayNumber(number, digits);
    };
    return {"iterations", title, rows + 1, width + 3,
            [=, &kind, trace = result.run->trace](CellPlace at) -> Cell {
                if (at.row == 0) {
                    return {headings[at.column]};
                }
                const auto [number, x, value, remark] = rowAt(*trace, at.row - 1);
                if (at.column == 0) {
                    return {number};
                }
                if (at.column <= width) {
                    return {kind.hasWholeSolutions() ? kind.display(x) : text(x[at.column - 1])};
                }
                return {at.column == width + 1 ? text(value) : remark};
            }};
}

Message remarkOn(const Trace& trace, TrialId trial) {
    const Outcome outcome = trace.outcome(trial);
    if (!outcome.defined()) {
        return Text("undefined");
    }
    if (outcome.index < trace.objectiveIndex()) {
        return Message::math("%1 = %2", trace.names().function(outcome.index), outcome.z);
    }
    if (outcome.violation > 0) {
        return Text("infeasible");
    }
    if (trace.placedByHand(trial)) {
        return Text("by hand");
    }
    return trace.bestOf(trial + 1) == trial ? Text("record") : Message();
}

/// k, the coordinates and the criteria of some trials.
Table criteriaTable(std::string_view id, Text title, const std::shared_ptr<const Trace>& trace,
                    std::vector<TrialId> trials, int digits) {
    const std::size_t width = trace->bounds().size();
    const std::size_t rows = trials.size() + 1;
    return {id, title, rows, 1 + width + trace->criterionCount(),
            [=, trials = std::move(trials)](CellPlace at) -> Cell {
                if (at.column == 0) {
                    return {at.row == 0 ? "k" : std::to_string(trials[at.row - 1] + 1)};
                }
                const std::size_t place = at.column - 1;
                if (at.row == 0) {
                    return {place < width ? trace->names().variable(place) : Names::criterion(place - width)};
                }
                const TrialId trial = trials[at.row - 1];
                const double number = place < width
                                          ? trace->point(trial)[place]
                                          : trace->withUsersSigns(trace->criteria(trial))[place - width];
                if (place >= width && !trace->feasible(trial)) {
                    return {place == width ? remarkOn(*trace, trial) : Message()};
                }
                return {digits >= 17 ? exactNumber(number) : displayNumber(number, digits)};
            }};
}

} // namespace

Table frontTable(const std::shared_ptr<const Trace>& trace, std::size_t steps, int digits) {
    return criteriaTable("front", Text("The points of the front"), trace, trace->front().members(steps),
                         digits);
}

Table trialTable(const MethodResult& result, std::size_t step, int digits) {
    if (result.trace().criterionCount() > 1) {
        std::vector<TrialId> trials(result.trialsAt(step));
        std::iota(trials.begin(), trials.end(), 0);
        return criteriaTable("iterations", Text("Trials"), result.run->trace, std::move(trials), digits);
    }
    return pointTable(result, Text("Trials"), Text("Remark"), result.trialsAt(step), digits,
                      [](const Trace& trace, std::size_t number) {
                          const auto trial = static_cast<TrialId>(number);
                          const bool cutShort = trace.outcome(trial).index < trace.objectiveIndex();
                          return std::tuple(number + 1, trace.point(trial),
                                            cutShort ? undefined : trace.value(trial),
                                            remarkOn(trace, trial));
                      });
}

Table iterationTable(const MethodResult& result, std::size_t step, int digits) {
    const Trace& whole = result.trace();
    if (whole.criterionCount() > 1) {
        return frontTable(result.run->trace, result.stepsAt(step), digits);
    }
    if (whole.iterates().empty() || !whole.iterates().front().onPath) {
        return trialTable(result, step, digits);
    }
    return pointTable(result, Text("Iterations"), Text("Trials"), whole.iteratesAfter(result.stepsAt(step)),
                      digits, [](const Trace& trace, std::size_t number) {
                          const Trace::Iterate& iterate = trace.iterates()[number];
                          return std::tuple(number, trace.iteratePoint(number),
                                            trace.maximizes() ? -iterate.z : iterate.z,
                                            Message(iterate.trials));
                      });
}

} // namespace extremum
