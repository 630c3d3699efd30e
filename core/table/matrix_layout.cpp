#include "core/table/matrix_layout.hpp"

#include "core/table/table_reader.hpp"

#include <set>

namespace extremum {
namespace {

Sheet::Entry entryAt(const Sheet::Row& row, std::size_t column) {
    return column < row.size() ? row[column] : Sheet::Entry{{}, row.back().row, row.back().column + 1};
}

Sheet::Row columnAt(std::span<const Sheet::Row> rows, std::size_t column) {
    Sheet::Row entries;
    std::ranges::transform(rows, std::back_inserter(entries),
                           [column](const Sheet::Row& row) { return entryAt(row, column); });
    return entries;
}

/// For each row of the body, the column that is headed by its label. Empty unless all have one.
std::vector<std::size_t> labelledColumns(const Sheet::Row& headings, std::span<const Sheet::Row> body,
                                         std::size_t labelColumn) {
    const Sheet::Row labels = columnAt(body, labelColumn);
    // Numbers are labels only if they count up, and have no number in their corner.
    if (hasNumber(labels) && (!countsUp(labels) || headings[labelColumn].number())) {
        return {};
    }
    std::vector<std::size_t> columns;
    for (const Sheet::Entry& label : labels) {
        const auto heading = std::ranges::find(headings, label.text, &Sheet::Entry::text);
        if (label.text.empty() || heading == headings.end()) {
            return {};
        }
        columns.push_back(heading - headings.begin());
    }
    const std::set distinct(columns.begin(), columns.end());
    const bool ordered = !hasNumber(labels) || std::ranges::is_sorted(columns);
    return distinct.size() == columns.size() && !distinct.contains(labelColumn) && ordered
               ? columns
               : std::vector<std::size_t>();
}

std::optional<std::vector<Sheet::Row>> matrixUnder(const Sheet::Row& headings,
                                                   std::span<const Sheet::Row> body) {
    while (!body.empty() && !hasNumber(body.front())) {
        body = body.subspan(1); // A title, or units.
    }
    for (std::size_t labelColumn = 0; body.size() >= 2 && labelColumn < headings.size(); ++labelColumn) {
        const std::vector<std::size_t> columns = labelledColumns(headings, body, labelColumn);
        // A column of numbers that is left over may be a city whose row is missing.
        bool complete = !columns.empty();
        for (std::size_t column = 0; complete && column < headings.size(); ++column) {
            const Sheet::Row entries = columnAt(body, column);
            complete = column == labelColumn || std::ranges::count(columns, column) != 0 ||
                       countsUp(entries) || !hasNumber(entries) ||
                       std::ranges::any_of(entries, &Sheet::Entry::isWord);
        }
        if (!complete || std::ranges::any_of(body, [&](const Sheet::Row& row) {
                return row.size() > headings.size() || row.size() < std::ranges::max(columns);
            })) {
            continue;
        }
        std::vector<Sheet::Row> rows(body.size());
        for (std::size_t i = 0; i < body.size(); ++i) {
            std::ranges::transform(columns, std::back_inserter(rows[i]),
                                   [&](std::size_t column) { return entryAt(body[i], column); });
        }
        return rows;
    }
    return std::nullopt;
}

} // namespace

std::optional<Sheet> matrixByLabels(const Sheet& sheet) {
    const std::span rows(sheet.rows);
    std::optional<std::vector<Sheet::Row>> found;
    constexpr std::size_t mostTitles = 5;
    for (std::size_t top = 0; !found && top <= mostTitles && top < rows.size(); ++top) {
        found = matrixUnder(rows[top], rows.subspan(top + 1));
        if (std::ranges::none_of(rows[top], &Sheet::Entry::isWord)) {
            break;
        }
    }
    if (!found && !hasNumber(rows.back())) {
        found = matrixUnder(rows.back(), rows.first(rows.size() - 1));
    }
    if (!found) {
        return std::nullopt;
    }
    Sheet matrix = sheet;
    matrix.rows = *std::move(found);
    return matrix;
}

std::optional<Sheet> matrixWithoutText(Sheet sheet) {
    const auto isText = [](const Sheet::Row& entries) {
        return !hasNumber(entries) && std::ranges::any_of(entries, &Sheet::Entry::isWord);
    };
    std::vector<Sheet::Row>& rows = sheet.rows;
    const std::size_t height = rows.size();
    std::erase_if(rows, isText);
    if (rows.size() < 2) {
        return std::nullopt;
    }
    const std::size_t width = std::ranges::max_element(rows, {}, &Sheet::Row::size)->size();
    bool changed = rows.size() < height;
    for (std::size_t column = width; column-- > 0;) {
        const Sheet::Row entries = columnAt(rows, column);
        const bool empty =
            std::ranges::all_of(entries, [](const Sheet::Entry& entry) { return entry.text.empty(); });
        if (isText(entries) || empty) {
            changed = true;
            for (Sheet::Row& row : rows) {
                if (column < row.size()) {
                    row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
                }
            }
            if (std::ranges::any_of(rows, [](const Sheet::Row& row) { return row.empty(); })) {
                return std::nullopt;
            }
        }
    }
    return changed ? std::optional(std::move(sheet)) : std::nullopt;
}

} // namespace extremum
