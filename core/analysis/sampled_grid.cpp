#include "core/analysis/sampled_grid.hpp"

namespace extremum {
namespace {

/// The number with the fewest digits in the range.
double roundestIn(Range range) {
    for (double unit = std::pow(10.0, std::ceil(std::log10(range.magnitude())));
         unit > roundingUnit(range.magnitude()); unit /= 10) {
        for (const double step : {unit, unit / 2}) {
            if (const double round = std::round(range.middle() / step) * step; range.contains(round)) {
                return round;
            }
        }
    }
    return range.middle();
}

} // namespace

std::optional<SampledGrid> SampledGrid::sample(const Function& function, const Box& bounds,
                                               const Plane& plane, int columns, int rows,
                                               const Progress& progress) {
    SampledGrid relief{plane, columns, rows};
    relief.values.reserve(static_cast<std::size_t>(columns) * rows);
    Location point = plane.through;
    const auto [first, second] = plane.axes;
    for (int row = 0; row < rows; ++row) {
        if (progress && !progress(row, rows)) {
            return std::nullopt;
        }
        for (int column = 0; column < columns; ++column) {
            const Vertex place = relief.place(column, row);
            point[first] = place.x;
            point[second] = place.y;
            const double value = bounds[first].contains(place.x) && bounds[second].contains(place.y)
                                     ? function(point)
                                     : undefined;
            relief.values.push_back(std::isfinite(value) ? value : undefined);
        }
    }
    return relief;
}

double SampledGrid::between(double across, double up) const {
    const double x = across * (columns - 1);
    const double y = up * (rows - 1);
    const int column = std::clamp(static_cast<int>(x), 0, columns - 2);
    const int row = std::clamp(static_cast<int>(y), 0, rows - 2);
    const auto along = [&](int at) {
        return value(column, at) + (x - column) * (value(column + 1, at) - value(column, at));
    };
    return along(row) + (y - row) * (along(row + 1) - along(row));
}

std::vector<double> SampledGrid::levels(int count, bool bestIsHighest) const {
    std::vector<double> sorted;
    std::ranges::copy_if(values, std::back_inserter(sorted), [](double z) { return !std::isnan(z); });
    std::ranges::sort(sorted);
    std::vector<double> result;
    const auto quantile = [&](double number) {
        const double share = std::pow(number / (count + 0.5), 2.3);
        return sorted[static_cast<std::size_t>((bestIsHighest ? 1 - share : share) *
                                               static_cast<double>(sorted.size() - 1))];
    };
    for (int number = 1; number <= count && !sorted.empty(); ++number) {
        const auto [from, to] = std::minmax({quantile(number - 0.3), quantile(number + 0.3)});
        // Where the values differ by rounding alone, lines would only draw the noise.
        if (to - from > 8 * roundingUnit(to)) {
            result.push_back(roundestIn({from, to}));
        }
    }
    std::ranges::sort(result);
    result.erase(std::unique(result.begin(), result.end()), result.end());
    return result;
}

std::vector<Vertex> SampledGrid::isoline(double level) const {
    std::vector<Vertex> ends;
    for (int row = 0; row + 1 < rows; ++row) {
        for (int column = 0; column + 1 < columns; ++column) {
            // Anticlockwise from the lower left corner.
            const std::array z{value(column, row), value(column + 1, row), value(column + 1, row + 1),
                               value(column, row + 1)};
            const auto above = std::ranges::count_if(z, [level](double corner) { return corner > level; });
            const double mean = (z[0] + z[1] + z[2] + z[3]) / 4;
            if (above == 0 || above == 4 || std::isnan(mean)) {
                continue;
            }
            constexpr std::array<Vertex, 5> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
            // Four crossings pair up so as to cut off the two corners that differ from the centre.
            const int firstSide = (z[0] > level) == (mean > level) ? 0 : 1;
            for (int turn = 0; turn < 4; ++turn) {
                const int side = (firstSide + turn) % 4;
                const double next = z[(side + 1) % 4];
                if ((z[side] > level) != (next > level)) {
                    const double share = (level - z[side]) / (next - z[side]);
                    ends.push_back(place(column + std::lerp(corners[side].x, corners[side + 1].x, share),
                                         row + std::lerp(corners[side].y, corners[side + 1].y, share)));
                }
            }
        }
    }
    return ends;
}

} // namespace extremum
