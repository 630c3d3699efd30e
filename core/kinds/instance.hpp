#pragma once

#include "core/presentation/table.hpp"
#include "core/problem/problem.hpp"
#include "core/table/table_reader.hpp"

namespace extremum {

/// The data of a discrete problem. Its solutions are points, like any other problem's.
struct Instance {
    /// Columns of a knapsack, of assembly lines and of tests.
    enum { Weight = 0, Value = 1, Time = 0, Chance = 1, Transfer = 2, Entry = 4, Exit = 5 };

    ProblemKind kind;
    /// A salesman's distances or a partition's costs, by rows; the others' columns.
    Numbers data;
    /// A knapsack's capacity, or the number of parts.
    double limit = undefined;
    /// Where a salesman's cities lie, if that is known.
    std::vector<Vertex> places;
    /// What they are called, if they have places and names.
    std::vector<std::string> names;
    /// What was assumed in reading the table.
    std::vector<Message> notes;

    /// Throws InputError.
    [[nodiscard]] static Instance read(ProblemKind kind, std::string_view text);

    /// Cities, items, stations, points of the segment or tests.
    [[nodiscard]] std::size_t size() const { return data[0].size(); }
    /// Undefined for a point that is not a solution.
    [[nodiscard]] double valueOf(Point x) const;
    /// With headings, in a form that reads back the same.
    [[nodiscard]] Cells cells() const;
    /// The cells, and the cities' places and names beside them.
    [[nodiscard]] std::string text() const;
};

/// Makes it the problem. Throws InputError if it has no limit where it needs one.
void adopt(Problem& problem, Instance instance);

[[nodiscard]] Table dataTable(const std::shared_ptr<const Instance>& instance);
/// "∞" where it is forbidden.
[[nodiscard]] std::string displayCost(double cost);

} // namespace extremum
