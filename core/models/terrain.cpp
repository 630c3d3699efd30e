#include "core/math/random.hpp"
#include "core/models/models.hpp"
#include "core/text/input_error.hpp"

#include <numeric>

namespace extremum {
namespace {

/// A flight at a steady speed over known hills, with an altimeter whose constant error is unknown.
class Flight {
public:
    Flight(std::uint64_t seed, const Parameters& parameters)
        : hills_(groupsOf(parameters, "hills", 4)), step_(exactly(parameters, "velocity", 2)),
          byModuli_(parameters.text("criterion") == "moduli") {
        Random random(seed);
        while (!parameters.has("hills") && hills_.size() < 24) {
            hills_.push_back({random.uniform({-1, 13}), random.uniform({-1, 12}), random.uniform({-150, 300}),
                              random.uniform({0.8, 1.8})});
        }
        if (hills_.size() > 200 ||
            std::ranges::any_of(hills_, [](const std::vector<double>& hill) { return hill[3] <= 0; })) {
            throw InputError(Text("There can be up to 200 hills, each of positive width."), "hills");
        }
        if (parameters.has("heights")) {
            measured_ = parameters.numbers("heights");
            if (measured_.size() < 3 || measured_.size() > 200) {
                throw InputError(Text("From 3 to 200 measurements are needed."), "heights");
            }
            return;
        }
        measured_.resize(static_cast<std::size_t>(parameters.number("n")));
        measured_ = profile(exactly(parameters, "position", 2));
        for (double& height : measured_) {
            const double noise = parameters.number("noise") * random.normal();
            height +=
                parameters.number("bias") + noise + (random.unit() < parameters.number("outliers") ? 200 : 0);
        }
    }

    [[nodiscard]] double misfit(Point start) const {
        const std::vector<double> errors = errorsOf(profile(start));
        const double bias = biasOf(errors);
        double total = 0;
        for (const double error : errors) {
            total += byModuli_ ? std::abs(error - bias) : (error - bias) * (error - bias);
        }
        return total / static_cast<double>(errors.size());
    }

    [[nodiscard]] Illustration picture(Point start) const {
        const std::vector<double> heights = profile(start);
        const double bias = biasOf(errorsOf(heights));
        Illustration picture{
            Text("The map's profile plus C = %1, and the measurements").with(displayNumber(bias, 3)),
            {1, static_cast<double>(heights.size())},
            Range::nothing(),
            std::string("i"),
            Text("h, m")};
        Polyline line;
        for (std::size_t i = 0; i < heights.size(); ++i) {
            const Vertex measured{static_cast<double>(i + 1), measured_[i]};
            line.points.push_back({measured.x, heights[i] + bias});
            picture.shapes.push_back({Polyline{{measured, line.points.back()}}, Role::Failure});
            picture.shapes.push_back({Marker{measured}, Role::Discarded});
            picture.y.include(measured.y);
            picture.y.include(line.points.back().y);
        }
        picture.shapes.push_back({std::move(line), Role::Chosen});
        return picture;
    }

private:
    /// The map's heights under the track from `start`.
    [[nodiscard]] std::vector<double> profile(Point start) const {
        std::vector<double> heights(measured_.size());
        for (std::size_t i = 0; i < heights.size(); ++i) {
            for (const std::vector<double>& hill : hills_) {
                const double east = (start[0] + static_cast<double>(i) * step_[0] - hill[0]) / hill[3];
                const double north = (start[1] + static_cast<double>(i) * step_[1] - hill[1]) / hill[3];
                const double fall = 1 / (1 + east * east + north * north);
                heights[i] += hill[2] * fall * fall;
            }
        }
        return heights;
    }

    [[nodiscard]] std::vector<double> errorsOf(std::vector<double> heights) const {
        std::ranges::transform(measured_, heights, heights.begin(), std::minus());
        return heights;
    }

    /// The constant that fits best: the mean for squares, and a median for moduli.
    [[nodiscard]] double biasOf(std::vector<double> errors) const {
        if (!byModuli_) {
            return std::accumulate(errors.begin(), errors.end(), 0.0) / static_cast<double>(errors.size());
        }
        const auto middle = errors.begin() + std::ssize(errors) / 2;
        std::ranges::nth_element(errors, middle);
        return *middle;
    }

    std::vector<std::vector<double>> hills_;
    std::vector<double> step_;
    bool byModuli_;
    std::vector<double> measured_;
};

void buildTerrain(Problem& problem, std::uint64_t seed, const Parameters& parameters) {
    const auto flight = std::make_shared<const Flight>(seed, parameters);
    problem.objective = [flight](Point x) { return flight->misfit(x); };
    problem.picture = [flight](Point x, Point /*start*/) { return flight->picture(x); };
}

} // namespace

CatalogueEntry terrainProblem() {
    return {.id = "terrain",
            .name = Text("Position from a height profile"),
            .group = appliedGroup,
            .formula = "min over C of Σ ρ(hᵢ − h(x + i·v) − C)/n",
            .bounds = {{"0", "10"}, {"0", "10"}},
            .draw = buildTerrain,
            .parameters =
                {choiceParameter("criterion", "ρ", Text("Criterion"),
                                 Text("How the errors are summed. Moduli mind a few gross errors less."),
                                 {{"squares", Text("Least squares")}, {"moduli", Text("Least moduli")}}),
                 listParameter("position", "x*", Text("True start"),
                               Text("Where the flight really began, in km."), "6.3; 3.7"),
                 {.key = "noise",
                  .symbol = "σ",
                  .name = Text("Noise"),
                  .help = Text("The standard deviation of a measurement, in m."),
                  .fallback = "5",
                  .allowed = {0, 1e6},
                  .slider = {0.1, 100}},
                 {.key = "outliers",
                  .symbol = "q",
                  .name = Text("Share of gross errors"),
                  .help = Text("The share of measurements that are 200 m too high."),
                  .fallback = "0",
                  .allowed = {0, 1},
                  .slider = {0.01, 0.5}},
                 {.key = "bias",
                  .symbol = "C",
                  .name = Text("Constant error"),
                  .help = Text("The altimeter's constant error, in m."),
                  .fallback = "40",
                  .allowed = {-1e6, 1e6},
                  .advanced = true},
                 advanced(listParameter("velocity", "v", Text("Way between measurements"),
                                        Text("The way flown between two measurements, in km."), "0.2; 0.1")),
                 {.key = "n",
                  .symbol = "n",
                  .name = Text("Number of measurements"),
                  .help = Text("The number of measurements."),
                  .fallback = "16",
                  .kind = Parameter::Kind::Integer,
                  .allowed = {3, 200},
                  .slider = {3, 60},
                  .advanced = true},
                 advanced(listParameter("heights", "hᵢ", Text("Own measurements"),
                                        Text("Your own measurements, in m, instead of simulated ones."), "")),
                 {.key = "hills",
                  .symbol = "h",
                  .name = Text("Own hills"),
                  .help = Text("Your own map instead of a random one: x; y; height; width for each hill, "
                               "with | between them."),
                  .kind = Parameter::Kind::Points,
                  .advanced = true}},
            .methods = {{"direct", {}}, {"nelder-mead", {}}}};
}

} // namespace extremum
