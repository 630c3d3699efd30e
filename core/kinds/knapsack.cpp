#include "core/kinds/discrete_kind.hpp"
#include "core/math/limits.hpp"

#include <numeric>

namespace extremum {
namespace {

/// Takes off a row of its own such as "Capacity: 10", and returns that number.
double takeCapacity(Sheet& sheet, const ColumnName& column) {
    for (auto row = sheet.rows.begin(); row != sheet.rows.end() && sheet.rows.size() > 1; ++row) {
        std::string words;
        for (const Sheet::Entry& entry : *row) {
            words += entry.text.empty() ? "" : (words.empty() ? "" : " ") + entry.text;
        }
        const std::size_t digit = words.find_first_of("-0123456789");
        if (digit == std::string::npos || digit == 0) {
            continue;
        }
        const Sheet::Entry label{words.substr(0, digit)};
        const std::size_t end = words.find_last_of("0123456789") + 1;
        const std::optional<double> number = Sheet::Entry{words.substr(digit, end - digit)}.number();
        const auto numbers =
            std::ranges::count_if(*row, [](const Sheet::Entry& entry) { return entry.number().has_value(); });
        if (number && numbers <= 1 && column.allowed.contains(*number) &&
            (isHeadedBy(label, column) || label.text == "W = " || label.text == "W=")) {
            sheet.rows.erase(row);
            return *number;
        }
    }
    return undefined;
}

class KnapsackKind : public DiscreteKind {
public:
    KnapsackKind() : DiscreteKind(ProblemKind::Knapsack) {}

    [[nodiscard]] Text name() const override { return Text("Knapsack"); }
    [[nodiscard]] std::string_view familyId() const override { return "knapsack"; }
    [[nodiscard]] std::string_view exactMethod(const Problem& /*problem*/) const override {
        return "knapsack-dp";
    }
    [[nodiscard]] std::string objective() const override { return "Σ vᵢ·xᵢ"; }

    [[nodiscard]] Message rule(const Instance& instance) const override {
        return Text("Σ wᵢ·xᵢ ≤ %1, where each xᵢ is 0 or 1; items: %2")
            .with(displayNumber(instance.limit, 15), instance.size());
    }

    [[nodiscard]] std::vector<ColumnName> columns() const override {
        return {{"weight", "weight w mass size вес веса масса вага ваги маса"},
                {"value", "value v c p profit price cost worth ценность стоимость цена прибыль цінність "
                          "вартість ціна прибуток"},
                {"capacity",
                 "capacity вместимость грузоподъемность грузоподъёмность місткість вантажопідйомність",
                 0,
                 {0, 1e15},
                 false,
                 true}};
    }

    [[nodiscard]] std::vector<Message> columnTitles() const override {
        return {Text("weight"), Text("value")};
    }

    [[nodiscard]] Instance read(Sheet sheet) const override {
        const double inOwnRow = takeCapacity(sheet, columns().back());
        Instance instance = fromColumns(std::move(sheet), limits::knapsackItems);
        instance.limit = instance.data.back().empty() ? inOwnRow : instance.data.back()[0];
        instance.data.pop_back();
        return instance;
    }

    [[nodiscard]] std::vector<Message> readingOf(const Instance& instance) const override {
        std::vector<Message> notes = instance.notes;
        notes.push_back(
            Text("Items in the table: %1. The first weighs %2 and is worth %3. The capacity is %4.")
                .with(instance.size(), displayCost(instance.data[Instance::Weight][0]),
                      displayCost(instance.data[Instance::Value][0]), displayCost(instance.limit)));
        return notes;
    }

    [[nodiscard]] bool resemblesBenchmark(std::size_t /*lines*/) const override { return false; }
    [[nodiscard]] std::string_view limitKey() const override { return "capacity"; }

    [[nodiscard]] std::optional<Limit> limit() const override {
        return Limit{{.key = limitKey(),
                      .symbol = "W",
                      .name = Text("Capacity"),
                      .help = Text("The most weight that the knapsack takes."),
                      .allowed = {0, 1e15},
                      .slider = {1, 100}},
                     Text("The knapsack needs a capacity.")};
    }

    [[nodiscard]] bool maximizes() const override { return true; }
    [[nodiscard]] Box bounds(const Instance& instance) const override { return Box(instance.size(), {0, 1}); }

    [[nodiscard]] double valueOf(const Instance& instance, Point taken) const override {
        const auto total = [&](int column) {
            return std::inner_product(taken.begin(), taken.end(), instance.data[column].begin(), 0.0);
        };
        // Real weights that fill it exactly may add up to a rounding error more.
        return total(Instance::Weight) > instance.limit * (1 + 1e-13) ? undefined : total(Instance::Value);
    }

    [[nodiscard]] std::string display(Point taken, int digits) const override {
        std::vector<double> items;
        for (std::size_t item = 0; item < taken.size(); ++item) {
            if (taken[item] != 0) {
                items.push_back(static_cast<double>(item + 1));
            }
        }
        return "{" + DiscreteKind::display(items, digits) + "}";
    }
};

} // namespace

const DiscreteKind& knapsackKind() {
    static const KnapsackKind kind;
    return kind;
}

} // namespace extremum
