#include "core/table/sheet.hpp"

#include "core/math/limits.hpp"
#include "core/table/table_reader.hpp"
#include "core/text/input_error.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace extremum {
namespace {

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    text = result.append(text, done);
}

std::string trimmed(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string::npos ? std::string()
                                      : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

std::optional<double> plainNumber(std::string text) {
    text = trimmed(text);
    for (std::size_t space = text.find(' '); space != std::string::npos; space = text.find(' ')) {
        const std::size_t group =
            std::min(text.find_first_not_of("0123456789", space + 1), text.size()) - space - 1;
        if (group != 3 || text.find_first_of(".,") < space) {
            return std::nullopt;
        }
        text.erase(space, 1);
    }
    std::ranges::replace(text, ',', '.');
    double value = 0;
    const auto [end, error] =
        std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value)
               ? std::optional(value)
               : std::nullopt;
}

/// A number whose thousands are set apart by `mark`, without those marks. Nothing for any other text.
std::optional<std::string> ungrouped(const std::string& text, char mark) {
    constexpr std::string_view digits = "0123456789";
    const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    std::size_t at = text.find_first_not_of(digits, first);
    if (at == std::string::npos || text[at] != mark || at == first || at > first + 3 || text[first] == '0') {
        return std::nullopt;
    }
    for (; at < text.size() && text[at] == mark; at += 4) {
        if (std::min(text.find_first_not_of(digits, at + 1), text.size()) != at + 4) {
            return std::nullopt;
        }
    }
    std::string bare = text;
    std::erase(bare, mark);
    return text.find(mark, at) == std::string::npos && plainNumber(bare) ? std::optional(bare) : std::nullopt;
}

constexpr std::array thousandsMarks{'.', ',', '\''};

/// As in 1,200.5 or 1.200.300, where the mark cannot be a decimal one.
bool isSurelyGrouped(const Sheet::Entry& entry, char mark) {
    return ungrouped(entry.text, mark) && !entry.number();
}

/// Makes spaces of the line breaks inside the quoted cells of the row that begins at `from`.
void joinQuotedLines(std::string& text, std::size_t from) {
    constexpr std::size_t longestCell = 5000;
    constexpr std::string_view borders = ",;|\t \n";
    for (std::size_t at = from; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] != '"' || (at > from && borders.find(text[at - 1]) == std::string_view::npos)) {
            continue;
        }
        const std::string_view rest = std::string_view(text).substr(at + 1, longestCell);
        std::size_t end = rest.find('"');
        while (end != std::string_view::npos && rest.substr(end + 1).starts_with('"')) {
            end = rest.find('"', end + 2);
        }
        if (end == std::string_view::npos) {
            at += std::min(rest.find('\n'), rest.size()); // A stray quote.
        } else if (end + 1 == rest.size() || borders.find(rest[end + 1]) != std::string_view::npos) {
            std::replace(&text[at], &text[at + end + 1], '\n', ' ');
            at += end + 1;
        }
    }
}

/// A space as the separator stands for any run of them.
Sheet::Row splitLine(std::string_view line, char separator, std::size_t number) {
    Sheet::Row row(1, {{}, number, 1});
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        std::string& text = row.back().text;
        if (line[at] == '"' && (quoted || text.find_first_not_of(' ') == std::string::npos)) {
            const bool doubled = quoted && line.substr(at + 1).starts_with('"');
            text += doubled ? std::string(1, line[at++]) : "";
            quoted = doubled || !quoted;
        } else if (quoted || line[at] != separator) {
            text += line[at];
        } else if (separator != ' ' || !text.empty()) {
            if (row.size() > 4 * limits::tableSide) {
                break; // It will be refused, or else it is a title.
            }
            row.push_back({{}, number, row.size() + 1});
        }
    }
    for (Sheet::Entry& entry : row) {
        entry.text = trimmed(entry.text);
    }
    if (separator == ' ' && row.size() > 1 && row.back().text.empty()) {
        row.pop_back();
    }
    return row;
}

/// The separator that makes the most numbers and the fewest other things of the last lines, where no title
/// is.
char separatorOf(const std::vector<std::pair<std::size_t, std::string_view>>& lines) {
    char best = ' ';
    long bestScore = std::numeric_limits<long>::min();
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        long score = 0;
        std::size_t split = 0;
        const std::size_t count = std::min<std::size_t>(lines.size(), 20);
        for (std::size_t i = lines.size() - count; i < lines.size(); ++i) {
            const Sheet::Row row = splitLine(lines[i].second, separator, 0);
            split += row.size() > 1 ? 1 : 0;
            const bool hasNumber = std::ranges::any_of(
                row, [](const Sheet::Entry& entry) { return entry.number().has_value(); });
            for (const Sheet::Entry& entry : row) {
                if (isSurelyGrouped(entry, ',') || isSurelyGrouped(entry, '.')) {
                    continue; // It may be one number or two.
                }
                if (entry.number()) {
                    score += 1;
                } else if (hasNumber && entry.text.find_first_of("0123456789") != std::string::npos) {
                    score -= 2;
                }
            }
        }
        // These three are never part of a number.
        if (separator != ',' && separator != ' ' && 2 * split > count) {
            return separator;
        }
        if (split > 0 && score > bestScore) {
            bestScore = score;
            best = separator;
        }
    }
    return best;
}

InputError doubtfulMark(const Sheet::Entry& entry) {
    return faultAt(entry, Text("“%1” may be a decimal or a count of thousands. Write it without a "
                               "separator of thousands.")
                              .with(entry.text));
}

/// One number such as 1,200.5 shows what the mark means in the others, such as 2,300.
void dropThousandsMarks(std::vector<Sheet::Row>& rows) {
    for (const char mark : thousandsMarks) {
        bool groups = false;
        bool decimal = false;
        for (const Sheet::Row& row : rows) {
            for (const Sheet::Entry& entry : row) {
                if (entry.text.find(mark) != std::string::npos) {
                    groups = groups || isSurelyGrouped(entry, mark);
                    decimal = decimal || (!ungrouped(entry.text, mark) && entry.number());
                }
            }
        }
        for (std::size_t i = 0; groups && i < rows.size(); ++i) {
            for (Sheet::Entry& entry : rows[i]) {
                if (const std::optional<std::string> bare = ungrouped(entry.text, mark)) {
                    if (decimal && entry.number()) {
                        throw doubtfulMark(entry);
                    }
                    entry.text = *bare;
                }
            }
        }
    }
}

/// "1,200" may be 1.2 or 1200. It is taken for a decimal, unless the table shows that its mark is not one.
void refuseThousands(const std::vector<Sheet::Row>& rows, char separator) {
    std::array<const Sheet::Entry*, 2> doubtful{};
    std::array<bool, 2> decimal{separator == ',', false};
    for (const Sheet::Row& row : rows) {
        for (const Sheet::Entry& entry : row) {
            if (const std::size_t mark = entry.text.find_first_of(".,");
                mark != std::string::npos && entry.number()) {
                const int kind = entry.text[mark] == '.' ? 0 : 1;
                const bool grouped =
                    entry.text.size() == mark + 4 && mark >= 1 && mark <= 3 && entry.text[0] != '0';
                doubtful[kind] = grouped && doubtful[kind] == nullptr ? &entry : doubtful[kind];
                decimal[kind] = decimal[kind] || !grouped;
            }
        }
    }
    for (const int kind : {0, 1}) {
        if (const Sheet::Entry* entry = doubtful[kind];
            entry != nullptr && decimal[1 - kind] && !decimal[kind]) {
            throw doubtfulMark(*entry);
        }
    }
}

} // namespace

std::optional<double> Sheet::Entry::number() const {
    if (text.empty() || text.size() > 100) {
        return std::nullopt;
    }
    const bool percent = text.ends_with('%');
    const std::string bare = text.substr(0, text.size() - (percent ? 1 : 0));
    const std::size_t slash = bare.find('/');
    const std::optional<double> top = plainNumber(bare.substr(0, slash));
    const std::optional<double> bottom = slash == std::string::npos ? 1 : plainNumber(bare.substr(slash + 1));
    return top && bottom && *bottom != 0 ? std::optional(*top / *bottom / (percent ? 100 : 1)) : std::nullopt;
}

bool Sheet::Entry::forbidden() const {
    constexpr std::array marks{"",  "-",  "--",  "×",    "x",        "х", "*",
                               "∞", "+∞", "inf", "+inf", "infinity", "m", "м"};
    return text.size() < 9 && std::ranges::count(marks, lowered()) != 0;
}

std::string Sheet::Entry::lowered() const {
    std::string result = text;
    for (std::size_t i = 0; i < result.size(); ++i) {
        const auto next = static_cast<unsigned char>(i + 1 < result.size() ? result[i + 1] : 0);
        if (result[i] >= 'A' && result[i] <= 'Z') {
            result[i] = static_cast<char>(result[i] - 'A' + 'a');
        } else if (result[i] == '\xD0' && next >= 0x80 && next < 0xB0) { // U+0400 to U+042F.
            const unsigned lowerCase = 0x400 + (next & 0x3FU) + (next < 0x90 ? 0x50 : 0x20);
            result[i] = static_cast<char>(0xC0U | lowerCase >> 6U);
            result[++i] = static_cast<char>(0x80U | (lowerCase & 0x3FU));
        }
    }
    return result;
}

std::string plainText(std::string_view text) {
    std::string plain(text);
    for (const auto& [from, to] : std::initializer_list<std::pair<const char*, const char*>>{{"\r\n", "\n"},
                                                                                             {"\r", "\n"},
                                                                                             {"\uFEFF", ""},
                                                                                             {"\u200B", ""},
                                                                                             {"\x1A", ""},
                                                                                             {"\u00A0", " "},
                                                                                             {"\u202F", " "},
                                                                                             {"−", "-"},
                                                                                             {"–", "-"},
                                                                                             {"—", "-"}}) {
        replaceAll(plain, from, to);
    }
    if (plain.find("\xEF\xBC") != std::string::npos) { // The full-width forms, from ＋ to ９.
        for (char c = '+'; c <= '9'; ++c) {
            replaceAll(plain, "\xEF\xBC" + std::string(1, static_cast<char>(c + 0x60)), std::string(1, c));
        }
    }
    return plain;
}

std::string excerpt(std::string_view text) {
    std::size_t end = std::min<std::size_t>(text.size(), 60);
    while (end > 0 && end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) {
        --end;
    }
    return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

InputError tableTooLarge() {
    return InputError(
        Text("A table can have at most %1 rows and as many columns, and a knapsack at most %2 items.")
            .with(limits::tableSide, limits::knapsackItems));
}

Sheet::Sheet(std::string_view text) {
    std::string plain = plainText(text);
    constexpr std::size_t roomForHeadings = 10;
    std::vector<std::pair<std::size_t, std::string_view>> lines;
    for (std::size_t from = 0, number = 1; from < plain.size(); ++number) {
        joinQuotedLines(plain, from);
        const std::string_view line = std::string_view(plain).substr(from, plain.find('\n', from) - from);
        from += line.size() + 1;
        const bool isRule = line.find("---") != std::string_view::npos &&
                            line.find_first_not_of(" |:-+") == std::string_view::npos;
        if (line.find_first_not_of(" \t,;|\"") != std::string_view::npos && !isRule &&
            !line.starts_with("sep=") && !line.starts_with("# ") && !line.starts_with("```")) {
            lines.emplace_back(number, line);
        }
        if (lines.size() > limits::knapsackItems + roomForHeadings) {
            throw tableTooLarge();
        }
    }
    if (lines.empty()) {
        throw InputError(Text("The table is empty."));
    }
    const char separator = separatorOf(lines);
    std::vector<bool> used;
    for (const auto& [number, line] : lines) {
        rows.push_back(splitLine(line, separator, number));
        used.resize(std::max(used.size(), rows.back().size()));
        for (const Entry& entry : rows.back()) {
            used[entry.column - 1] = used[entry.column - 1] || !entry.text.empty();
        }
    }
    for (Row& row : rows) {
        std::erase_if(row, [&](const Entry& entry) { return !used[entry.column - 1]; });
    }
    dropThousandsMarks(rows);
    refuseThousands(rows, separator);
    std::erase_if(rows, [](const Row& row) { return row.empty(); });
    if (rows.empty()) {
        throw InputError(Text("The table is empty."));
    }
    if (const auto [shorter, longer] = std::minmax({rows.size(), rows.back().size()});
        shorter > limits::tableSide + roomForHeadings || longer > limits::knapsackItems + roomForHeadings) {
        throw tableTooLarge();
    }
}

void Sheet::transpose() {
    std::vector<Row> turned(std::ranges::max(rows, {}, &Row::size).size());
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < turned.size(); ++i) {
            turned[i].push_back(
                i < row.size() ? row[i] : Entry{{}, row.back().row, row.back().column + i + 1 - row.size()});
        }
    }
    rows = std::move(turned);
}

Cells Sheet::cells() const {
    Cells all(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::ranges::transform(rows[i], std::back_inserter(all[i]), &Entry::text);
    }
    return all;
}

std::string tabSeparated(const Cells& cells) {
    std::string text;
    for (const std::vector<std::string>& row : cells) {
        for (const std::string& cell : row) {
            std::string own = cell;
            std::ranges::replace_if(
                own, [](char c) { return c == '\t' || c == '\n' || c == '\r' || c == '"'; }, ' ');
            text += own + (&cell == &row.back() ? '\n' : '\t');
        }
    }
    return text;
}

} // namespace extremum
