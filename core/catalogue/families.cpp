#include "core/catalogue/families.hpp"

#include "core/math/random.hpp"

#include <array>
#include <complex>
#include <numbers>
#include <numeric>

namespace extremum {
namespace {

Function hillFunction(Random& random) {
    struct Harmonic {
        double a;
        double b;
    };
    std::array<Harmonic, 14> harmonics{};
    for (Harmonic& harmonic : harmonics) {
        harmonic = {random.uniform({-1, 1}), random.uniform({-1, 1})};
    }
    return [harmonics](Point x) {
        // Each harmonic is the last one turned by the same angle: two library calls instead of 28.
        const double turnSine = std::sin(2 * std::numbers::pi * x[0]);
        const double turnCosine = std::cos(2 * std::numbers::pi * x[0]);
        double sine = 0;
        double cosine = 1;
        double total = 0;
        for (const Harmonic& harmonic : harmonics) {
            total += harmonic.a * sine + harmonic.b * cosine;
            cosine =
                cosine * turnCosine - std::exchange(sine, sine * turnCosine + cosine * turnSine) * turnSine;
        }
        return total;
    };
}

} // namespace

void drawHill(Problem& problem, std::uint64_t seed, const Parameters& /*parameters*/) {
    Random random(seed);
    problem.objective = hillFunction(random);
}

void drawConstrainedHill(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    Random random(seed);
    problem.objective = hillFunction(random);
    std::vector<double> feasible(2000);
    for (std::size_t i = 0; i < feasible.size(); ++i) {
        feasible[i] = (static_cast<double>(i) + 0.5) / static_cast<double>(feasible.size());
    }
    for (const char* echo : {"Hill₁(x) − c₁ ≤ 0", "Hill₂(x) − c₂ ≤ 0"}) {
        const Function g = hillFunction(random);
        std::vector<double> values;
        std::ranges::transform(feasible, std::back_inserter(values), [&](double x) { return g({&x, 1}); });
        std::ranges::sort(values);
        const double level = values[static_cast<std::size_t>(std::sqrt(parameters.number("share")) *
                                                             static_cast<double>(values.size() - 1))];
        std::erase_if(feasible, [&](double x) { return g({&x, 1}) > level; });
        problem.constraints.push_back({[g, level](Point x) { return g(x) - level; }, false, echo});
    }
}

void drawQuadratic(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    const auto n = static_cast<std::size_t>(parameters.number("n"));
    Random random(seed);
    std::vector<double> centre(n);
    std::vector<std::vector<double>> axes;
    for (double& coordinate : centre) {
        coordinate = random.uniform({-2, 2});
    }
    const Box place = pointBox(centre);
    const auto dot = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    for (std::size_t i = 0; i < n; ++i) {
        std::vector<double> axis(n);
        std::ranges::generate(axis, [&] { return random.normal(); });
        for (const std::vector<double>& other : axes) {
            const double share = dot(axis, other) / dot(other, other);
            std::ranges::transform(axis, other, axis.begin(),
                                   [share](double a, double b) { return a - share * b; });
        }
        // Its squared length is its eigenvalue.
        const double scale = std::sqrt(
            std::pow(parameters.number("condition"), static_cast<double>(i) / static_cast<double>(n - 1)) /
            dot(axis, axis));
        std::ranges::transform(axis, axis.begin(), [scale](double a) { return scale * a; });
        axes.push_back(axis);
    }
    problem.objective = [axes, centre](Point x) {
        double total = 0;
        for (const std::vector<double>& axis : axes) {
            double along = 0;
            for (std::size_t i = 0; i < centre.size(); ++i) {
                along += axis[i] * (x[i] - centre[i]);
            }
            total += along * along / 2;
        }
        return total;
    };
    problem.knownOptimum = {{place}, 0};
    problem.view.assign(n, {-5, 5});
    problem.start.assign(n, 4);
}

void drawGrishagin(Problem& problem, std::uint64_t seed, const Parameters& /*parameters*/) {
    constexpr std::size_t harmonics = 7;
    Random random(seed);
    std::array<std::array<double, 4>, harmonics * harmonics> weights{};
    for (auto& term : weights) {
        std::ranges::generate(term, [&] { return random.uniform({-1, 1}); });
    }
    problem.objective = [weights](Point x) {
        // The sine and cosine of each multiple are a power of one turn.
        std::array<std::array<std::complex<double>, harmonics>, 2> turns;
        for (std::size_t axis = 0; axis < 2; ++axis) {
            turns[axis].fill(std::polar(1.0, std::numbers::pi * x[axis]));
            std::partial_sum(turns[axis].begin(), turns[axis].end(), turns[axis].begin(), std::multiplies());
        }
        double first = 0;
        double second = 0;
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const double s = turns[0][k / harmonics].imag() * turns[1][k % harmonics].imag();
            const double c = turns[0][k / harmonics].real() * turns[1][k % harmonics].real();
            first += weights[k][0] * s + weights[k][1] * c;
            second += weights[k][2] * s - weights[k][3] * c;
        }
        return -std::sqrt(first * first + second * second);
    };
}

void drawShekel(Problem& problem, std::uint64_t seed, const Parameters& /*parameters*/) {
    struct Well {
        double k;
        double a;
        double c;
    };
    Random random(seed);
    std::array<Well, 10> wells{};
    for (Well& well : wells) {
        well = {random.uniform({5, 25}), random.uniform({0, 10}), random.uniform({1, 1.2})};
    }
    problem.objective = [wells](Point x) {
        double total = 0;
        for (const Well& well : wells) {
            total -= 1 / (well.k * (x[0] - well.a) * (x[0] - well.a) + well.c);
        }
        return total;
    };
}

} // namespace extremum
