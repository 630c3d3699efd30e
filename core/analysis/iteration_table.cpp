#include "core/analysis/iteration_table.hpp"

#include "core/kinds/instance.hpp"

namespace extremum {
namespace {

/// k, the coordinates, the value and a last column. A discrete solution stays in one cell.
template <class Row>
Table pointTable(const MethodResult& result, Text title, Text last, std::size_t rows, int digits, Row rowAt) {
    const ProblemKind kind = result.method->needs.kind;
    const std::size_t width = isDiscrete(kind) ? 1 : result.trace().bounds().size();
    return {"iterations", title, rows + 1, width + 3, [=, trace = result.run->trace](CellPlace at) -> Cell {
                if (at.row == 0) {
                    return {at.column == 0           ? std::string("k")
                            : at.column == width + 2 ? Message(last)
                            : at.column > width      ? std::string("f")
                            : isDiscrete(kind)       ? std::string("x")
                                                     : trace->names().variable(at.column - 1)};
                }
                const auto [number, x, value, remark] = rowAt(*trace, at.row - 1);
                const auto text = [digits](double own) {
                    return digits >= 17 && std::isfinite(own) ? exactNumber(own) : displayNumber(own, digits);
                };
                return {at.column == 0           ? Message(number)
                        : at.column == width + 2 ? remark
                        : at.column > width      ? text(value)
                        : isDiscrete(kind)       ? displaySolution(kind, x)
                                                 : text(x[at.column - 1])};
            }};
}

} // namespace

Table trialTable(const MethodResult& result, std::size_t step, int digits) {
    return pointTable(result, Text("Trials"), Text("Remark"), result.trialsAt(step), digits,
                      [](const Trace& trace, std::size_t number) {
                          const auto trial = static_cast<TrialId>(number);
                          const Outcome outcome = trace.outcome(trial);
                          const bool cutShort = outcome.index < trace.objectiveIndex();
                          const Message remark =
                              !outcome.defined() ? Message(Text("undefined"))
                              : cutShort
                                  ? Message::math("%1 = %2", trace.names().function(outcome.index), outcome.z)
                              : outcome.violation > 0            ? Text("infeasible")
                              : trace.placedByHand(trial)        ? Text("by hand")
                              : trace.bestOf(trial + 1) == trial ? Text("record")
                                                                 : Message();
                          return std::tuple(number + 1, trace.point(trial),
                                            cutShort ? undefined : trace.value(trial), remark);
                      });
}

Table iterationTable(const MethodResult& result, std::size_t step, int digits) {
    const Trace& whole = result.trace();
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
