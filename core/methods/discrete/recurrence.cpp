#include "core/methods/discrete/recurrence.hpp"

#include "core/kinds/kind.hpp"

namespace extremum {
namespace {

using Way = Recurrence::Way;
/// The state and the number of the way taken at each stage.
using Path = std::vector<std::pair<std::size_t, std::size_t>>;

/// The values, and how they are shown.
class ValueTable {
public:
    ValueTable(const Recurrence& recurrence, std::shared_ptr<const Instance> instance)
        : recurrence_(recurrence), layout_(recurrence.layout()), instance_(std::move(instance)),
          none_(layout_.maximize ? -infinity : infinity) {
        values_.reserve(layout_.stages * layout_.states);
    }

    [[nodiscard]] const Recurrence::Layout& layout() const { return layout_; }
    [[nodiscard]] std::size_t filled() const { return values_.size(); }
    [[nodiscard]] double value(std::size_t stage, std::size_t state) const {
        return values_[stage * layout_.states + state];
    }
    [[nodiscard]] double through(std::size_t stage, Way way) const {
        return (stage == 0 ? 0 : value(stage - 1, way.from)) + way.gain;
    }

    void fillNext() {
        const std::size_t stage = filled() / layout_.states;
        scratch_.clear();
        recurrence_.ways(stage, filled() % layout_.states, scratch_);
        double best = none_;
        for (const Way& way : scratch_) {
            best =
                layout_.maximize ? std::max(best, through(stage, way)) : std::min(best, through(stage, way));
        }
        values_.push_back(best);
    }

    [[nodiscard]] std::vector<Way> ways(std::size_t stage, std::size_t state) const {
        std::vector<Way> found;
        recurrence_.ways(stage, state, found);
        return found;
    }

    /// Up to `most` ways back from the goal, all equally good.
    void collectPaths(std::size_t stage, std::size_t state, Path& path, std::vector<Path>& all,
                      std::size_t most) const {
        const std::vector<Way> options = ways(stage, state);
        for (std::size_t way = 0; way < options.size() && all.size() < most; ++way) {
            if (ties(through(stage, options[way]), value(stage, state))) {
                path[stage] = {state, way};
                if (stage == 0) {
                    all.push_back(path);
                } else {
                    collectPaths(stage - 1, options[way].from, path, all, most);
                }
            }
        }
    }

    [[nodiscard]] CellPlace placeOf(std::size_t stage, std::size_t state) const {
        return layout_.stagesAcross ? CellPlace{state + 1, stage + 1} : CellPlace{stage + 1, state + 1};
    }

    /// The first `count` cells, with `markOf(stage, state)` for each.
    void showTable(Step& step, std::size_t count, CellPlace focus,
                   std::function<Cell::Mark(std::size_t, std::size_t)> markOf) const {
        const CellPlace size = placeOf(layout_.stages, layout_.states);
        step.tables.push_back(
            {"values", layout_.title, size.row, size.column,
             [this, count, markOf = std::move(markOf)](CellPlace at) -> Cell {
                 const auto [stage, state] =
                     layout_.stagesAcross ? std::pair(at.column, at.row) : std::pair(at.row, at.column);
                 if (stage == 0 && state == 0) {
                     return {};
                 }
                 if (stage == 0 || state == 0) {
                     return {stage == 0 ? recurrence_.stateName(state - 1)
                                        : recurrence_.stageName(stage - 1)};
                 }
                 if ((stage - 1) * layout_.states + state > count) {
                     return {};
                 }
                 const double own = value(stage - 1, state - 1);
                 return {std::isinf(own) ? "—" : displayCost(own), markOf(stage - 1, state - 1)};
             },
             focus});
        step.tables.push_back(dataTable(instance_));
    }

    /// None for the cells that only open the table.
    [[nodiscard]] std::optional<Step::Question> questionOn(std::size_t stage, std::size_t state) const {
        return stage == 0 || std::isinf(value(stage, state))
                   ? std::nullopt
                   : std::optional(
                         Step::Question{Text("%1 What is it?").with(recurrence_.meaning(stage, state)),
                                        value(stage, state)});
    }

    /// Each way into a cell, with its sum.
    void explainCell(Step& step, std::size_t stage, std::size_t state) const {
        const std::vector<Way> options = ways(stage, state);
        step.quantities.push_back({"value", value(stage, state)});
        step.say(recurrence_.meaning(stage, state));
        step.rule(layout_.formula);
        std::size_t best = 0;
        for (std::size_t way = 0; way < options.size(); ++way) {
            const double sum = through(stage, options[way]);
            const bool wins = ties(sum, value(stage, state)) && !std::isinf(sum);
            best += wins ? 1 : 0;
            if (!std::isinf(sum) && (options.size() <= 12 || (wins && best <= 12))) {
                const std::string terms = stage == 0 ? ""
                                                     : displayCost(value(stage - 1, options[way].from)) +
                                                           " + " + displayCost(options[way].gain) + " = ";
                step.work(Message::math("“%1”: %2", recurrence_.wayName(stage, state, way, options[way].from),
                                        terms + displayCost(sum) + (wins ? "  ✓" : "")));
            }
        }
        if (best != 1) {
            step.say(best == 0 ? Text("There is no way to reach it.")
                               : Text("There are %1 equally good {way|ways} to reach it.").with(best));
        }
    }

private:
    const Recurrence& recurrence_;
    Recurrence::Layout layout_;
    std::shared_ptr<const Instance> instance_;
    double none_;
    std::vector<double> values_;
    std::vector<Way> scratch_;
};

class CellStep : public StepRecord {
public:
    explicit CellStep(const ValueTable& valueTable) : valueTable_(&valueTable), count_(valueTable.filled()) {}

    [[nodiscard]] Step describe(const Trace& /*trace*/, TrialId /*trial*/) const override {
        const std::size_t stage = (count_ - 1) / valueTable_->layout().states;
        const std::size_t state = (count_ - 1) % valueTable_->layout().states;
        Step step{"cell", Text("A cell is filled")};
        valueTable_->explainCell(step, stage, state);
        step.captions = {{Phase::Choose, Text("The best of the ways into this cell gives its value.")}};
        step.question = valueTable_->questionOn(stage, state);
        valueTable_->showTable(
            step, count_, valueTable_->placeOf(stage, state),
            [stage, state, ways = valueTable_->ways(stage, state)](std::size_t atStage, std::size_t atState) {
                if (atStage == stage && atState == state) {
                    return Cell::Mark::Chosen;
                }
                const bool source =
                    atStage + 1 == stage && std::ranges::count(ways, atState, &Way::from) != 0;
                return source ? Cell::Mark::Used : Cell::Mark::None;
            });
        return step;
    }

private:
    const ValueTable* valueTable_;
    std::size_t count_;
};

/// The way back from the goal as far as `stage`.
StepDetail wayBack(const ValueTable& valueTable, const std::shared_ptr<const Path>& path, std::size_t stage) {
    return [&valueTable, path, stage](Step& step) {
        valueTable.showTable(step, valueTable.filled(), valueTable.placeOf(stage, (*path)[stage].first),
                             [path, stage](std::size_t atStage, std::size_t atState) {
                                 return atStage >= stage && (*path)[atStage].first == atState
                                            ? Cell::Mark::Result
                                            : Cell::Mark::None;
                             });
    };
}

} // namespace

Task<Stop> fillAndWalkBack(Search& search, const Recurrence& recurrence) {
    StepRecorder recorder(search);
    recorder.say(presentData(search));
    co_await recorder.note("data", Text("The data"));
    ValueTable& valueTable = search.keep(ValueTable(recurrence, search.statement().instance));
    const Recurrence::Layout layout = valueTable.layout();
    // A step takes more memory than its cell, so a huge table is shown a stage at a time.
    const bool byStages = layout.stages * layout.states > 2'000'000;
    while (valueTable.filled() < layout.stages * layout.states) {
        valueTable.fillNext();
        search.countIteration();
        if (!byStages || valueTable.filled() % layout.states == 0) {
            co_yield CellStep(valueTable);
        }
    }
    const double optimum = valueTable.value(layout.stages - 1, layout.goal);
    if (std::isinf(optimum)) {
        co_return Stop{StopReason::Infeasible,
                       Text("No way leads to the last cell, so the problem has no solution.")};
    }
    constexpr std::size_t mostListed = 10;
    std::vector<Path> paths;
    Path scratch(layout.stages);
    valueTable.collectPaths(layout.stages - 1, layout.goal, scratch, paths,
                            std::min(mostListed, search.budget()) + 1);
    const bool more = paths.size() > std::min(mostListed, search.budget());
    paths.resize(paths.size() - (more ? 1 : 0));
    std::string listed;
    for (const Path& each : paths) {
        const auto path = std::make_shared<const Path>(each);
        for (std::size_t stage = layout.stages - 1; listed.empty() && stage > 0; --stage) {
            recorder.say(wayBack(valueTable, path, stage));
            recorder.say([&valueTable, stage, state = each[stage].first](Step& step) {
                step.say(Text("The way that gave this cell its value leads to the next cell back."));
                valueTable.explainCell(step, stage, state);
            });
            co_await recorder.note("back", Text("The way back"));
        }
        const Location x = recurrence.solution(each);
        const Trial trial = co_await search.trial(x);
        if (listed.empty()) {
            search.preferAsBest(trial.id);
        }
        const std::string name = kindOf(search.statement().kind).display(x);
        recorder.say(wayBack(valueTable, path, 0));
        recorder.say([name, optimum](Step& step) {
            step.say(Text("The marked cells spell out the solution %1, of value %2.")
                         .with(name, displayCost(optimum)));
        });
        co_await recorder.note("solution", listed.empty() ? Text("The solution") : Text("An equal optimum"));
        listed += (listed.empty() ? "" : ";  ") + name;
    }
    co_return Stop{StopReason::Optimal,
                   (paths.size() == 1 && !more ? Text("The optimum is %1, by %2.")
                                               : Text("The optimum is %1. Equal solutions: %2."))
                       .with(displayCost(optimum), listed + (more ? ";  …" : ""))};
}

} // namespace extremum
