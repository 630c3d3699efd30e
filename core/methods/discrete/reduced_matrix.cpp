#include "core/methods/discrete/reduced_matrix.hpp"

#include <numeric>

namespace extremum {

ReducedMatrix::ReducedMatrix(const Instance& instance)
    : rows_(instance.size()), next_(instance.size(), none), previous_(instance.size(), none),
      rowRunnersUp_(instance.size()), columnRunnersUp_(instance.size()) {
    std::iota(rows_.begin(), rows_.end(), 0);
    columns_ = rows_;
    for (const std::vector<double>& row : instance.data) {
        costs_.insert(costs_.end(), row.begin(), row.end());
    }
    for (const double own : costs_) {
        noise_ = std::isinf(own) || own == std::floor(own) ? noise_ : std::max(noise_, 1e-13 * std::abs(own));
    }
    reduce();
}

void ReducedMatrix::reduce() {
    for (const bool byRows : {true, false}) {
        double& taken = reduction_[byRows ? 0 : 1] = 0;
        for (const std::size_t line : byRows ? rows_ : columns_) {
            const auto entry = [&](std::size_t other) -> double& {
                return byRows ? at(line, other) : at(other, line);
            };
            const std::vector<std::size_t>& across = byRows ? columns_ : rows_;
            const double least = entry(std::ranges::min(across, {}, entry));
            taken += least;
            for (std::size_t i = 0; i < across.size() && least != 0 && !std::isinf(least); ++i) {
                double& own = entry(across[i]);
                own = own - least > noise_ ? own - least : 0;
            }
        }
        bound_ += taken;
    }
    for (const bool byRows : {true, false}) {
        for (const std::size_t line : byRows ? rows_ : columns_) {
            double least = infinity;
            double& second = (byRows ? rowRunnersUp_ : columnRunnersUp_)[line] = infinity;
            for (const std::size_t other : byRows ? columns_ : rows_) {
                const double own = byRows ? at(line, other) : at(other, line);
                second = std::min(second, std::max(least, own));
                least = std::min(least, own);
            }
        }
    }
}

void ReducedMatrix::include(Road road) {
    next_[road.from] = road.to;
    previous_[road.to] = road.from;
    std::erase(rows_, road.from);
    std::erase(columns_, road.to);
    while (previous_[road.from] != none) {
        road.from = previous_[road.from];
    }
    while (next_[road.to] != none) {
        road.to = next_[road.to];
    }
    exclude({road.to, road.from});
}

void ReducedMatrix::exclude(Road road) {
    at(road.from, road.to) = infinity;
    reduce();
}

ReducedMatrix::Road ReducedMatrix::heaviestZero() const {
    Road best;
    double heaviest = -1;
    for (const std::size_t from : rows_) {
        for (const std::size_t to : columns_) {
            if (cost({from, to}) == 0 && mark({from, to}) > heaviest) {
                best = {from, to};
                heaviest = mark(best);
            }
        }
    }
    return best;
}

Location ReducedMatrix::completedTour() const {
    std::vector<std::size_t> next = next_;
    const bool straight = cost({rows_[0], columns_[0]}) + cost({rows_[1], columns_[1]}) == 0;
    next[rows_[0]] = columns_[straight ? 0 : 1];
    next[rows_[1]] = columns_[straight ? 1 : 0];
    Location tour;
    for (std::size_t city = 0; tour.size() < next.size(); city = next[city]) {
        tour.push_back(static_cast<double>(city + 1));
    }
    return tour;
}

} // namespace extremum
