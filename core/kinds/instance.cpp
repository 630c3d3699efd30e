#include "core/kinds/instance.hpp"

#include "core/math/limits.hpp"
#include "core/table/matrix_layout.hpp"

#include <numeric>

namespace extremum {
namespace {

using ProblemKind::Assembly;
using ProblemKind::Knapsack;
using ProblemKind::Partition;
using ProblemKind::Salesman;
using ProblemKind::TestOrder;

void checkAssembly(Numbers& columns) {
    if (columns[0].size() < 2) {
        throw InputError(Text("The lines need at least two stations."));
    }
    for (const int line : {0, 1}) {
        std::vector<double>& transfers = columns[Instance::Transfer + line];
        if (transfers.size() == columns[0].size() && transfers.back() == 0) {
            transfers.pop_back();
        }
        if (transfers.size() + 1 != columns[0].size()) {
            throw InputError(Text("With %1 stations each line needs %2 transfer times, not %3.")
                                 .with(columns[0].size(), columns[0].size() - 1, transfers.size()));
        }
        std::vector<double>& ends = columns[Instance::Entry + line];
        if (!ends.empty() && ends.size() != 2) {
            throw InputError(Text("The entry and the exit each need two times, one for each line."));
        }
        ends.resize(2);
    }
}

/// Textbooks leave out the column of the point 0, and sometimes the row of the last point.
void squareUpPartition(Numbers& costs) {
    const auto pointsOnDiagonal = [&] {
        bool holds = costs.size() == costs[0].size();
        for (std::size_t i = 0; i < costs.size() && holds; ++i) {
            holds = costs[i][i] == 0 || std::isinf(costs[i][i]);
        }
        return holds;
    };
    if (!pointsOnDiagonal() && (costs.size() == costs[0].size() || costs.size() == costs[0].size() + 1)) {
        const double emptyPart = costs.size() > 1 && costs[1][0] == 0 ? 0 : infinity;
        costs.resize(costs[0].size() + 1, std::vector(costs[0].size(), infinity));
        for (std::vector<double>& row : costs) {
            row.insert(row.begin(), &row == costs.data() ? emptyPart : infinity);
        }
        if (!pointsOnDiagonal()) {
            throw InputError(Text("A part from a point to itself must cost 0 or be forbidden."));
        }
    }
}

Numbers squareMatrix(ProblemKind kind, Sheet sheet) {
    Numbers data = readMatrix(std::move(sheet));
    if (kind == Partition) {
        squareUpPartition(data);
    }
    if (data.size() != data[0].size() || data.size() < 2) {
        throw InputError(Text("A square matrix of at least 2 by 2 is needed, and this one is %1 by %2.")
                             .with(data.size(), data[0].size()));
    }
    return data;
}

/// As it stands, or else without what surrounds it.
Numbers matrixIn(ProblemKind kind, const Sheet& sheet) {
    try {
        return squareMatrix(kind, sheet);
    } catch (const InputError&) {
        std::optional<Sheet> bare = matrixByLabels(sheet);
        bare = bare ? bare : matrixWithoutText(sheet);
        if (!bare) {
            throw;
        }
        return squareMatrix(kind, *std::move(bare));
    }
}

/// Takes off the columns that Instance::text puts after a matrix.
void takePlaces(Sheet& sheet, Instance& instance) {
    const Sheet::Row& top = sheet.rows[0];
    const std::size_t x = sheet.rows.size();
    if (top.size() < x + 2 || top[x].text != "x" || top[x + 1].text != "y" ||
        std::ranges::any_of(sheet.rows, [&](const Sheet::Row& row) { return row.size() != top.size(); })) {
        return;
    }
    const bool named = top.back().text == "name";
    for (const Sheet::Row& row : std::span(sheet.rows).subspan(1)) {
        instance.places.push_back({numberIn(row[x], {-1e15, 1e15}), numberIn(row[x + 1], {-1e15, 1e15})});
        if (named) {
            instance.names.push_back(row.back().text);
        }
    }
    for (Sheet::Row& row : sheet.rows) {
        row.resize(x);
    }
}

/// Takes off a row of its own such as "Capacity: 10", and returns that number.
double takeCapacity(Sheet& sheet) {
    const std::vector<ColumnName> columns = columnsOf(Knapsack);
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
        if (number && numbers <= 1 && columns.back().allowed.contains(*number) &&
            (isHeadedBy(label, columns.back()) || label.text == "W = " || label.text == "W=")) {
            sheet.rows.erase(row);
            return *number;
        }
    }
    return undefined;
}

bool isPermutation(Point x) {
    std::vector<double> sorted(x.begin(), x.end());
    std::ranges::sort(sorted);
    return std::ranges::all_of(sorted, [next = 1.0](double number) mutable { return number == next++; });
}

} // namespace

std::vector<ColumnName> columnsOf(ProblemKind kind) {
    constexpr std::string_view times =
        "time t a line duration время линия длительность конвейер час лінія тривалість конвеєр";
    constexpr std::string_view transfers =
        "transfer switch move переход перенос перемещение перехід перенесення переміщення";
    if (kind == Knapsack) {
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
    if (kind == TestOrder) {
        return {{"time", times, 0, {1e-15, 1e15}},
                {"probability", "probability p prob chance вероятность ймовірність імовірність", 0, {0, 1}}};
    }
    return {{"time 1", "time a line время линия конвейер час лінія конвеєр", '1'},
            {"time 2", "time a line время линия конвейер час лінія конвеєр", '2'},
            {"transfer 1", transfers, '1', {0, 1e15}, true, true},
            {"transfer 2", transfers, '2', {0, 1e15}, true, true},
            {"entry", "entry e вход вхід", 0, {0, 1e15}, false, true},
            {"exit", "exit x выход вихід", 0, {0, 1e15}, false, true}};
}

Instance Instance::read(ProblemKind kind, std::string_view text) {
    return read(kind, Sheet(text));
}

Instance Instance::read(ProblemKind kind, Sheet sheet) {
    Instance instance{kind};
    Numbers& data = instance.data;
    if (kind == Salesman) {
        takePlaces(sheet, instance);
    }
    if (kind == Knapsack) {
        instance.limit = takeCapacity(sheet);
    }
    if (instance.isMatrix()) {
        data = matrixIn(kind, sheet);
    } else {
        Columns columns = readColumns(std::move(sheet), columnsOf(kind),
                                      kind == Knapsack ? limits::knapsackItems : limits::tableSide);
        data = std::move(columns.numbers);
        instance.notes = std::move(columns.notes);
    }
    if (instance.places.size() != instance.size()) {
        instance.places.clear();
        instance.names.clear();
    }
    for (std::size_t city = 0; kind == Salesman && city < data.size(); ++city) {
        data[city][city] = infinity;
    }
    if (kind == Assembly) {
        checkAssembly(data);
    }
    if (kind == Knapsack) {
        instance.limit = data.back().empty() ? instance.limit : data.back()[0];
        data.pop_back();
    }
    return instance;
}

double Instance::valueOf(Point x) const {
    if (std::ranges::any_of(x, [](double number) { return number != std::floor(number); }) ||
        ((kind == Salesman || kind == TestOrder) && !isPermutation(x))) {
        return undefined;
    }
    const auto at = [x](std::size_t i) { return static_cast<std::size_t>(x[i]); };
    double total = 0;
    double passed = 1;
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (kind == Salesman) {
            total += data[at(i) - 1][at((i + 1) % x.size()) - 1];
        } else if (kind == Knapsack) {
            total += x[i] * data[Value][i];
        } else if (kind == Assembly) {
            const std::size_t line = at(i) - 1;
            total += data[Time + line][i] + (i == 0 ? data[Entry][line] : 0) +
                     (i + 1 == x.size()    ? data[Exit][line]
                      : at(i + 1) != at(i) ? data[Transfer + line][i]
                                           : 0);
        } else if (kind == Partition) {
            const std::size_t from = i == 0 ? 0 : at(i - 1);
            total +=
                (from <= at(i) ? data[from][at(i)] : infinity) + (i + 1 == x.size() ? data[at(i)].back() : 0);
        } else {
            total += passed * data[Time][at(i) - 1];
            passed *= 1 - data[Chance][at(i) - 1];
        }
    }
    const bool tooHeavy = kind == Knapsack && std::inner_product(x.begin(), x.end(), data[Weight].begin(),
                                                                 0.0) > limit * (1 + 1e-13);
    return tooHeavy ? undefined : total;
}

Cells Instance::cells() const {
    const auto text = [](double number) { return std::isinf(number) ? "-" : exactNumber(number); };
    const std::size_t first = kind == Partition ? 0 : 1;
    Cells all(1, {isMatrix() ? "" : "№"});
    for (std::size_t column = 0; column < data.size(); ++column) {
        all[0].emplace_back(isMatrix() ? std::to_string(column + first)
                                       : std::string(columnsOf(kind)[column].name));
    }
    for (std::size_t row = 0; row < std::max(size(), kind == Assembly ? std::size_t{2} : 0); ++row) {
        all.push_back({std::to_string(row + first)});
        for (std::size_t column = 0; column < data.size(); ++column) {
            all.back().push_back(isMatrix()                  ? text(data[row][column])
                                 : row < data[column].size() ? text(data[column][row])
                                                             : "");
        }
    }
    return all;
}

std::string Instance::text() const {
    Cells all = cells();
    for (std::size_t row = 0; !places.empty() && row < all.size(); ++row) {
        all[row].push_back(row == 0 ? "x" : exactNumber(places[row - 1].x));
        all[row].push_back(row == 0 ? "y" : exactNumber(places[row - 1].y));
        if (!names.empty()) {
            all[row].push_back(row == 0 ? "name" : names[row - 1]);
        }
    }
    return tabSeparated(all);
}

std::string_view limitKey(ProblemKind kind) {
    return kind == Knapsack ? "capacity" : kind == Partition ? "parts" : "";
}

void adopt(Problem& problem, Instance instance) {
    const ProblemKind kind = instance.kind;
    if (!limitKey(kind).empty() && std::isnan(instance.limit)) {
        throw InputError(kind == Knapsack ? Text("The knapsack needs a capacity.")
                                          : Text("The number of parts is needed."),
                         std::string(limitKey(kind)));
    }
    const auto size = static_cast<double>(instance.size());
    problem.bounds.assign(kind == Partition ? static_cast<std::size_t>(instance.limit) - 1 : instance.size(),
                          kind == Knapsack    ? Range{0, 1}
                          : kind == Assembly  ? Range{1, 2}
                          : kind == Partition ? Range{0, size - 1}
                                              : Range{1, size});
    problem.view = problem.bounds;
    problem.maximize = kind == Knapsack;
    problem.instance = std::make_shared<const Instance>(std::move(instance));
    problem.kind = kind;
    problem.objective = [own = problem.instance](Point x) { return own->valueOf(x); };
}

std::string displaySolution(ProblemKind kind, Point x) {
    const bool isSet = kind == ProblemKind::Knapsack;
    std::string text;
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (!isSet || x[i] != 0) {
            text += (text.empty()                    ? ""
                     : kind == ProblemKind::Salesman ? "–"
                                                     : ", ") +
                    displayNumber(isSet ? static_cast<double>(i + 1) : x[i]);
        }
    }
    return isSet ? "{" + text + "}" : text;
}

std::string displayCost(double cost) {
    return std::isinf(cost) ? "∞" : displayNumber(cost, 8);
}

Table dataTable(const std::shared_ptr<const Instance>& instance) {
    const ProblemKind kind = instance->kind;
    const std::vector<Message> names =
        kind == Knapsack ? std::vector<Message>{Text("weight"), Text("value")}
        : kind == TestOrder
            ? std::vector<Message>{Text("time"), Text("probability")}
            : std::vector<Message>{
                  Text("time %1").with(1),          Text("time %1").with(2), Text("transfer from %1").with(1),
                  Text("transfer from %1").with(2), Text("entry"),           Text("exit")};
    return {"data", Text("The data"), instance->data.size() + 1,
            std::max<std::size_t>(instance->size(), 2) + 1, [instance, names](CellPlace at) -> Cell {
                const std::size_t shift = instance->kind == Partition ? 1 : 0;
                if (at.row == 0 || at.column == 0) {
                    return {at.row + at.column == 0               ? Message()
                            : at.row == 0 || instance->isMatrix() ? Message(at.row + at.column - shift)
                                                                  : names[at.row - 1]};
                }
                const std::vector<double>& row = instance->data[at.row - 1];
                return {at.column <= row.size() ? displayCost(row[at.column - 1]) : ""};
            }};
}

} // namespace extremum
