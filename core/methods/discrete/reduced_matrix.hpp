#pragma once

#include "core/kinds/instance.hpp"

namespace extremum {

/// A set of tours in Little's method: the roads fixed so far, and the costs of the others less what any tour
/// must pay.
class ReducedMatrix {
public:
    /// Cities count from 0.
    struct Road {
        std::size_t from = 0;
        std::size_t to = 0;
    };

    explicit ReducedMatrix(const Instance& instance);

    /// Takes the road, and forbids the one that would close its chain too soon.
    void include(Road road);
    void exclude(Road road);

    /// Infinite if the set is empty.
    [[nodiscard]] double bound() const { return bound_; }
    /// What the last reduction took from the rows, and from the columns.
    [[nodiscard]] std::array<double, 2> reduction() const { return reduction_; }
    [[nodiscard]] const std::vector<std::size_t>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<std::size_t>& columns() const { return columns_; }
    [[nodiscard]] double cost(Road road) const { return costs_[road.from * next_.size() + road.to]; }

    /// What leaving out a road of cost 0 would add to the bound.
    [[nodiscard]] double mark(Road road) const {
        return rowRunnersUp_[road.from] + columnRunnersUp_[road.to];
    }
    /// The two parts of that: the least other cost of its row, and of its column.
    [[nodiscard]] std::array<double, 2> runnersUp(Road road) const {
        return {rowRunnersUp_[road.from], columnRunnersUp_[road.to]};
    }
    /// The zero of greatest mark, the first on ties.
    [[nodiscard]] Road heaviestZero() const;
    /// With two rows left and a finite bound there is one way to finish. From city 1.
    [[nodiscard]] Location completedTour() const;

private:
    void reduce();
    double& at(std::size_t from, std::size_t to) { return costs_[from * next_.size() + to]; }

    static constexpr std::size_t none = SIZE_MAX;

    std::vector<double> costs_;
    std::vector<std::size_t> rows_;
    std::vector<std::size_t> columns_;
    std::vector<std::size_t> next_;
    std::vector<std::size_t> previous_;
    /// The second least cost of each row and column, by city.
    std::vector<double> rowRunnersUp_;
    std::vector<double> columnRunnersUp_;
    std::array<double, 2> reduction_{};
    double bound_ = 0;
    /// Differences below this are rounding.
    double noise_ = 0;
};

} // namespace extremum
