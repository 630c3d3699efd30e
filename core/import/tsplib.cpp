#include "core/import/tsplib.hpp"

#include "core/kinds/instance.hpp"
#include "core/math/limits.hpp"

#include <array>
#include <map>

namespace extremum {
namespace {

/// A keyword with what follows it on its line, and the lines up to the next keyword.
struct TsplibPart {
    std::size_t line = 0;
    std::string_view value;
    std::vector<TextLine> data;
};
using TsplibParts = std::map<std::string, TsplibPart, std::less<>>;
using Coordinates = std::array<double, 3>;

TsplibParts tsplibParts(TextLines lines) {
    constexpr std::string_view keywords = "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE "
                                          "EDGE_WEIGHT_FORMAT EDGE_DATA_FORMAT NODE_COORD_TYPE "
                                          "DISPLAY_DATA_TYPE EOF";
    TsplibParts parts;
    TsplibPart* part = nullptr;
    for (const TextLine& line : lines) {
        const std::string_view text = stripped(line.text);
        const std::string_view word = text.substr(0, std::min<std::size_t>(text.find_first_of(": \t"), 30));
        if (const std::string key = upperCase(word);
            key.ends_with("_SECTION") || (key[0] >= 'A' && isAmong(key, keywords))) {
            if (key == "EOF") {
                break;
            }
            const std::string_view rest = stripped(text.substr(word.size()));
            part = &parts[key];
            part->line = line.number;
            part->value = stripped(rest.substr(rest.starts_with(':') ? 1 : 0));
            if (key.ends_with("_SECTION") && !part->value.empty()) {
                part->data.push_back({line.number, part->value});
            }
        } else if (part != nullptr && !text.starts_with('#')) {
            part->data.push_back(line);
        }
    }
    return parts;
}

/// The first word of a keyword's value; empty if the keyword is not there.
std::string tsplibValue(const TsplibParts& parts, std::string_view key) {
    const auto part = parts.find(key);
    return part == parts.end()
               ? ""
               : upperCase(excerpt(part->second.value.substr(0, part->second.value.find_first_of(" \t"))));
}

const TsplibPart& requiredPart(const TsplibParts& parts, const std::string& key) {
    const auto part = parts.find(key);
    if (part == parts.end()) {
        throw InputError(Text("It has no %1.").with(key));
    }
    return part->second;
}

double tsplibNumber(std::string_view word, std::size_t line) {
    const std::optional<double> number = numberOf(word);
    if (!number) {
        throw faultIn(line, Text("“%1” is not a number.").with(excerpt(word)));
    }
    // Leaves room for a distance.
    if (constexpr Range allowed{-1e14, 1e14}; !allowed.contains(*number)) {
        throw faultIn(line, Text("%1 is not between %2 and %3.").with(*number, allowed.from, allowed.to));
    }
    return *number;
}

std::size_t cityCount(const TsplibParts& parts) {
    const TsplibPart& part = requiredPart(parts, "DIMENSION");
    const double count = tsplibNumber(tsplibValue(parts, "DIMENSION"), part.line);
    if (count != std::floor(count) || count < 2 || count > limits::tableSide) {
        throw InputError(Text("Its DIMENSION is %1, and there can be from 2 to %2 cities.")
                             .with(exactNumber(count), limits::tableSide));
    }
    return static_cast<std::size_t>(count);
}

std::vector<Coordinates> coordinatesIn(const TsplibParts& parts, const std::string& section,
                                       std::size_t cities, std::size_t axes) {
    const std::vector<TextLine>& lines = requiredPart(parts, section).data;
    std::map<double, Coordinates> byNumber;
    for (const TextLine& line : lines) {
        const std::vector<std::string_view> words = wordsIn(line.text, axes + 2);
        if (words.size() != axes + 1) {
            throw faultIn(line.number, Text("a city's number and its %1 coordinates are needed.").with(axes));
        }
        const auto [city, added] = byNumber.try_emplace(tsplibNumber(words[0], line.number));
        if (!added) {
            throw faultIn(line.number, Text("city %1 is given twice.").with(city->first));
        }
        for (std::size_t axis = 0; axis < axes; ++axis) {
            city->second[axis] = tsplibNumber(words[axis + 1], line.number);
        }
    }
    if (lines.size() != cities) {
        throw InputError(Text("Its DIMENSION is %1, but the number of cities in its %2 is %3.")
                             .with(cities, section, lines.size()));
    }
    std::vector<Coordinates> all;
    std::ranges::transform(byNumber, std::back_inserter(all), [](const auto& city) { return city.second; });
    return all;
}

/// From degrees, with the minutes written as if they were hundredths.
double geoDegrees(double written) {
    return std::trunc(written) + 5 * (written - std::trunc(written)) / 3;
}

double geoDistance(const Coordinates& a, const Coordinates& b) {
    // The published optima depend on these very digits of π and of the Earth's radius.
    constexpr double pi = 3.141592; // NOLINT(modernize-use-std-numbers)
    constexpr double radius = 6378.388;
    const auto radians = [](double written) { return pi * geoDegrees(written) / 180; };
    const double q1 = std::cos(radians(a[1]) - radians(b[1]));
    const double q2 = std::cos(radians(a[0]) - radians(b[0]));
    const double q3 = std::cos(radians(a[0]) + radians(b[0]));
    return std::floor(radius * std::acos(std::clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1.0, 1.0)) + 1);
}

double tsplibDistance(std::string_view metric, const Coordinates& a, const Coordinates& b) {
    const double dx = std::abs(a[0] - b[0]);
    const double dy = std::abs(a[1] - b[1]);
    const double dz = std::abs(a[2] - b[2]);
    const double square = dx * dx + dy * dy + dz * dz;
    if (metric == "GEO") {
        return geoDistance(a, b);
    }
    if (metric == "ATT") {
        return std::ceil(std::sqrt(square / 10));
    }
    if (metric.starts_with("CEIL")) {
        return std::ceil(std::sqrt(square));
    }
    if (metric.starts_with("MAN")) {
        return std::round(dx + dy + dz);
    }
    if (metric.starts_with("MAX")) {
        return std::round(std::max({dx, dy, dz}));
    }
    return std::round(std::sqrt(square));
}

void fillExplicit(Numbers& distances, const TsplibParts& parts) {
    const std::size_t n = distances.size();
    static_cast<void>(requiredPart(parts, "EDGE_WEIGHT_FORMAT"));
    const std::string layout = tsplibValue(parts, "EDGE_WEIGHT_FORMAT");
    if (!isAmong(layout, "FULL_MATRIX UPPER_ROW LOWER_ROW UPPER_DIAG_ROW LOWER_DIAG_ROW UPPER_COL LOWER_COL "
                         "UPPER_DIAG_COL LOWER_DIAG_COL")) {
        throw InputError(Text("Its %1 is “%2”, which Extremum does not read.")
                             .with(std::string("EDGE_WEIGHT_FORMAT"), layout));
    }
    const bool full = layout == "FULL_MATRIX";
    const bool diagonal = layout.find("DIAG") != std::string::npos;
    // One triangle by columns is the other by rows.
    const bool upper = layout.starts_with("UPPER") == layout.ends_with("ROW");
    std::vector<double> numbers;
    for (const TextLine& line : requiredPart(parts, "EDGE_WEIGHT_SECTION").data) {
        for (const std::string_view word :
             wordsIn(line.text, 2 * n * n - std::min(numbers.size(), 2 * n * n))) {
            numbers.push_back(tsplibNumber(word, line.number));
        }
    }
    if (const std::size_t needed = full ? n * n : n * (diagonal ? n + 1 : n - 1) / 2;
        numbers.size() != needed) {
        throw InputError(
            Text("With DIMENSION %1, the number of distances in the layout %2 must be %3, not %4.")
                .with(n, layout, needed, numbers.size()));
    }
    auto next = numbers.begin();
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j) {
            if (full) {
                distances[i][j] = *next++;
            } else if (i == j ? diagonal : (j > i) == upper) {
                distances[i][j] = distances[j][i] = *next++;
            }
        }
    }
}

Instance tsplibInstance(const TsplibParts& parts) {
    if (const std::string type = tsplibValue(parts, "TYPE"); !type.empty() && !isAmong(type, "TSP ATSP")) {
        throw InputError(
            Text("Its TYPE is %1, and only the travelling salesman's TSP and ATSP are solved.").with(type));
    }
    for (const auto& [key, part] : parts) {
        if (key.ends_with("_SECTION") &&
            !isAmong(key, "NODE_COORD_SECTION EDGE_WEIGHT_SECTION DISPLAY_DATA_SECTION")) {
            throw faultIn(part.line, Text("Extremum does not solve problems with the section %1.").with(key));
        }
    }
    const std::size_t n = cityCount(parts);
    Instance instance{ProblemKind::Salesman, Numbers(n, std::vector<double>(n))};
    static_cast<void>(requiredPart(parts, "EDGE_WEIGHT_TYPE"));
    const std::string metric = tsplibValue(parts, "EDGE_WEIGHT_TYPE");
    std::vector<Coordinates> cities;
    if (metric == "EXPLICIT") {
        fillExplicit(instance.data, parts);
        if (parts.contains("NODE_COORD_SECTION")) {
            cities = coordinatesIn(parts, "NODE_COORD_SECTION", n,
                                   tsplibValue(parts, "NODE_COORD_TYPE") == "THREED_COORDS" ? 3 : 2);
        }
    } else if (isAmong(metric, "EUC_2D EUC_3D CEIL_2D MAN_2D MAN_3D MAX_2D MAX_3D ATT GEO")) {
        cities = coordinatesIn(parts, "NODE_COORD_SECTION", n, metric.ends_with("3D") ? 3 : 2);
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                instance.data[i][j] = instance.data[j][i] = tsplibDistance(metric, cities[i], cities[j]);
            }
        }
    } else {
        throw InputError(Text("Its %1 is “%2”, which Extremum does not read.")
                             .with(std::string("EDGE_WEIGHT_TYPE"), metric));
    }
    const bool displayed = parts.contains("DISPLAY_DATA_SECTION");
    for (const Coordinates& city : displayed ? coordinatesIn(parts, "DISPLAY_DATA_SECTION", n, 2) : cities) {
        // The latitude comes first, and belongs upright.
        instance.places.push_back(metric == "GEO" && !displayed
                                      ? Vertex{geoDegrees(city[1]), geoDegrees(city[0])}
                                      : Vertex{city[0], city[1]});
    }
    for (std::size_t city = 0; city < n; ++city) {
        instance.data[city][city] = infinity;
    }
    return instance;
}

} // namespace

std::optional<Imported> readTsplib(TextLines lines) {
    const TsplibParts parts = tsplibParts(lines);
    if (!parts.contains("EDGE_WEIGHT_TYPE") && !(parts.contains("TYPE") && parts.contains("DIMENSION")) &&
        std::ranges::none_of(parts, [](const auto& part) { return part.first.ends_with("_SECTION"); })) {
        return std::nullopt;
    }
    return readAs(Text("This TSPLIB file cannot be used."),
                  [&] { return Imported{specOf(tsplibInstance(parts))}; });
}

} // namespace extremum
