#include "core/analysis/basins.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"

namespace extremum {
namespace {

/// Finds the minimum that a method reaches from each start.
class BasinFinder {
public:
    BasinFinder(Problem problem, MethodSetup setup, Basins& basins, const Progress& progress)
        : original_(std::move(problem)), problem_(original_), method_(methodById(setup.id)),
          settings_(std::move(setup.settings)), basins_(basins),
          near_(0.01 * std::hypot(problem_.view[basins.plane.axes[0]].length(),
                                  problem_.view[basins.plane.axes[1]].length())),
          eachStep_([&basins, &progress](std::size_t /*done*/, std::size_t /*total*/) {
              return !progress ||
                     progress(basins.cells.size(), static_cast<std::size_t>(basins.side) * basins.side);
          }) {
        for (const Parameter& parameter : method_.parameters) {
            if (parameter.kind == Parameter::Kind::Points) { // They would pin the start.
                settings_.erase(std::string(parameter.key));
            }
        }
        // Every run copies its problem, and a copied formula would be compiled anew.
        problem_.objective = std::cref(original_.objective);
        for (std::size_t i = 0; i < problem_.constraints.size(); ++i) {
            problem_.constraints[i].g = std::cref(original_.constraints[i].g);
        }
    }

    /// Fills the cells, running the starts of those that `known` has no answer for. False if cancelled.
    bool fill(const std::function<std::optional<int>(int row, int column)>& known) {
        for (int row = 0; row < basins_.side && !cancelled_; ++row) {
            for (int column = 0; column < basins_.side && !cancelled_; ++column) {
                const std::optional<int> cell = known(row, column);
                basins_.cells.push_back(cell ? *cell : basinOf(row, column));
            }
        }
        sortMinima();
        return !cancelled_;
    }

private:
    /// Where the run ends, unless it fails.
    std::optional<Location> run(bool assessed) {
        const auto trace = solve(problem_, method_, settings_,
                                 {.maxTrials = Basins::budget, .assessed = assessed}, eachStep_);
        const StopReason reason = trace->stop().reason;
        cancelled_ = reason == StopReason::Cancelled;
        if (reason != StopReason::Accuracy && reason != StopReason::Resolution) {
            return std::nullopt;
        }
        const Point end = trace->iterates().empty() ? trace->point(trace->best())
                                                    : trace->iteratePoint(trace->iterates().size() - 1);
        return Location(end.begin(), end.end());
    }

    int basinOf(int row, int column) {
        const Plane& plane = basins_.plane;
        problem_.start =
            plane.at({plane.x.at((column + 0.5) / basins_.side), plane.y.at((row + 0.5) / basins_.side)});
        if (!std::ranges::equal(problem_.bounds, problem_.start, &Range::contains)) {
            return Basins::outside;
        }
        const std::optional<Location> end = run(false);
        if (!end) {
            return Basins::failed;
        }
        std::vector<Location>& minima = basins_.minima;
        const auto number = static_cast<int>(
            std::ranges::find_if(minima,
                                 [&](const Location& minimum) { return separation(minimum, *end) < near_; }) -
            minima.begin());
        // The assessment costs more than a run, so only a place that is new gets one.
        if (number == static_cast<int>(minima.size())) {
            if (std::ranges::any_of(saddles_, [&](const Location& saddle) {
                    return separation(saddle, *end) < 1e-3 * near_;
                })) {
                return Basins::failed;
            }
            if (!run(true)) {
                constexpr std::size_t mostRemembered = 100;
                saddles_.push_back(*end);
                saddles_.resize(std::min(saddles_.size(), mostRemembered));
                return Basins::failed;
            }
            minima.push_back(*end);
        }
        return number;
    }

    void sortMinima() {
        const std::vector<Location> unsorted = basins_.minima;
        std::ranges::sort(basins_.minima, {}, [&](const Location& minimum) {
            return basins_.plane.project(minimum).x + 0.1 * basins_.plane.project(minimum).y;
        });
        std::vector<int> numbers(unsorted.size());
        std::ranges::transform(unsorted, numbers.begin(), [&](const Location& minimum) {
            return static_cast<int>(std::ranges::find(basins_.minima, minimum) - basins_.minima.begin());
        });
        for (int& cell : basins_.cells) {
            cell = cell < 0 ? cell : numbers[cell];
        }
    }

    Problem original_;
    Problem problem_;
    const Method& method_;
    Settings settings_;
    Basins& basins_;
    double near_;
    Progress eachStep_;
    /// Places where runs have stopped though they are no minima.
    std::vector<Location> saddles_;
    bool cancelled_ = false;
};

} // namespace

std::optional<MethodSetup> Basins::localOf(const MethodSetup& setup, const Problem& problem) {
    const Method& method = methodById(setup.id);
    if (method.improve != nullptr) {
        return setup;
    }
    const Parameters parameters(method.parameters, setup.settings);
    const Method* inner = parameters.has("inner") ? &methodById(parameters.text("inner")) : nullptr;
    return inner != nullptr && inner->improve != nullptr && !misfit(*inner, problem)
               ? std::optional(MethodSetup{std::string(inner->id), parameters.settingsOf("inner")})
               : std::nullopt;
}

std::optional<Basins> Basins::reference(Problem problem, MethodSetup setup, const Plane& plane, int side,
                                        const Progress& progress) {
    Basins basins{plane, side};
    BasinFinder finder(std::move(problem), std::move(setup), basins, progress);
    return finder.fill([](int /*row*/, int /*column*/) { return std::nullopt; }) ? std::optional(basins)
                                                                                 : std::nullopt;
}

std::optional<Basins> Basins::refined(Problem problem, MethodSetup setup, const Progress& progress) const {
    // A new start lies between four old ones, and takes their basin if they agree.
    const auto agreed = [this](int row, int column) -> std::optional<int> {
        const auto old = [this](int fineRow, int fineColumn) {
            return cells[std::clamp(fineRow / 2, 0, side - 1) * side +
                         std::clamp(fineColumn / 2, 0, side - 1)];
        };
        const int first = old(row - 1, column - 1);
        const bool same = first == old(row - 1, column + 1) && first == old(row + 1, column - 1) &&
                          first == old(row + 1, column + 1);
        return same ? std::optional(first) : std::nullopt;
    };
    Basins finer{plane, 2 * side, {}, minima};
    BasinFinder finder(std::move(problem), std::move(setup), finer, progress);
    return finder.fill(agreed) ? std::optional(finer) : std::nullopt;
}

} // namespace extremum
