#include "core/methods/local/line_search.hpp"

#include "core/methods/common/parabola.hpp"

#include <map>

namespace extremum {
namespace {

struct Move {
    double t;
    Text title;
};

constexpr Text firstTry("Line search: the first step");
constexpr Text widening("Line search: bracketing");
constexpr Text byParabola("Line search: a parabola");
constexpr Text byGoldenSection("Line search: golden section");

/// What is known of φ(t), and where to look next.
class Section {
public:
    Section(const Line& line, Range allowed, const LineSettings& settings)
        : allowed_(allowed), guessedCurvature_(line.curvature), eta_(settings.eta), mu_(settings.mu),
          sigma_(settings.sigma), golden_(settings.golden),
          finest_(4 * roundingUnit(line.origin.x.norm() + 1e-100) / line.direction.norm()),
          points_({{0, {line.origin.z, line.slope}}}, &memory_) {}

    [[nodiscard]] double best() const { return best_; }
    [[nodiscard]] bool hasSlopes() const { return !std::isnan(points_.at(0).slope); }

    /// True if it is the best so far. With slopes, that takes a sufficient decrease.
    bool add(double t, double z) {
        points_[t] = {z};
        const Known& origin = points_.at(0);
        const bool better = z < points_.at(best_).z && !(z > origin.z + mu_ * t * origin.slope);
        best_ = better ? t : best_;
        return better;
    }

    void setSlope(double slope) { points_.at(best_).slope = slope; }

    /// Through the three lowest points.
    [[nodiscard]] std::optional<Parabola> parabola() const {
        std::array<Vertex, 4> lowest;
        std::size_t count = 0;
        for (const auto& [t, known] : points_) {
            if (!std::isnan(known.z)) {
                std::size_t place = count;
                for (; place > 0 && known.z < lowest[place - 1].y; --place) {
                    lowest[place] = lowest[place - 1];
                }
                lowest[place] = {t, known.z};
                count = std::min<std::size_t>(count + 1, 3);
            }
        }
        return count < 3 ? std::nullopt : std::optional(Parabola(lowest[0], lowest[1], lowest[2]));
    }

    /// Empty when the search is over.
    [[nodiscard]] std::optional<Move> next() {
        const Range around = bracket();
        const double slope = points_.at(best_).slope;
        firstLength_ = std::isinf(firstLength_) ? around.length() : firstLength_;
        if ((best_ != 0 && std::abs(slope) <= eta_ * std::abs(points_.at(0).slope)) ||
            around.length() <= finest_ ||
            (best_ != 0 && around.length() <= sigma_ * std::min(firstLength_, std::abs(best_)))) {
            return std::nullopt;
        }
        const double vertex = golden_ ? undefined : modelMinimum(around);
        if (around.contains(vertex) && closeEnough(vertex)) {
            return std::nullopt;
        }
        for (const double end : {around.to, around.from}) {
            const bool pointsAway = around.surrounds(vertex) && (vertex - best_) * (end - best_) < 0;
            if (!points_.contains(end) && !pointsAway) {
                return widen(end, vertex);
            }
        }
        // A parabola is trusted while its moves halve at least every second time.
        const bool trusted = around.surrounds(vertex) && std::abs(vertex - best_) < moves_[1] / 2;
        const double farEnd = around.to - best_ > best_ - around.from ? around.to : around.from;
        double t = trusted ? vertex : best_ + goldenShare * (farEnd - best_);
        if (trusted && best_ == 0 && hasSlopes()) {
            t = std::max(t, 0.1 * farEnd); // A huge value at the far end would put the vertex next to 0.
        } else if (!trusted && !golden_ && (best_ == around.from || best_ == around.to) && !hasSlopes()) {
            t = best_ + 0.01 * (farEnd - best_); // At a bound: only a look just inside can beat it.
        }
        moves_ = {std::abs((trusted ? t : farEnd) - best_), moves_[0]};
        return points_.contains(t) || !std::isfinite(t)
                   ? std::nullopt
                   : std::optional(Move{t, trusted ? byParabola : byGoldenSection});
    }

private:
    struct Known {
        double z;
        double slope = undefined;
    };

    /// The best point's neighbours, or the bounds where it has none; one side only if its slope is known.
    [[nodiscard]] Range bracket() const {
        const auto place = points_.find(best_);
        const double slope = place->second.slope;
        const double left = place == points_.begin() ? allowed_.from : std::prev(place)->first;
        const double right = std::next(place) == points_.end() ? allowed_.to : std::next(place)->first;
        return {slope < 0 ? best_ : left, slope > 0 ? best_ : right};
    }

    [[nodiscard]] double modelMinimum(Range around) const {
        const Known& here = points_.at(best_);
        if (std::isnan(here.slope)) {
            if (points_.size() == 2 && guessedCurvature_ > 0) {
                const auto& [a, atA] = *points_.begin();
                const auto& [b, atB] = *points_.rbegin();
                return (a + b) / 2 - (atB.z - atA.z) / (b - a) / (2 * guessedCurvature_);
            }
            const std::optional<Parabola> fitted = parabola();
            return fitted ? fitted->lowestPoint() : undefined;
        }
        // Where the slope would reach 0: from the nearest other slope, or else from the far end's value.
        double vertex = undefined;
        double nearest = infinity;
        for (const auto& [t, known] : points_) {
            const double bend = (known.slope - here.slope) / (t - best_);
            if (bend > 0 && std::abs(t - best_) < nearest) {
                nearest = std::abs(t - best_);
                vertex = best_ - here.slope / bend;
            }
        }
        const auto farEnd = points_.find(here.slope < 0 ? around.to : around.from);
        if (around.surrounds(vertex) || farEnd == points_.end()) {
            return vertex;
        }
        const double span = farEnd->first - best_;
        return best_ - here.slope * span * span / (2 * (farEnd->second.z - here.z - here.slope * span));
    }

    /// Without slopes the parabola stands in for them: its slope grows evenly away from the vertex.
    [[nodiscard]] bool closeEnough(double vertex) const {
        const double tolerance = std::max(hasSlopes() ? 0 : eta_, sigma_) * std::abs(vertex);
        return (hasSlopes() ? best_ != 0 : points_.size() > 2) &&
               std::abs(vertex - best_) <= std::max(tolerance, finest_);
    }

    /// Goes on towards an end that has no trial yet.
    [[nodiscard]] Move widen(double end, double vertex) const {
        const double span = points_.rbegin()->first - points_.begin()->first;
        const double sign = end > best_ ? 1 : -1;
        const bool ahead = (vertex - best_) * sign > 0;
        const double growth = best_ == 0 ? 1 : 2;
        const double distance = ahead ? std::min(std::abs(vertex - best_), 10 * span) : growth * span;
        return {std::clamp(best_ + sign * distance, allowed_.from, allowed_.to),
                ahead ? byParabola : widening};
    }

    Range allowed_;
    double guessedCurvature_;
    double eta_;
    double mu_;
    double sigma_;
    bool golden_;
    double finest_;
    /// A usual search fits in here, and allocates nothing.
    std::array<std::byte, 512> buffer_;
    std::pmr::monotonic_buffer_resource memory_{buffer_.data(), buffer_.size()};
    std::pmr::map<double, Known> points_;
    double best_ = 0;
    double firstLength_ = infinity;
    std::array<double, 2> moves_{infinity, infinity};
};

/// A line search as the trace keeps it.
struct KeptLine {
    KeptVector origin;
    KeptVector direction;
    double z;
    double slope;
    const LineSettings* settings;
};

/// A point of the line, after those before it. As a detail it tells of the trial there.
struct Probe {
    const KeptLine* line;
    const Probe* earlier;
    Vertex point;

    void operator()(const StepInTrace& at) const;
};

/// The section with its trials up to `last`, which may be null.
void drawSection(const StepInTrace& at, const KeptLine& line, const Probe* last) {
    Ray ray{sketch::location(line.origin.in(at.trace)),
            sketch::location(line.direction.in(at.trace)),
            {},
            line.slope,
            line.settings->eta,
            line.settings->mu,
            line.settings->function};
    for (; last != nullptr; last = last->earlier) {
        ray.probes.push_back(last->point);
    }
    ray.probes.push_back({0, line.z});
    std::ranges::reverse(ray.probes);
    at.step.geometry.push_back({std::move(ray), Role::Guide, Layer::Space});
    at.step.nameShape("d t");
}

void Probe::operator()(const StepInTrace& at) const {
    drawSection(at, *line, this);
    at.step.say(Text("The line search tries the step t = %1 along the direction d.").with(point.x));
    explainMoveAlong(at.step, "x + t·d", line->origin.in(at.trace), point.x, line->direction.in(at.trace));
}

} // namespace

Task<LineResult> searchLine(LocalSearch& local, Line line) {
    Range allowed = local.reach(line.origin.x, line.direction);
    allowed.from = std::isnan(line.slope) ? allowed.from : 0;
    allowed.to = std::min(allowed.to, line.limit);
    const LineSettings& settings = local.lineSettings();
    Section section(line, allowed, settings);
    Search& search = local.search();
    const KeptLine* kept = &search.keep(
        KeptLine{{search, line.origin.x}, {search, line.direction}, line.origin.z, line.slope, &settings});
    Probe* last = nullptr;
    LineResult result{line.origin};
    if (line.known) {
        section.add(line.known->x, line.known->y);
        last = &search.keep(Probe{kept, last, *line.known});
    }
    const double first =
        allowed.to > 0 ? std::min(line.firstStep, allowed.to) : std::max(-line.firstStep, allowed.from);
    std::optional<Move> move =
        first == 0 || line.direction.isZero(0) ? std::nullopt : std::optional(Move{first, firstTry});
    const std::size_t mostTrials = line.known ? 98 : 99;
    std::size_t trials = 0;
    for (; move && trials < mostTrials; move = section.next(), ++trials) {
        const double t = move->t;
        Vector x = line.origin.x + t * line.direction;
        if (t == allowed.from || t == allowed.to) { // Exactly on the bound, for the active set to see.
            const double margin =
                8 * roundingUnit(x.lpNorm<Eigen::Infinity>() + line.origin.x.lpNorm<Eigen::Infinity>());
            x = ((x - local.lower()).array() < margin)
                    .select(local.lower(), ((local.upper() - x).array() < margin).select(local.upper(), x));
        }
        last = &local.say(Probe{kept, last, {t, undefined}});
        EvaluatedPoint candidate = co_await local.evaluate(std::move(x), "line", move->title);
        last->point.y = candidate.z;
        if (section.add(t, candidate.z)) {
            result = {std::move(candidate), t};
            if (section.hasSlopes()) {
                section.setSlope(local.gradient(result.point).dot(line.direction));
            }
        }
    }
    const std::optional<Parabola> fitted = section.parabola();
    result.curvature = fitted ? fitted->curvature() : line.curvature;
    local.say([kept, last, t = result.t, trials](const StepInTrace& at) {
        drawSection(at, *kept, last);
        at.step.quantities.push_back({"t", t});
        at.step.say(Text("The line search ends at t = %1, after %2 {trial|trials}.").with(t, trials));
        explainMoveAlong(at.step, "x ← x + t·d", kept->origin.in(at.trace), t, kept->direction.in(at.trace));
    });
    co_return result;
}

std::vector<Parameter> withLineSearch(std::vector<Parameter> own, std::string_view eta, bool usesSlope) {
    own.push_back(advanced(
        choiceParameter("line", "", Text("Line search"), Text("How the line search narrows its bracket."),
                        {{"parabolic", Text("Parabolas")}, {"golden", Text("Golden section")}})));
    own.push_back({.key = "eta",
                   .symbol = "η",
                   .name = Text("Slope left"),
                   .help = Text("The line search ends when the slope along the line has fallen to this share "
                                "of the first. 0 makes it exact."),
                   .fallback = eta,
                   .allowed = {0, 0.999},
                   .slider = {1e-6, 0.99},
                   .advanced = true});
    if (usesSlope) {
        own.push_back({.key = "mu",
                       .symbol = "μ",
                       .name = Text("Least decrease"),
                       .help = Text("A step must gain at least this share of what the first slope promises."),
                       .fallback = "0.0001",
                       .allowed = {0, 0.499},
                       .slider = {1e-6, 0.49},
                       .advanced = true});
    }
    Parameter sigma =
        shareParameter("sigma", "σ", Text("Bracket left"),
                       Text("The line search also ends when its bracket has shrunk to this share."), "1e-8");
    sigma.slider = {1e-12, 0.5};
    own.push_back(advanced(sigma));
    return own;
}

} // namespace extremum
