#include "core/analysis/transition.hpp"

#include "core/presentation/blend.hpp"

namespace extremum {
namespace {

struct ShapeCaption {
    /// Among the shapes of one phase, the least speaks for them all.
    int rank;
    Text text;
};

ShapeCaption captionOfChain(const Chain& chain, Phase phase) {
    if (phase == Phase::Choose) {
        return chain.ending == Chain::Ending::Arrow
                   ? ShapeCaption{1, Text("The arrow shows the move that is chosen.")}
                   : ShapeCaption{2, Text("The method's choice is marked.")};
    }
    if (phase == Phase::Assess) {
        return chain.ending == Chain::Ending::Arrow
                   ? ShapeCaption{1, Text("The arrows show what the direction is made from.")}
                   : ShapeCaption{2, Text("The points that the step starts from are marked.")};
    }
    switch (chain.ending) {
    case Chain::Ending::AllPairs: return {1, Text("The simplex takes its new shape.")};
    case Chain::Ending::Dots: return {1, Text("The points move to their new places.")};
    case Chain::Ending::Box: return {1, Text("The boxes that are left to search are drawn anew.")};
    default: return {2, Text("The picture takes in the result of the step.")};
    }
}

ShapeCaption captionOf(const Shape& shape) {
    if (shape.role == Role::Failure) {
        return {0, Text("What has gone wrong is marked in red.")};
    }
    if (shape.role == Role::Gain) {
        return {0, Text("The lower bound closes up to the new trial.")};
    }
    if (const auto* chain = std::get_if<Chain>(&shape.form)) {
        return captionOfChain(*chain, phaseOf(shape));
    }
    if (std::holds_alternative<Bars>(shape.form)) {
        return {0, Text("Every interval is rated. The taller its bar, the more it promises.")};
    }
    if (std::holds_alternative<Span>(shape.form)) {
        return {0, shape.role == Role::Chosen
                       ? Text("The interval with the best rating is chosen.")
                       : Text("The interval that still holds the minimum is marked off.")};
    }
    if (std::holds_alternative<Ray>(shape.form)) {
        return {0, Text("The line to search along is chosen.")};
    }
    if (std::holds_alternative<Quadric>(shape.form)) {
        return {0, Text("The curves show the method's model around the current point.")};
    }
    return shape.role == Role::Chosen
               ? ShapeCaption{2, Text("The method's choice is marked.")}
               : ShapeCaption{1, Text("A model of the function is fitted to the trials so far.")};
}

Text captionOfCells(Phase phase) {
    switch (phase) {
    case Phase::Assess: return Text("The entries that this step works from light up.");
    case Phase::Choose: return Text("The entry that this step settles on is marked.");
    case Phase::Update: return Text("The result is marked in green.");
    default: return Text("The table takes its new entries.");
    }
}

/// Starts and ends gently, and rests for a while at the end so that the result can be seen.
double eased(double share) {
    const double t = std::clamp(share / 0.8, 0.0, 1.0);
    return t * t * (3 - 2 * t);
}

} // namespace

Transition::Transition(const MethodResult& result, std::size_t step, Range view)
    : before_(result.stepAt(result.method->onBoard() ? std::max<std::size_t>(step - 1, 1) : step - 1)),
      after_(result.stepAt(step)) {
    if (result.stepsAt(step) == result.stepsAt(step - 1)) {
        return;
    }
    for (const auto& [phase, caption] : after_.captions) {
        add(phase, caption);
    }
    if (!result.method->onBoard()) {
        addTrials(result, step);
    }
    constexpr int columns = 64;
    addShapes(result.drawingAt(step - 1, view, columns), result.drawingAt(step, view, columns));
    addShapes(before_.criteria, after_.criteria);
    if (after_.tree && (!before_.tree || before_.tree->nodes < after_.tree->nodes)) {
        add(Phase::Update, Text("The tree grows new branches."));
    } else if (after_.tree && before_.tree->current != after_.tree->current) {
        add(Phase::Assess, Text("The search goes on to another node of the tree."));
    }
    std::ranges::for_each(after_.tables, [this](const Table& table) { addTable(table); });
    if (!after_.pictures.empty()) {
        addShapes(before_.pictures.empty() ? Drawing() : before_.pictures.front().shapes,
                  after_.pictures.front().shapes);
    }
    if (parts_.empty()) {
        add(Phase::Update, after_.title);
    }
    std::ranges::sort(parts_, {}, &Part::phase);
}

void Transition::add(Phase phase, Message caption) {
    if (std::ranges::count(parts_, phase, &Part::phase) == 0) {
        parts_.push_back({phase, std::move(caption)});
    }
}

void Transition::addTrials(const MethodResult& result, std::size_t step) {
    const Trace& trace = result.trace();
    const std::size_t made = result.trialsAt(step) - result.trialsAt(step - 1);
    const auto last = static_cast<TrialId>(result.trialsAt(step) - 1);
    const std::string name = trace.names().point();
    if (made > 1) {
        add(Phase::Act, Text("The function is tried at %1 new {point|points}.").with(made));
    } else if (made == 1 && trace.feasible(last) && trace.criterionCount() > 1) {
        add(Phase::Act, Text("The criteria at %1 are %2.")
                            .with(displayPoint(trace.point(last), 4),
                                  displayPoint(trace.withUsersSigns(trace.criteria(last)), 4)));
    } else if (made == 1 && trace.feasible(last)) {
        add(Phase::Act,
            Text("The trial at %1 = %2 gives f = %3.")
                .with(name, displayPoint(trace.point(last), 4), displayNumber(trace.value(last), 4)));
    } else if (made == 1) {
        add(Phase::Act, (trace.outcome(last).defined() ? Text("The trial at %1 = %2 fails a constraint.")
                                                       : Text("The trial at %1 = %2 finds no value."))
                            .with(name, displayPoint(trace.point(last), 4)));
    }
    if (trace.criterionCount() > 1) {
        const bool grows =
            trace.front().members(result.stepsAt(step)) != trace.front().members(result.stepsAt(step - 1));
        add(Phase::Record, grows ? Text("The front takes in what is new, and drops what that dominates.")
                                 : Text("The front stays as it was."));
    } else if (made > 0 && trace.bounds().size() == 1) {
        add(Phase::Record,
            made == 1 ? Text("The trial is added to the spectrum, the polyline and the histogram.")
                      : Text("The trials are added to the spectrum, the polyline and the histogram."));
    } else if (const Point now = result.pointAt(step); !std::ranges::equal(result.pointAt(step - 1), now)) {
        add(Phase::Record, Text("The method's point moves to %1.").with(displayPoint(now, 4)));
    }
}

void Transition::addShapes(const Drawing& from, const Drawing& to) {
    std::vector<const Shape*> changed;
    for (const Shape& shape : to) {
        if (!holds(from, shape)) {
            changed.push_back(&shape);
        }
    }
    std::ranges::stable_sort(changed, {}, [](const Shape* shape) { return captionOf(*shape).rank; });
    for (const Shape* shape : changed) {
        add(phaseOf(*shape), captionOf(*shape).text);
    }
}

/// A large table is judged by the part around its focus.
void Transition::addTable(const Table& table) {
    constexpr std::size_t reach = 12;
    const Table* old = forerunner(before_.tables, table);
    const CellPlace focus = table.focus.value_or(CellPlace());
    for (std::size_t row = focus.row - std::min(focus.row, reach);
         row < std::min(table.rows, focus.row + reach); ++row) {
        for (std::size_t column = focus.column - std::min(focus.column, reach);
             column < std::min(table.columns, focus.column + reach); ++column) {
            const Cell cell = table.cell({row, column});
            const Cell was = old != nullptr && row < old->rows && column < old->columns
                                 ? old->cell({row, column})
                                 : Cell();
            if ((cell.mark != was.mark && cell.mark != Cell::Mark::None) ||
                cell.text.render() != was.text.render()) {
                add(phaseOf(cell), captionOfCells(phaseOf(cell)));
            }
        }
    }
}

std::size_t Transition::partAt(double progress) const {
    return std::min(static_cast<std::size_t>(progress * static_cast<double>(parts_.size())),
                    parts_.size() - 1);
}

PhaseShares Transition::sharesAt(double progress) const {
    PhaseShares result;
    if (parts_.empty()) {
        return result;
    }
    const double place = progress * static_cast<double>(parts_.size());
    for (const Phase phase : allPhases) {
        // What changes in a phase that has no part goes with the next part, or the last.
        const auto part =
            std::min(std::ranges::lower_bound(parts_, phase, {}, &Part::phase), parts_.end() - 1);
        result.shares[static_cast<std::size_t>(phase)] =
            eased(place - static_cast<double>(part - parts_.begin()));
    }
    result.faded = eased(place);
    return result;
}

Message numberedTitle(const MethodResult& result, std::size_t number, const Step& step) {
    const Trace& trace = result.trace();
    const std::size_t trials = trace.trialsAfter(number + 1);
    const std::size_t iterations = trace.iterationsAfter(number + 1);
    if (!result.method->onBoard() && trials > trace.trialsAfter(number) + 1) {
        return Text("Trials %1 to %2. %3").with(trace.trialsAfter(number) + 1, trials, step.title);
    }
    if (!result.method->onBoard() && trials > trace.trialsAfter(number)) {
        return Text("Trial %1. %2").with(trials, step.title);
    }
    if (!result.method->onBoard() && iterations > trace.iterationsAfter(number)) {
        return Text("Iteration %1. %2").with(iterations, step.title);
    }
    return step.title;
}

} // namespace extremum
