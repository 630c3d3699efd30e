#include "core/classroom/written_number.hpp"

#include <algorithm>
#include <cmath>

namespace extremum {

int decimalsOf(const std::string& text) {
    const std::size_t mark = text.find_first_of(".,");
    const std::size_t exponent = std::min(text.find_first_of("eE"), text.size());
    const double shift =
        exponent < text.size() ? Sheet::Entry{text.substr(exponent + 1)}.number().value_or(0) : 0;
    return static_cast<int>(mark == std::string::npos ? 0 : exponent - mark - 1) -
           static_cast<int>(std::clamp(shift, -400.0, 400.0));
}

WrittenRows numbersIn(const Sheet& sheet) {
    WrittenRows rows;
    int mostDecimals = 0;
    double mostDigits = 1;
    for (const Sheet::Row& row : sheet.rows) {
        std::vector<Written> own;
        for (const Sheet::Entry& entry : row) {
            own.push_back({entry, entry.number().value_or(undefined)});
            if (entry.number() && decimalsOf(entry.text) > 0) {
                mostDecimals = std::max(mostDecimals, decimalsOf(entry.text));
                mostDigits = std::max(mostDigits, std::floor(std::log10(std::abs(own.back().value))) + 1 +
                                                      decimalsOf(entry.text));
            }
        }
        if (std::ranges::any_of(own, [](const Written& number) { return !std::isnan(number.value); })) {
            rows.push_back(std::move(own));
        }
    }
    for (std::vector<Written>& row : rows) {
        for (Written& number : row) {
            const double bySignificance =
                std::pow(10.0, std::floor(std::log10(std::abs(number.value))) + 1 - mostDigits);
            number.unit = mostDecimals == 0 || number.entry.text.find('/') != std::string::npos
                              ? 0
                              : std::min(std::pow(10.0, -decimalsOf(number.entry.text)),
                                         std::max(std::pow(10.0, -mostDecimals), bySignificance));
        }
    }
    return rows;
}

double numberIn(const Cell& cell) {
    std::string text = cell.text.render();
    text = text.substr(text.starts_with("≈") ? 3 : 0, text.find(" ("));
    return Sheet::Entry{text.starts_with("−") ? "-" + text.substr(3) : text}.number().value_or(undefined);
}

} // namespace extremum
