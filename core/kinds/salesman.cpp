#include "core/kinds/discrete_kind.hpp"

namespace extremum {
namespace {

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

class SalesmanKind : public DiscreteKind {
public:
    SalesmanKind() : DiscreteKind(ProblemKind::Salesman) {}

    [[nodiscard]] Text name() const override { return Text("Travelling salesman"); }
    [[nodiscard]] std::string_view familyId() const override { return "salesman"; }
    [[nodiscard]] std::string_view exactMethod(const Problem& /*problem*/) const override {
        return "tsp-branch-bound";
    }
    [[nodiscard]] std::string objective() const override { return "Σ c(xᵢ; xᵢ₊₁)"; }

    [[nodiscard]] Message rule(const Instance& instance) const override {
        return Text("a closed tour visits each city once; cities: %1").with(instance.size());
    }

    [[nodiscard]] Instance read(Sheet sheet) const override {
        Instance instance{id()};
        takePlaces(sheet, instance);
        instance.data = squareMatrixIn(sheet);
        if (instance.places.size() != instance.size()) {
            instance.places.clear();
            instance.names.clear();
        }
        for (std::size_t city = 0; city < instance.size(); ++city) {
            instance.data[city][city] = infinity;
        }
        return instance;
    }

    void completeGrid(Cells& cells, bool grown) const override {
        if (grown) {
            std::fill(cells.back().begin() + 1, cells.back().end(), "1");
            cells.back().back() = "-";
        }
    }

    [[nodiscard]] bool resemblesBenchmark(std::size_t lines) const override { return lines <= 2; }
    [[nodiscard]] Box bounds(const Instance& instance) const override { return orderBounds(instance); }

    [[nodiscard]] double valueOf(const Instance& instance, Point tour) const override {
        if (!isPermutation(tour)) {
            return undefined;
        }
        const auto city = [tour](std::size_t stop) {
            return static_cast<std::size_t>(tour[stop % tour.size()]) - 1;
        };
        double length = 0;
        for (std::size_t stop = 0; stop < tour.size(); ++stop) {
            length += instance.data[city(stop)][city(stop + 1)];
        }
        return length;
    }

    [[nodiscard]] std::string display(Point tour, int /*digits*/) const override {
        std::string text;
        for (const double city : tour) {
            text += (text.empty() ? "" : "–") + displayNumber(city);
        }
        return text;
    }

    [[nodiscard]] bool suitsExactMethod(const Instance& instance) const override {
        // Beyond this the exact method seldom closes its tree, and takes long to spend its budget.
        constexpr std::size_t mostCities = 30;
        return instance.size() <= mostCities;
    }
};

} // namespace

const DiscreteKind& salesmanKind() {
    static const SalesmanKind kind;
    return kind;
}

} // namespace extremum
