#include "core/import/knapsack_benchmark.hpp"

#include "core/kinds/discrete_kind.hpp"
#include "core/kinds/instance.hpp"
#include "core/math/limits.hpp"

namespace extremum {
namespace {

constexpr Text unusableBenchmark("This knapsack benchmark cannot be used.");

struct BenchmarkLine {
    std::size_t number;
    std::vector<std::string_view> words;
};
using BenchmarkLines = std::span<const BenchmarkLine>;

bool isCount(std::string_view word) {
    const double count = numberOf(word).value_or(0);
    return count >= 1 && count == std::floor(count);
}

/// Without comments and a title. Empty under the headings of a plain table.
std::vector<BenchmarkLine> benchmarkLines(TextLines lines) {
    const auto isData = [](const TextLine& line) {
        const std::vector<std::string_view> first = wordsIn(line.text, 1, " \t;,\"");
        return !first.empty() && numberOf(first[0]);
    };
    const auto first = std::ranges::find_if(lines, isData);
    if (first == lines.end()) {
        return {};
    }
    const std::vector<ColumnName> columns = discreteKind(ProblemKind::Knapsack).columns();
    for (const TextLine& title : TextLines(lines.begin(), first)) {
        const std::vector<std::string_view> words = wordsIn(title.text, 20, " \t;,\"|");
        if (std::ranges::all_of(std::span(columns).first(2),
                                [&](const ColumnName& column) {
                                    return std::ranges::any_of(words, [&](std::string_view word) {
                                        return isHeadedBy({excerpt(word)}, column);
                                    });
                                }) &&
            !title.text.starts_with('#')) {
            return {};
        }
    }
    // A comma is a decimal one, unless nothing else parts the numbers.
    const TextLine& item = first[std::min<std::ptrdiff_t>(2, lines.end() - first - 1)];
    const bool commas =
        wordsIn(item.text, 2, " \t;").size() < 2 || item.text.find(", ") != std::string_view::npos;
    std::vector<BenchmarkLine> all;
    for (const TextLine& line : TextLines(first, lines.end())) {
        // Only a solution is longer than an item, and it comes last.
        const std::size_t most = &line == &lines.back() ? limits::knapsackItems + 1 : 5;
        std::vector<std::string_view> words = wordsIn(line.text, most, commas ? " \t;,\"" : " \t;\"");
        if (!words.empty() && !words[0].starts_with('#')) {
            all.push_back({line.number, std::move(words)});
        }
    }
    return all;
}

double amountIn(std::string_view word, std::size_t line) {
    const std::optional<double> number = numberOf(word);
    if (!number) {
        throw faultIn(line, Text("“%1” is not a number.").with(excerpt(word)));
    }
    if (const Range allowed = ColumnName().allowed; !allowed.contains(*number)) {
        throw faultIn(line, Text("%1 is not between %2 and %3.").with(*number, allowed.from, allowed.to));
    }
    return *number;
}

/// The value is the word at `valueAt`, and the weight the next.
Imported benchmarkOf(double count, double capacity, BenchmarkLines items, std::size_t valueAt,
                     std::size_t width) {
    if (count > limits::knapsackItems) {
        throw InputError(Text("It has %1 items, and at most %2 are allowed.")
                             .with(exactNumber(count), limits::knapsackItems));
    }
    Instance instance{ProblemKind::Knapsack, Numbers(2), capacity};
    for (const BenchmarkLine& item : items) {
        if (item.words.size() != width) {
            throw faultIn(item.number, Text("an item's value and weight are needed."));
        }
        instance.data[Instance::Value].push_back(amountIn(item.words[valueAt], item.number));
        instance.data[Instance::Weight].push_back(amountIn(item.words[valueAt + 1], item.number));
    }
    if (static_cast<double>(items.size()) != count) {
        throw InputError(
            Text("It gives the number of items as %1, but lists %2.").with(exactNumber(count), items.size()));
    }
    return {specOf(instance),
            {Text("Read as a knapsack benchmark: the number of items is %1, the capacity is %2, and each "
                  "item's value "
                  "stands before its weight.")
                 .with(items.size(), exactNumber(capacity))}};
}

/// A name, "n 100", "c 995", "z 9147", "time 0.00", then "number,value,weight,taken"; dashes part the
/// problems.
std::optional<Imported> readPisinger(TextLines lines) {
    const auto keyed = [&](std::size_t at, std::string_view key) {
        const std::vector<std::string_view> words =
            at < lines.size() ? wordsIn(lines[at].text, 3, " \t,;") : std::vector<std::string_view>();
        return words.size() == 2 && isAmong(words[0], key) ? words[1] : std::string_view();
    };
    const std::size_t top = keyed(0, "N").empty() ? 1 : 0;
    if (!isCount(keyed(top, "N")) || keyed(top + 1, "C").empty()) {
        return std::nullopt;
    }
    std::size_t at = top + 2;
    while (!keyed(at, "Z TIME").empty()) {
        ++at;
    }
    std::vector<BenchmarkLine> items;
    for (; at < lines.size() && !stripped(lines[at].text).starts_with("--"); ++at) {
        items.push_back({lines[at].number, wordsIn(lines[at].text, 5, " \t,;")});
    }
    Imported imported =
        benchmarkOf(*numberOf(keyed(top, "N")), amountIn(keyed(top + 1, "C"), lines[top + 1].number), items,
                    1, !items.empty() && items[0].words.size() == 3 ? 3 : 4);
    if (at + 1 < lines.size()) {
        imported.notes.emplace_back(Text("The file holds several problems, and the first is taken."));
    }
    return imported;
}

/// Without the optimum or the optimal choice of 0s and 1s that some files end in.
BenchmarkLines withoutAnswer(BenchmarkLines items, double count) {
    if (items.empty()) {
        return items;
    }
    const std::vector<std::string_view>& last = items.back().words;
    const bool choice =
        std::ranges::all_of(last, [](std::string_view word) { return word == "0" || word == "1"; });
    const bool extra = static_cast<double>(items.size()) == count + 1;
    return (choice && last.size() > 2) || (extra && (last.size() == 1 || (choice && count == 2)))
               ? items.first(items.size() - 1)
               : items;
}

/// The count has a line to itself, and the capacity is on the next or on the last.
std::optional<Imported> readAfterCount(double count, BenchmarkLines lines) {
    const bool next = lines[1].words.size() == 1;
    const BenchmarkLine& capacity = next ? lines[1] : lines.back();
    const BenchmarkLines items =
        next ? withoutAnswer(lines.subspan(2), count) : lines.subspan(1, lines.size() - 2);
    const std::size_t width = items.empty() ? 0 : items[0].words.size();
    if (capacity.words.size() != 1 || (width != 2 && (width != 3 || !isAmong(items[0].words[0], "0 1")))) {
        return std::nullopt;
    }
    return benchmarkOf(count, amountIn(capacity.words[0], capacity.number), items, width - 2, width);
}

} // namespace

std::optional<Imported> readKnapsackBenchmark(TextLines lines, std::optional<double> givenCapacity) {
    return readAs(unusableBenchmark, [&]() -> std::optional<Imported> {
        if (std::optional<Imported> imported = readPisinger(lines)) {
            return imported;
        }
        const std::vector<BenchmarkLine> all = benchmarkLines(lines);
        if (all.size() < 2 || all[0].words.size() > 2 || !isCount(all[0].words[0])) {
            return std::nullopt;
        }
        const double count = *numberOf(all[0].words[0]);
        if (all[0].words.size() == 1) {
            return readAfterCount(count, all);
        }
        const BenchmarkLines items = withoutAnswer(BenchmarkLines(all).subspan(1), count);
        if (static_cast<double>(items.size()) != count || items[0].words.size() != 2) {
            return std::nullopt;
        }
        // The first line could be an item of a plain table, and is one if it would make an unlikely capacity.
        const double capacity = amountIn(all[0].words[1], all[0].number);
        const bool ambiguous = items.size() + 1 == all.size();
        if (ambiguous && givenCapacity.value_or(capacity) != capacity &&
            std::ranges::any_of(
                items, [&](const BenchmarkLine& item) { return numberOf(item.words.back()) > capacity; })) {
            return std::nullopt;
        }
        Imported imported = benchmarkOf(count, capacity, items, 0, 2);
        if (ambiguous) {
            imported.notes.emplace_back(
                Text("If the first line is an item too, put the headings “weight” and “value” above it."));
        }
        return imported;
    });
}

std::optional<Message> whyNotKnapsackBenchmark(TextLines lines) {
    const std::vector<BenchmarkLine> all = benchmarkLines(lines);
    if (all.size() < 2 || all[0].words.size() != 2 || !isCount(all[0].words[0])) {
        return std::nullopt;
    }
    return Text("This is not read as a knapsack benchmark: its first line would give the number of items as "
                "%1, but the "
                "number of lines after it is %2.")
        .with(excerpt(all[0].words[0]), all.size() - 1);
}

} // namespace extremum
