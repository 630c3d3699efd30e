#include "core/classroom/homework.hpp"

#include "core/classroom/written_number.hpp"
#include "core/text/input_error.hpp"

#include <numeric>
#include <ranges>

namespace extremum {
namespace {

using Column = std::vector<double>;

/// A person rounds or cuts digits off, and carries that error into the next rows.
bool agrees(const Written& number, double exact, std::size_t row) {
    return std::isnan(number.value) ||
           std::abs(number.value - exact) <=
               number.unit * (1 + 0.5 * static_cast<double>(std::min<std::size_t>(row, 4))) +
                   1e-7 * std::max(std::abs(exact), 1.0);
}

/// One way to number a run: what each row might hold, and the step that works it out.
struct Sequence {
    std::vector<std::size_t> steps;
    std::map<std::string, Column> columns;

    void put(const std::string& name, double value) {
        columns[name].resize(steps.size(), undefined);
        columns[name].back() = value;
    }

    void putPoint(const std::string& name, Point x, double value) {
        for (std::size_t axis = 0; axis < x.size(); ++axis) {
            put(name + std::to_string(axis), x[axis]);
        }
        put(name + "f", value);
    }

    void addRow(const Trace& trace, std::size_t upTo, Point x, double value) {
        steps.push_back(upTo);
        putPoint("", x, value);
        for (const Quantity& quantity : trace.step(upTo - 1).quantities) {
            put("~" + std::string(quantity.name), quantity.value);
        }
    }
};

std::vector<Sequence> sequencesOf(const Trace& trace, std::size_t rows) {
    Sequence trials;
    Sequence pairs;
    Sequence iterates;
    Sequence moves;
    for (TrialId trial = 0;
         trial < std::min(trace.trialCount(), 2 * rows + 12) && trace.stepOf(trial) < trace.stepCount();
         ++trial) {
        for (Sequence* sequence : trial % 2 == 1 ? std::vector{&trials, &pairs} : std::vector{&trials}) {
            sequence->addRow(trace, trace.stepOf(trial) + 1, trace.point(trial), trace.value(trial));
            // An interval method's row has its two inner points, left and right.
            const TrialId other = sequence == &pairs ? trial - 1 : trace.bestOf(trial);
            if (other != noTrial && trace.bounds().size() == 1) {
                const auto [left, right] =
                    trace.x(other) < trace.x(trial) ? std::pair(other, trial) : std::pair(trial, other);
                sequence->putPoint("left", trace.point(left), trace.value(left));
                sequence->putPoint("right", trace.point(right), trace.value(right));
            }
        }
    }
    for (std::size_t k = 0; k < trace.iterates().size() && moves.steps.size() < rows + 3 && k < 50 * rows;
         ++k) {
        const Trace::Iterate& iterate = trace.iterates()[k];
        const bool moved = k == 0 || !std::ranges::equal(trace.iteratePoint(k), trace.iteratePoint(k - 1));
        for (Sequence* sequence : moved ? std::vector{&iterates, &moves} : std::vector{&iterates}) {
            sequence->addRow(trace, std::min(iterate.steps, trace.stepCount()), trace.iteratePoint(k),
                             trace.maximizes() ? -iterate.z : iterate.z);
        }
    }
    return {iterates, moves, trials, pairs};
}

/// How far some reading of the worksheet agrees with the method.
struct Reading {
    std::size_t rowsRight = 0;
    /// By how much the first wrong number is off, relatively.
    double miss = infinity;
    Written wrong;
    double expected = undefined;
    std::size_t steps = 0;
    /// Whether the column is known for one of coordinates, from the rows that agree.
    bool isCoordinate = false;

    [[nodiscard]] bool betterThan(const Reading& other) const {
        return std::pair(rowsRight, -miss) > std::pair(other.rowsRight, -other.miss);
    }
};

Reading readColumn(const WrittenRows& rows, std::size_t column, const Column& series, std::size_t offset) {
    Reading reading{.miss = 0};
    for (; reading.rowsRight < rows.size(); ++reading.rowsRight) {
        const std::size_t row = reading.rowsRight;
        const double exact = row + offset < series.size() ? series[row + offset] : undefined;
        if (column < rows[row].size() && !agrees(rows[row][column], exact, row)) {
            const Written& number = rows[row][column];
            return {row,
                    std::fmin(std::abs(number.value - exact) / (std::abs(number.value) + std::abs(exact)), 2),
                    number, exact};
        }
    }
    return reading;
}

/// Each column is taken for the quantity that it follows longest; the worksheet is as right as its worst
/// column.
Reading readAs(const WrittenRows& rows, const Sequence& sequence, std::size_t offset) {
    std::optional<Reading> worst;
    const std::size_t width = std::ranges::max(rows, {}, &std::vector<Written>::size).size();
    for (std::size_t column = 0; column < width; ++column) {
        Column counting(rows.size());
        std::iota(counting.begin(), counting.end(), rows[0][0].value);
        if (column == 0 && width > 1 && rows[0][0].value >= 0 && rows[0][0].value <= 3 &&
            decimalsOf(rows[0][0].entry.text) == 0 && (rows.size() > 1 || width > 2) &&
            readColumn(rows, 0, counting, 0).rowsRight == rows.size()) {
            continue;
        }
        Reading best;
        for (const auto& [name, series] : sequence.columns) {
            Reading own = readColumn(rows, column, series, offset);
            own.isCoordinate = own.rowsRight > 0 && !name.starts_with('~') && !name.ends_with('f');
            best = own.betterThan(best) ? own : best;
        }
        // A wrong x makes its f wrong too, so within a row a coordinate is named first, or else the leftmost.
        if (!worst || std::pair(best.rowsRight, !best.isCoordinate) <
                          std::pair(worst->rowsRight, !worst->isCoordinate)) {
            worst = best;
        }
    }
    worst->steps =
        sequence
            .steps[std::min(std::min(worst->rowsRight, rows.size() - 1) + offset, sequence.steps.size() - 1)];
    return *worst;
}

/// Against one table of the run, with the worksheet's first cell at `corner`. Here every agreeing cell counts
/// as a row.
Reading readAsTable(const WrittenRows& rows, const Table& table, CellPlace corner,
                    std::optional<CellPlace>& firstWrong) {
    Reading reading{.miss = 0};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < rows[i].size(); ++j) {
            const CellPlace at{corner.row + i, corner.column + j};
            const double exact =
                at.row < table.rows && at.column < table.columns ? numberIn(table.cell(at)) : undefined;
            if (agrees(rows[i][j], exact, 0)) {
                ++reading.rowsRight;
            } else if (!firstWrong) {
                firstWrong = at;
                reading = {reading.rowsRight, 1, rows[i][j], exact};
            }
        }
    }
    return reading;
}

Reading readAsTables(const WrittenRows& rows, const Trace& trace) {
    Reading best;
    constexpr std::size_t earlySteps = 200;
    for (std::size_t number = 1; number < trace.stepCount();
         number = number + 1 == earlySteps ? std::max(trace.stepCount() - 1, earlySteps) : number + 1) {
        const Table table = trace.step(number).tables.front();
        // With or without headings; a dynamic program's also without its row of zeros, or as its last rows
        // alone.
        for (const CellPlace corner : {CellPlace{1, 1},
                                       {1, 0},
                                       {0, 0},
                                       {0, 1},
                                       {2, 1},
                                       {2, 0},
                                       {table.rows - std::min(rows.size(), table.rows), 1}}) {
            std::optional<CellPlace> firstWrong;
            Reading own = readAsTable(rows, table, corner, firstWrong);
            // A tableau is worked out at the pivot before it, and a cell where it is filled.
            own.steps = firstWrong && trace.step(number - 1).role == StepRole::Pivot ? number : number + 1;
            if (own.betterThan(best) && firstWrong && table.id == "values" && firstWrong->row < table.rows &&
                firstWrong->column < table.columns) {
                const auto unfilled = [&](std::size_t step) {
                    return trace.step(step).tables.front().cell(*firstWrong).text.empty();
                };
                own.steps =
                    *std::ranges::partition_point(std::views::iota(std::size_t{1}, number + 1), unfilled) + 1;
            }
            best = own.betterThan(best) ? own : best;
        }
    }
    return best;
}

Reading bestReading(const MethodResult& result, const WrittenRows& rows) {
    Reading best = result.method->onBoard() ? readAsTables(rows, result.trace()) : Reading();
    // A run's first rows are often left out: the start, the ends, or a simplex's vertices.
    for (const Sequence& sequence :
         best.miss == 0 ? std::vector<Sequence>() : sequencesOf(result.trace(), rows.size())) {
        for (std::size_t offset = 0; offset < std::min<std::size_t>(sequence.steps.size(), 4); ++offset) {
            const Reading own = readAs(rows, sequence, offset);
            best = own.betterThan(best) || (own.miss == 0 && best.miss != 0) ? own : best;
        }
    }
    return best;
}

} // namespace

HomeworkMark checkHomework(const MethodResult& result, std::string text) {
    std::ranges::replace_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; }, ' ');
    // One column with decimal commas looks like two columns, and a list may run across.
    std::string pointed = text;
    std::ranges::replace(pointed, ',', '.');
    std::vector<Sheet> sheets{Sheet(text), Sheet(pointed)};
    if (sheets[0].rows.size() == 1) {
        sheets.push_back(sheets[0]);
        sheets.back().transpose();
    }
    std::optional<Reading> best;
    for (const Sheet& sheet : sheets) {
        if (const WrittenRows rows = numbersIn(sheet); !rows.empty() && (!best || best->miss != 0)) {
            const Reading own = bestReading(result, rows);
            best = !best || own.betterThan(*best) || own.miss == 0 ? own : best;
        }
    }
    if (!best || std::isinf(best->miss)) {
        throw InputError(!best ? Text("There are no numbers to check.")
                               : Text("The method has made no steps to compare with."));
    }
    if (best->miss == 0) {
        return {true, Text("Everything agrees with the method, as far as your rounding shows."), best->steps};
    }
    const Sheet::Entry& wrong = best->wrong.entry;
    return {false,
            std::isnan(best->expected)
                ? Text("Row %1, column %2: you have %3, but the method has no number there.")
                      .with(wrong.row, wrong.column, wrong.text)
                : Text("Row %1, column %2: you have %3, but the method has %4. That step is worked out in "
                       "the window.")
                      .with(wrong.row, wrong.column, wrong.text, best->expected),
            best->steps};
}

} // namespace extremum
