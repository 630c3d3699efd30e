#include "core/import/point_table.hpp"

#include "core/kinds/instance.hpp"
#include "core/math/limits.hpp"

#include <numbers>

namespace extremum {
namespace {

struct PointColumns {
    std::size_t x;
    std::size_t y;
    /// x is the longitude and y the latitude, in degrees.
    bool onGlobe = false;
};

/// In kilometres, by the haversine formula.
double greatCircle(Vertex a, Vertex b) {
    constexpr double meanRadius = 6371;
    constexpr double degree = std::numbers::pi / 180;
    const auto haversine = [](double angle) { return std::pow(std::sin(angle * degree / 2), 2); };
    const double share =
        haversine(a.y - b.y) + std::cos(a.y * degree) * std::cos(b.y * degree) * haversine(a.x - b.x);
    return 2 * meanRadius * std::asin(std::sqrt(std::clamp(share, 0.0, 1.0)));
}

Imported citiesAt(std::span<const Sheet::Row> rows, PointColumns columns) {
    if (rows.size() < 2 || rows.size() > limits::tableSide) {
        throw InputError(Text("A table of points needs from 2 to %1 of them, and this one has %2.")
                             .with(limits::tableSide, rows.size()));
    }
    const auto cell = [](const Sheet::Row& row, std::size_t column) {
        return column < row.size() ? row[column] : Sheet::Entry{{}, row[0].row, column + 1};
    };
    Instance instance{ProblemKind::Salesman};
    for (const Sheet::Row& row : rows) {
        instance.places.push_back(
            {numberIn(cell(row, columns.x), columns.onGlobe ? Range{-360, 360} : Range{-1e14, 1e14}),
             numberIn(cell(row, columns.y), columns.onGlobe ? Range{-90, 90} : Range{-1e14, 1e14})});
    }
    for (std::size_t column = 0; column < rows[0].size() && instance.names.empty(); ++column) {
        if (std::ranges::all_of(rows, [&](const Sheet::Row& row) {
                return !cell(row, column).text.empty() && !row[column].number();
            })) {
            std::ranges::transform(rows, std::back_inserter(instance.names),
                                   [column](const Sheet::Row& row) { return excerpt(row[column].text); });
        }
    }
    for (const Vertex& from : instance.places) {
        std::vector<double>& distances = instance.data.emplace_back();
        for (const Vertex& to : instance.places) {
            const double straight = std::sqrt(std::pow(from.x - to.x, 2) + std::pow(from.y - to.y, 2));
            const double distance = columns.onGlobe ? greatCircle(from, to) : straight;
            distances.push_back(&from == &to ? infinity : distance);
        }
    }
    return {specOf(instance),
            {columns.onGlobe ? Text("Read as cities by latitude and longitude. Distances are in kilometres "
                                    "along the Earth's surface.")
                             : Text("Read as cities at the points (x; y). Distances are along straight "
                                    "lines, and are not rounded.")}};
}

std::optional<PointColumns> pointColumns(const Sheet::Row& headings) {
    const auto find = [&](std::string_view words) -> std::size_t {
        return std::ranges::find_if(headings,
                                    [&](const Sheet::Entry& entry) {
                                        // "Coord X" too, where the letter comes last.
                                        const std::size_t last = entry.text.find_last_of(" _") + 1;
                                        return isHeadedBy(entry, {{}, words}) ||
                                               isHeadedBy({entry.text.substr(last)}, {{}, words});
                                    }) -
               headings.begin();
    };
    for (const PointColumns columns :
         {PointColumns{find("x х xcoord"), find("y у ycoord")},
          {find("lon lng long longitude долгота довгота"), find("lat latitude широта"), true}}) {
        if (columns.x != columns.y && std::max(columns.x, columns.y) < headings.size()) {
            return columns;
        }
    }
    return std::nullopt;
}

std::optional<Imported> pointsUnderHeadings(const Sheet& sheet) {
    for (std::size_t at = std::min<std::size_t>(sheet.rows.size() - 1, 10); at-- > 0;) {
        const Sheet::Row& headings = sheet.rows[at];
        const std::optional<PointColumns> columns =
            hasNumber(headings) ? std::nullopt : pointColumns(headings);
        if (!columns) {
            continue;
        }
        std::span rows = std::span(sheet.rows).subspan(at + 1);
        if (!hasNumber(rows[0]) && columns->x < rows[0].size() &&
            (isUnit(rows[0][columns->x]) || std::ranges::all_of(rows[0], &Sheet::Entry::forbidden))) {
            rows = rows.subspan(1);
        }
        for (const Sheet::Row& row : rows) {
            if (row.size() > headings.size() && !row.back().text.empty()) {
                throw faultAt(row.back(), Text("this cell has no heading. If a comma is a decimal one, "
                                               "separate the cells with semicolons."));
            }
            if (row[0].text == headings[columns->x].text || row.back().text == headings[columns->x].text) {
                return std::nullopt; // A matrix, whose cities are called X and Y.
            }
        }
        return citiesAt(rows, *columns);
    }
    return std::nullopt;
}

} // namespace

std::optional<Imported> readHeadedPoints(const Sheet& sheet) {
    if (std::optional<Imported> points = pointsUnderHeadings(sheet)) {
        return points;
    }
    Sheet turned = sheet;
    turned.transpose();
    return pointsUnderHeadings(turned);
}

std::optional<Imported> readBarePoints(const Sheet& sheet) {
    const std::size_t width = sheet.rows[0].size();
    Sheet::Row labels;
    for (const Sheet::Row& row : sheet.rows) {
        if (row.size() != width || width < 2 || width > 3 || !row[width - 2].number() ||
            !row.back().number()) {
            return std::nullopt;
        }
        labels.push_back(row[0]);
    }
    if (sheet.rows.size() < 3 || (width == 3 && hasNumber(labels) && !countsUp(labels))) {
        return std::nullopt;
    }
    return citiesAt(sheet.rows, {width - 2, width - 1});
}

} // namespace extremum
