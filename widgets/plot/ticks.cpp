#include "widgets/plot/ticks.hpp"

#include "widgets/text.hpp"

namespace extremum {
namespace {

/// The one of 1, 2, 5 and 10 that is nearest on a logarithmic scale.
double roundFactor(double ratio) {
    if (ratio < 1.5) {
        return 1;
    }
    if (ratio < 3.2) {
        return 2;
    }
    return ratio < 7.1 ? 5 : 10;
}

} // namespace

double roundedToPixel(double exact, double pixel) {
    double result = exact;
    for (int digits = 15; digits >= 1; --digits) {
        const double rounded = QString::number(exact, 'g', digits).toDouble();
        result = std::abs(rounded - exact) <= pixel / 2 ? rounded : result;
    }
    return std::abs(exact) <= pixel / 2 ? 0 : result;
}

Range padded(Range values, double share) {
    if (values.empty()) {
        return {-1, 1};
    }
    constexpr double largest = 1e240;
    values = {std::clamp(values.from, -largest, largest), std::clamp(values.to, -largest, largest)};
    const double margin =
        std::max({values.length() * share, 8 * roundingUnit(values.magnitude()), 1 / largest});
    return {values.from - margin, values.to + margin};
}

double roomFor(double count) {
    for (double decade = 10;; decade *= 10) {
        for (const double factor : {1.0, 1.5, 2.0, 3.0, 5.0, 7.0}) {
            if (factor * decade >= count) {
                return factor * decade;
            }
        }
    }
}

QString powerOfTen(int exponent) {
    if (exponent == 0 || exponent == 1) {
        return exponent == 0 ? "1" : "10";
    }
    QString raised = QString::number(exponent);
    for (QChar& character : raised) {
        character = character.isDigit() ? QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[character.digitValue()] : QChar(u'⁻');
    }
    return "10" + raised;
}

QString tickLabel(double value, int digits) {
    QString plain = shown(value, digits);
    if (!plain.contains('e')) {
        return plain;
    }
    const QString factor = plain.section('e', 0, 0);
    return (factor == "1" || factor == "−1" ? factor.chopped(1) : factor + "·") +
           powerOfTen(plain.section('e', 1).replace("−", "-").toInt());
}

Ticks ticksFor(Range range, double count, double finest) {
    const double rough =
        std::max({range.length() / std::max(count, 2.5), finest, 4 * roundingUnit(range.magnitude())});
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    const double ratio = rough / decade;
    const double step = decade * roundFactor(ratio);
    Ticks ticks;
    if (!std::isnormal(step)) {
        return ticks;
    }
    const int digits =
        static_cast<int>(std::floor(std::log10(range.magnitude())) - std::floor(std::log10(step * 1.01))) + 1;
    const bool relative = digits > 5;
    const double middle = std::round(range.middle() / step);
    const double origin = middle * step;
    if (relative) {
        ticks.origin = shown(origin, digits);
    }
    const int reach = static_cast<int>(range.length() / step) + 1;
    for (int i = -reach; i <= reach; ++i) {
        const double place = relative ? origin + i * step : (middle + i) * step;
        if (range.distanceTo(place) <= 1e-9 * step) {
            ticks.places << place;
            ticks.labels << (relative ? (i > 0 ? "+" : "") + tickLabel(i * step, 3) : tickLabel(place, 5));
        }
    }
    return ticks;
}

} // namespace extremum
