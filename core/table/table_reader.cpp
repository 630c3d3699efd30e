#include "core/table/table_reader.hpp"

#include "core/math/limits.hpp"

#include <cstdint>
#include <numeric>
#include <sstream>

namespace extremum {
namespace {

using Entry = Sheet::Entry;

bool isOneOf(const Entry& entry, std::string_view words) {
    std::string text = entry.lowered();
    std::ranges::replace_if(text, [](char c) { return c >= 0 && (c < 'a' || c > 'z'); }, ' ');
    std::istringstream parts(text);
    std::string first;
    parts >> first;
    const std::string all = " " + std::string(words) + " ";
    const auto has = [&](const std::string& word) { return all.find(" " + word + " ") != std::string::npos; };
    // "Weights", "wi" and "Item weight" too. A single letter counts only at the beginning.
    bool found = !first.empty() && (has(first) || ((first.back() == 's' || first.back() == 'i') &&
                                                   has(first.substr(0, first.size() - 1))));
    for (std::string word; parts >> word;) {
        found = found || (word.size() > 3 && has(word));
    }
    return found;
}

std::size_t filled(const Sheet::Row& row) {
    return std::ranges::count_if(row, [](const Entry& entry) { return !entry.text.empty(); });
}

Sheet::Row firstColumn(std::span<const Sheet::Row> rows) {
    Sheet::Row column;
    std::ranges::transform(rows, std::back_inserter(column),
                           [](const Sheet::Row& row) { return row.front(); });
    return column;
}

void dropFirstColumn(Sheet& sheet) {
    for (Sheet::Row& row : sheet.rows) {
        row.erase(row.begin());
    }
    std::erase_if(sheet.rows, [](const Sheet::Row& row) { return row.empty(); });
}

/// A title opens with a word, and either stands alone or is not as wide as the table under it.
void dropTitles(Sheet& sheet) {
    const auto isTitle = [&](const Sheet::Row& row) {
        const std::size_t width = sheet.rows.back().size();
        return row[0].isWord() && (filled(row) == 1 || !hasNumber(sheet.rows[1]) ||
                                   (row.size() != width && (hasNumber(row) || row.size() + 1 != width)));
    };
    while (sheet.rows.size() > 1 && isTitle(sheet.rows.front())) {
        sheet.rows.erase(sheet.rows.begin());
    }
}

/// `places` has each column's place in a row, or one beyond it.
Numbers takeColumns(std::vector<Sheet::Row> rows, const std::vector<std::size_t>& places,
                    const std::vector<ColumnName>& names, std::size_t mostRows) {
    std::erase_if(rows, isTotalRow);
    Numbers columns(names.size());
    for (std::size_t k = 0; k < names.size(); ++k) {
        Sheet::Row own;
        for (std::size_t i = 0; i < rows.size() && places[k] != SIZE_MAX; ++i) {
            own.push_back(places[k] < rows[i].size() ? rows[i][places[k]]
                                                     : Entry{{}, rows[i][0].row, places[k] + 1});
        }
        while (names[k].ragged && !own.empty() && own.back().forbidden()) {
            own.pop_back();
        }
        std::ranges::transform(own, std::back_inserter(columns[k]),
                               [&](const Entry& entry) { return numberIn(entry, names[k].allowed); });
    }
    if (columns[0].empty() || columns[0].size() > mostRows) {
        throw InputError(Text("The table needs from 1 to %1 rows of numbers.").with(mostRows));
    }
    return columns;
}

struct Headings {
    std::size_t row;
    /// Of each column; SIZE_MAX for one that is not there.
    std::vector<std::size_t> places;
};

std::optional<Headings> findHeadings(const Sheet& sheet, const std::vector<ColumnName>& names) {
    // From the last, since a title above may use the same words.
    for (std::size_t at = std::min<std::size_t>(sheet.rows.size(), 10); at-- > 0;) {
        const Sheet::Row& row = sheet.rows[at];
        std::vector<std::size_t> places;
        bool complete = true;
        for (const ColumnName& name : names) {
            std::size_t place = SIZE_MAX;
            for (std::size_t i = 0; i < row.size(); ++i) {
                // Of two headings that fit, such as "P" and "Value", the longer says more.
                if (isHeadedBy(row[i], name) && std::ranges::count(places, i) == 0 &&
                    (place == SIZE_MAX || (row[place].text.size() <= 2 && row[i].text.size() > 2))) {
                    place = i;
                }
            }
            places.push_back(place);
            complete = complete && (place != SIZE_MAX || !name.required);
        }
        if (complete) {
            return Headings{at, std::move(places)};
        }
    }
    return std::nullopt;
}

/// Removes the first of `rows` if it holds the columns' units. Per cents are applied to the numbers below.
bool dropUnits(std::vector<Sheet::Row>& rows, const std::vector<std::size_t>& places) {
    if (rows.size() < 2 || hasNumber(rows[0])) {
        return false;
    }
    Sheet::Row units;
    for (const std::size_t place : places) {
        units.push_back(place < rows[0].size() ? rows[0][place] : Entry());
    }
    // Dashes say that there are no units, unless they follow the name of an item.
    if ((std::ranges::none_of(units, isUnit) && !std::ranges::all_of(rows[0], &Entry::forbidden)) ||
        !std::ranges::all_of(units, [](const Entry& entry) { return isUnit(entry) || entry.forbidden(); })) {
        return false;
    }
    rows.erase(rows.begin());
    for (std::size_t k = 0; k < places.size(); ++k) {
        for (Sheet::Row& row : rows) {
            if (units[k].text.find('%') != std::string::npos && places[k] < row.size() &&
                row[places[k]].number() && !row[places[k]].text.ends_with('%')) {
                row[places[k]].text += '%';
            }
        }
    }
    return true;
}

Columns underHeadings(const Sheet& sheet, const Headings& headings, const std::vector<ColumnName>& names,
                      std::size_t mostRows) {
    std::vector<Sheet::Row> below(sheet.rows.begin() + static_cast<std::ptrdiff_t>(headings.row) + 1,
                                  sheet.rows.end());
    for (const Sheet::Row& data : below) {
        if (data.size() > sheet.rows[headings.row].size() && !data.back().text.empty()) {
            throw faultAt(data.back(), Text("this cell has no heading. If a comma is a decimal one, "
                                            "separate the cells with semicolons."));
        }
    }
    Columns columns;
    if (dropUnits(below, headings.places)) {
        columns.notes.emplace_back(Text("The words next to the headings are taken for units of measure."));
    }
    columns.numbers = takeColumns(std::move(below), headings.places, names, mostRows);
    return columns;
}

/// If the columns carry the rows' names in another order, puts them in the rows' order.
void alignColumns(std::vector<Sheet::Row>& rows, Sheet::Row top, const Sheet::Row& side) {
    top.erase(top.begin(), top.end() - std::min(std::ssize(top), std::ssize(side)));
    if (!std::ranges::is_permutation(top, side, {}, &Entry::text, &Entry::text) ||
        std::ranges::equal(top, side, {}, &Entry::text, &Entry::text)) {
        return;
    }
    for (Sheet::Row& row : rows) {
        const Sheet::Row given = row;
        for (std::size_t j = 0; j < side.size() && given.size() == side.size(); ++j) {
            row[j] = given[std::ranges::find(top, side[j].text, &Entry::text) - top.begin()];
        }
    }
}

} // namespace

bool isHeadedBy(const Entry& entry, const ColumnName& name) {
    const std::size_t digit = entry.text.find_first_of("0123456789");
    return !entry.number() && isOneOf(entry, name.words) &&
           (name.digit == 0 || (digit != std::string::npos && entry.text[digit] == name.digit));
}

bool hasNumber(const Sheet::Row& row) {
    return std::ranges::any_of(row, [](const Entry& entry) { return entry.number().has_value(); });
}

bool countsUp(std::span<const Entry> entries) {
    const double first = entries.empty() ? -1 : entries[0].number().value_or(-1);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (entries[i].number() != first + static_cast<double>(i)) {
            return false;
        }
    }
    return first == 0 || first == 1;
}

double numberIn(const Entry& entry, Range allowed) {
    const std::optional<double> number = entry.number();
    if (!number) {
        throw faultAt(entry, entry.text.empty() ? Message(Text("a number is missing."))
                                                : Text("“%1” is not a number.").with(excerpt(entry.text)));
    }
    if (!allowed.contains(*number)) {
        throw faultAt(entry, Text("%1 is not between %2 and %3.").with(*number, allowed.from, allowed.to));
    }
    return *number;
}

bool isUnit(const Entry& entry) {
    // What spreadsheets and people write for a value that is missing.
    constexpr std::array missing{"n/a", "na", "nan", "none", "null", "?", "н/д"};
    return !entry.text.empty() && entry.text.size() <= 30 && !entry.text.starts_with('#') &&
           !entry.text.starts_with('=') && entry.text.find_first_of("0123456789") == std::string::npos &&
           std::ranges::count(missing, entry.lowered()) == 0 &&
           (entry.isWord() || entry.lowered() == "m" || entry.lowered() == "м");
}

bool isTotalRow(const Sheet::Row& row) {
    return isOneOf(row[0], "total sum итого всего сумма разом усього всього сума");
}

bool hasHeadings(Sheet sheet, const std::vector<ColumnName>& names) {
    if (findHeadings(sheet, names)) {
        return true;
    }
    sheet.transpose();
    return findHeadings(sheet, names).has_value();
}

InputError faultAt(const Sheet::Entry& entry, const Message& cause) {
    return InputError(Text("Row %1, column %2: %3").with(entry.row, entry.column, cause));
}

Columns readColumns(Sheet sheet, const std::vector<ColumnName>& names, std::size_t mostRows) {
    Sheet turned = sheet;
    turned.transpose();
    for (const Sheet* own : {&sheet, &turned}) {
        if (const std::optional<Headings> headings = findHeadings(*own, names)) {
            return underHeadings(*own, *headings, names, mostRows);
        }
    }
    std::string wanted;
    for (const ColumnName& name : names) {
        wanted += name.required ? (wanted.empty() ? "" : ", ") + std::string(name.name) : "";
    }
    const auto needed = static_cast<std::size_t>(std::ranges::count(names, true, &ColumnName::required));
    const auto fits = [&](std::size_t count) {
        return count == needed || (count == names.size() && count > needed + 1);
    };
    const auto unknown = [&] {
        return InputError(
            Text("The table needs the columns %1: under those headings, or in that order with no headings.")
                .with(wanted));
    };
    dropTitles(sheet);
    if (!hasNumber(sheet.rows[0])) {
        throw unknown();
    }
    const Sheet::Row labels = firstColumn(sheet.rows);
    if (sheet.rows[0].size() == needed + 1 &&
        (std::ranges::all_of(labels, &Entry::isWord) || (countsUp(labels) && labels.size() != needed))) {
        dropFirstColumn(sheet);
    } else if (std::ranges::all_of(labels, &Entry::isWord)) {
        throw unknown();
    }
    if (!fits(sheet.rows[0].size())) {
        sheet.transpose();
    }
    if (!fits(sheet.rows[0].size())) {
        throw unknown();
    }
    std::vector<std::size_t> places(names.size(), SIZE_MAX);
    std::iota(places.begin(), places.begin() + std::ssize(sheet.rows[0]), 0);
    for (const Sheet::Row& row : sheet.rows) {
        if (row.size() > sheet.rows[0].size()) {
            throw faultAt(row.back(), Text("this row is longer than the first."));
        }
    }
    return {takeColumns(sheet.rows, places, names, mostRows),
            {Text("The table has no headings, so its numbers are taken in the order %1.").with(wanted)}};
}

Numbers readMatrix(Sheet sheet) {
    dropTitles(sheet);
    std::vector<Sheet::Row>& rows = sheet.rows;
    const Sheet::Row top = rows.front();
    const std::size_t width = rows.back().size();
    const Sheet::Row side = firstColumn(std::span(rows).subspan(1));
    // Labels that are numbers are told from data by counting up, and by what stands in their corner.
    const bool sideLabelled =
        !side.empty() &&
        (std::ranges::none_of(side, [](const Entry& entry) { return entry.number().has_value(); })
             ? std::ranges::any_of(side, &Entry::isWord)
             : countsUp(side));
    const bool cornered =
        sideLabelled && (top.size() + 1 == width ? countsUp(top)
                                                 : (top[0].text.empty() || top[0].isWord()) &&
                                                       countsUp(std::span(top).subspan(1)));
    const bool headed = cornered || (!hasNumber(top) && std::ranges::any_of(top, &Entry::isWord)) ||
                        (rows.size() == width + 1 && countsUp(top));
    if (headed && rows.size() > 1) {
        rows.erase(rows.begin());
    }
    const Sheet::Row labels = firstColumn(rows);
    if (cornered || (!hasNumber(labels) && std::ranges::any_of(labels, &Entry::isWord)) ||
        (width == rows.size() + 1 && countsUp(labels))) {
        dropFirstColumn(sheet);
        alignColumns(rows, top, labels);
    }
    if (rows.empty() || std::max(rows.size(), rows[0].size()) > limits::tableSide + 1) {
        throw InputError(Text("The table needs from 1 to %1 rows of numbers.").with(limits::tableSide));
    }
    Numbers matrix(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        // A spreadsheet leaves out an empty cell at the end of a row, such as the last of the diagonal.
        if (rows[i].size() != rows[0].size() &&
            (i + 1 != rows.size() || rows[i].size() + 1 != rows[0].size() || !rows[0][0].text.empty())) {
            throw faultAt(rows[i].back(), Text("this row ends after %1 {value|values}, but the first has %2.")
                                              .with(rows[i].size(), rows[0].size()));
        }
        for (const Entry& entry : rows[i]) {
            matrix[i].push_back(entry.forbidden() ? infinity : numberIn(entry, {-1e15, 1e15}));
        }
        matrix[i].resize(rows[0].size(), infinity);
    }
    return matrix;
}

} // namespace extremum
