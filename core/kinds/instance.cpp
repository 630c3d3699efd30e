#include "core/kinds/instance.hpp"

#include "core/kinds/discrete_kind.hpp"

namespace extremum {

Instance Instance::read(ProblemKind kind, std::string_view text) {
    return discreteKind(kind).read(Sheet(text));
}

double Instance::valueOf(Point x) const {
    const bool whole = std::ranges::all_of(x, [](double number) { return number == std::floor(number); });
    return whole ? discreteKind(kind).valueOf(*this, x) : undefined;
}

Cells Instance::cells() const {
    const auto text = [](double number) { return std::isinf(number) ? "-" : exactNumber(number); };
    const std::vector<ColumnName> columns = discreteKind(kind).columns();
    const std::size_t first = discreteKind(kind).firstLabel();
    const bool isMatrix = columns.empty();
    Cells all(1, {isMatrix ? "" : "№"});
    for (std::size_t column = 0; column < data.size(); ++column) {
        all[0].emplace_back(isMatrix ? std::to_string(column + first) : std::string(columns[column].name));
    }
    for (std::size_t row = 0; row < size(); ++row) {
        all.push_back({std::to_string(row + first)});
        for (std::size_t column = 0; column < data.size(); ++column) {
            const bool ended = row >= data[column].size();
            all.back().push_back(ended ? "" : text(isMatrix ? data[row][column] : data[column][row]));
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

void adopt(Problem& problem, Instance instance) {
    const DiscreteKind& kind = discreteKind(instance.kind);
    if (const auto limit = kind.limit(); limit && std::isnan(instance.limit)) {
        throw InputError(limit->missing, std::string(kind.limitKey()));
    }
    problem.bounds = kind.bounds(instance);
    problem.view = problem.bounds;
    problem.maximize = kind.maximizes();
    problem.kind = instance.kind;
    problem.instance = std::make_shared<const Instance>(std::move(instance));
    problem.objective = [own = problem.instance](Point x) { return own->valueOf(x); };
}

std::string displayCost(double cost) {
    return std::isinf(cost) ? "∞" : displayNumber(cost, 8);
}

Table dataTable(const std::shared_ptr<const Instance>& instance) {
    const DiscreteKind& kind = discreteKind(instance->kind);
    return {"data", Text("The data"), instance->data.size() + 1,
            std::max<std::size_t>(instance->size(), 2) + 1,
            [instance, titles = kind.columnTitles(), first = kind.firstLabel()](CellPlace at) -> Cell {
                if (at.row == 0 && at.column == 0) {
                    return {};
                }
                if (at.column == 0 && !titles.empty()) {
                    return {titles[at.row - 1]};
                }
                if (at.row == 0 || at.column == 0) {
                    return {at.row + at.column - 1 + first};
                }
                const std::vector<double>& row = instance->data[at.row - 1];
                return {at.column <= row.size() ? displayCost(row[at.column - 1]) : ""};
            }};
}

} // namespace extremum
