#include "core/formula/calculus/interval.hpp"

#include <numbers>

namespace extremum::calculus {
namespace {

using std::numbers::pi;

constexpr Range wholeLine{-infinity, infinity};
constexpr Range nonNegative{0, infinity};
constexpr Enclosure noValue{Range::nothing(), false};
constexpr double largestDouble = std::numeric_limits<double>::max();

/// Arithmetic is off by half a unit in the last place, and the mathematical library by at most a few. A zero
/// stays one: a result that underflows is a zero for the methods too.
Range outward(Range range, double units = 1) {
    const double share = units * std::numeric_limits<double>::epsilon();
    const double from = std::min(range.from, largestDouble);
    const double to = std::max(range.to, -largestDouble);
    return {std::isnan(from) ? -infinity : from - std::abs(from) * share,
            std::isnan(to) ? infinity : to + std::abs(to) * share};
}

constexpr double libraryUnits = 4;

Range hullOf(Range a, Range b) {
    return {std::min(a.from, b.from), std::max(a.to, b.to)};
}

Range meetOf(Range a, Range b) {
    return {std::max(a.from, b.from), std::min(a.to, b.to)};
}

Range negativeOf(Range a) {
    return {-a.to, -a.from};
}

Range sizeOf(Range a) {
    return {a.distanceTo(0), a.magnitude()};
}

Enclosure reciprocalOf(Range a) {
    if (a.from == 0 && a.to == 0) {
        return noValue;
    }
    if (a.surrounds(0)) {
        return {wholeLine, false};
    }
    return {outward({a.to == 0 ? -infinity : 1 / a.to, a.from == 0 ? infinity : 1 / a.from}), !a.contains(0)};
}

Enclosure quotientOf(Range a, Range b) {
    const Enclosure reciprocal = reciprocalOf(b);
    return reciprocal.range.empty() ? noValue
                                    : Enclosure{productOf(a, reciprocal.range), reciprocal.continuous};
}

/// Of a monotonic function. Where the ends of its domain are `open`, it is undefined there but has its
/// limits.
Enclosure monotonic(double (*function)(double), Range a, Range domain = wholeLine, bool open = false) {
    const Range part = meetOf(a, domain);
    if (part.empty() || (open && (part.to == domain.from || part.from == domain.to))) {
        return noValue;
    }
    const auto [least, greatest] = std::minmax({function(part.from), function(part.to)});
    const bool touches =
        open && (part.from == domain.from || (part.to == domain.to && std::isfinite(part.to)));
    return {outward({least, greatest}, libraryUnits), part == a && !touches};
}

/// Whether the range may hold a point phase + k·period.
bool mayHold(Range a, double phase, double period) {
    const Range turns = outward({(a.from - phase) / period, (a.to - phase) / period}, libraryUnits);
    return std::ceil(turns.from) <= turns.to;
}

/// Of a sine or a cosine that has a crest at `crest`.
Range waveOf(double (*function)(double), Range a, double crest) {
    if (!(a.length() < 2 * pi)) {
        return {-1, 1};
    }
    const auto [least, greatest] = std::minmax({function(a.from), function(a.to)});
    const Range ends = meetOf(outward({least, greatest}, libraryUnits), {-1, 1});
    return {mayHold(a, crest + pi, 2 * pi) ? -1 : ends.from, mayHold(a, crest, 2 * pi) ? 1 : ends.to};
}

Range sineOf(Range a) {
    return waveOf(std::sin, a, pi / 2);
}

Range cosineOf(Range a) {
    return waveOf(std::cos, a, 0);
}

/// For a base that is not negative. The extremes lie at the corners.
Range cornerPowers(Range base, Range exponent) {
    Range values = Range::nothing();
    for (const double x : {base.from + 0.0, base.to + 0.0}) {
        values.include(std::pow(x, exponent.from));
        values.include(exponent.length() > 0 ? std::pow(x, exponent.to) : undefined);
    }
    return outward(values, libraryUnits);
}

Enclosure wholePower(Range base, double exponent) {
    const double size = std::abs(exponent);
    const Range from = std::fmod(size, 2) == 0 ? sizeOf(base) : base;
    const Range values = outward({std::pow(from.from, size), std::pow(from.to, size)}, libraryUnits);
    return exponent < 0 ? reciprocalOf(values) : Enclosure{values};
}

Enclosure powerOf(Range base, Range exponent) {
    if (exponent.from == exponent.to && exponent.from == std::floor(exponent.from)) {
        return wholePower(base, exponent.from);
    }
    Range values = base.to >= 0 ? cornerPowers(meetOf(base, nonNegative), exponent) : Range::nothing();
    if (base.from < 0 && std::ceil(exponent.from) <= exponent.to) { // A negative base has whole powers.
        const double size = cornerPowers(sizeOf(base), exponent).to;
        values = hullOf(values, {-size, size});
    }
    return {values, base.from > 0 || (base.from == 0 && exponent.from > 0)};
}

Enclosure rootOf(Range radicand, Range degree) {
    if (degree.from != degree.to || degree.from <= 0) {
        return {wholeLine, false};
    }
    const Range exponent = reciprocalOf(degree).range;
    if (std::fmod(degree.from, 2) != 1 || radicand.from >= 0) {
        return {radicand.to < 0 ? Range::nothing() : cornerPowers(meetOf(radicand, nonNegative), exponent),
                radicand.from >= 0};
    }
    const Range below = negativeOf(cornerPowers(meetOf(negativeOf(radicand), nonNegative), exponent));
    return {radicand.to < 0 ? below : hullOf(below, cornerPowers({0, radicand.to}, exponent))};
}

Enclosure stepsOf(Operation operation, Range a) {
    const Range values{apply(operation, a.from), apply(operation, a.to)};
    return {values, values.from == values.to};
}

Enclosure remainderOf(Range a, Range b) {
    const Enclosure quotient = quotientOf(a, b);
    if (quotient.range.empty()) {
        return noValue;
    }
    const Enclosure whole = stepsOf(Operation::Floor, quotient.range);
    const Range possible = outward(hullOf(b, {0, 0}));
    const Range values = meetOf(differenceOf(a, productOf(b, whole.range)), possible);
    return {values.empty() ? possible : values, quotient.continuous && whole.continuous};
}

Enclosure angleOf(Range y, Range x) {
    if (y.contains(0) && x.from <= 0) { // The origin, or the cut along the negative axis.
        return {outward({-pi, pi}), false};
    }
    Range values = Range::nothing();
    for (const double across : {x.from, x.to}) {
        values.include(std::atan2(y.from, across));
        values.include(std::atan2(y.to, across));
    }
    return {outward(values, libraryUnits)};
}

Enclosure truthOf(bool always, bool never) {
    return {{always ? 1.0 : 0.0, never ? 0.0 : 1.0}, always || never};
}

Enclosure ofTwo(Operation operation, Range a, Range b) {
    const bool same = a.from == a.to && a == b;
    const bool apart = meetOf(a, b).empty();
    switch (operation) {
    case Operation::Add: return {sumOf(a, b)};
    case Operation::Subtract: return {differenceOf(a, b)};
    case Operation::Multiply: return {productOf(a, b)};
    case Operation::Divide: return quotientOf(a, b);
    case Operation::Less: return truthOf(a.to < b.from, a.from >= b.to);
    case Operation::AtMost: return truthOf(a.to <= b.from, a.from > b.to);
    case Operation::Equal: return truthOf(same, apart);
    case Operation::Unequal: return truthOf(apart, same);
    case Operation::Power: return powerOf(a, b);
    case Operation::Root: return rootOf(a, b);
    case Operation::Hypot:
        return {
            outward({std::hypot(sizeOf(a).from, sizeOf(b).from), std::hypot(a.magnitude(), b.magnitude())},
                    libraryUnits)};
    case Operation::Mod: return remainderOf(a, b);
    case Operation::Atan2: return angleOf(a, b);
    case Operation::Max: return {{std::max(a.from, b.from), std::max(a.to, b.to)}};
    default: return {{std::min(a.from, b.from), std::min(a.to, b.to)}};
    }
}

Enclosure ofOne(Operation operation, Range a) {
    switch (operation) {
    case Operation::Negate: return {negativeOf(a)};
    case Operation::Square: return {productOf(sizeOf(a), sizeOf(a))};
    case Operation::Sqrt: return monotonic(std::sqrt, a, nonNegative);
    case Operation::Cbrt: return monotonic(std::cbrt, a);
    case Operation::Abs: return {sizeOf(a)};
    case Operation::Exp: return monotonic(std::exp, a);
    case Operation::Expm1: return monotonic(std::expm1, a);
    case Operation::Ln: return monotonic(std::log, a, nonNegative, true);
    case Operation::Lg: return monotonic(std::log10, a, nonNegative, true);
    case Operation::Log2: return monotonic(std::log2, a, nonNegative, true);
    case Operation::Log1p: return monotonic(std::log1p, a, {-1, infinity}, true);
    case Operation::Sin: return {sineOf(a)};
    case Operation::Cos: return {cosineOf(a)};
    case Operation::Tan: return mayHold(a, pi / 2, pi) ? Enclosure{wholeLine, false} : monotonic(std::tan, a);
    case Operation::Cot: return quotientOf(cosineOf(a), sineOf(a));
    case Operation::Sec: return reciprocalOf(cosineOf(a));
    case Operation::Csc: return reciprocalOf(sineOf(a));
    case Operation::Arcsin: return monotonic(std::asin, a, {-1, 1});
    case Operation::Arccos: return monotonic(std::acos, a, {-1, 1});
    case Operation::Arctan: return monotonic(std::atan, a);
    case Operation::Arccot: return monotonic([](double x) { return std::atan2(1.0, x); }, a);
    case Operation::Sinh: return monotonic(std::sinh, a);
    case Operation::Cosh: return monotonic(std::cosh, sizeOf(a));
    case Operation::Tanh: return monotonic(std::tanh, a);
    case Operation::Coth: return reciprocalOf(monotonic(std::tanh, a).range);
    case Operation::Arsinh: return monotonic(std::asinh, a);
    case Operation::Arcosh: return monotonic(std::acosh, a, {1, infinity});
    case Operation::Artanh: return monotonic(std::atanh, a, {-1, 1}, true);
    default: return stepsOf(operation, a);
    }
}

Enclosure choiceOf(const Enclosure& condition, const Enclosure& ifTrue, const Enclosure& ifFalse) {
    if (condition.range.empty()) {
        return noValue;
    }
    if (condition.range.contains(0) && condition.range.magnitude() > 0) {
        return {hullOf(ifTrue.range, ifFalse.range), false};
    }
    const Enclosure& taken = condition.range.contains(0) ? ifFalse : ifTrue;
    return {taken.range, taken.continuous && condition.continuous};
}

Enclosure unionOf(const Enclosure& a, const Enclosure& b) {
    if (a.range.empty() || b.range.empty()) {
        return a.range.empty() ? b : a;
    }
    // Where one may be undefined, the other counts in full.
    const double highest =
        std::min(a.continuous ? a.range.to : infinity, b.continuous ? b.range.to : infinity);
    return {{std::min(a.range.from, b.range.from), std::min(highest, std::max(a.range.to, b.range.to))},
            a.continuous && b.continuous};
}

/// Near u = 0 a quotient of enclosures says nothing of sin(u)/u, though its values are well known.
Range knownQuotient(const Tape& tape, const Node& node) {
    constexpr Range sinc{-0.2173, 1};
    const Node& above = tape.nodes[node.operands[0]];
    const bool negated = above.operation == Operation::Negate;
    const Node& sine = negated ? tape.nodes[above.operands[0]] : above;
    if (sine.operation != Operation::Sin || sine.operands[0] != node.operands[1]) {
        return wholeLine;
    }
    return negated ? negativeOf(sinc) : sinc;
}

Enclosure enclosureOf(const Tape& tape, const Node& node, const std::vector<Enclosure>& earlier) {
    const Enclosure& a = earlier[node.operands[0]];
    const Enclosure& b = operandCount(node.operation) > 1 ? earlier[node.operands[1]] : a;
    if (node.operation == Operation::Choose) {
        return choiceOf(a, b, earlier[node.operands[2]]);
    }
    if (node.operation == Operation::Union) {
        return unionOf(a, b);
    }
    if (a.range.empty() || b.range.empty()) {
        return noValue;
    }
    Enclosure result = operandCount(node.operation) > 1 ? ofTwo(node.operation, a.range, b.range)
                                                        : ofOne(node.operation, a.range);
    result.continuous = result.continuous && a.continuous && b.continuous;
    if (node.operation == Operation::Divide) {
        result.range = meetOf(result.range, knownQuotient(tape, node));
    }
    return result;
}

} // namespace

Range sumOf(Range a, Range b) {
    return outward({a.from + b.from, a.to + b.to});
}

Range differenceOf(Range a, Range b) {
    return sumOf(a, negativeOf(b));
}

Range productOf(Range a, Range b) {
    // An infinite end is a limit and not a value, so 0 times it is 0.
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    const auto [least, greatest] =
        std::minmax({times(a.from, b.from), times(a.from, b.to), times(a.to, b.from), times(a.to, b.to)});
    return outward({least, greatest});
}

void enclose(const Tape& tape, std::span<const Range> box, std::vector<Enclosure>& nodes) {
    nodes.resize(tape.nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = tape.nodes[i];
        if (node.variables == 0) {
            // Constants are the doubles that the methods compute with.
            nodes[i] = std::isnan(node.value) ? noValue : Enclosure{{node.value, node.value}};
        } else if (node.operation == Operation::Variable) {
            nodes[i] = {box[node.operands[0]]};
        } else {
            nodes[i] = enclosureOf(tape, node, nodes);
        }
    }
}

} // namespace extremum::calculus
