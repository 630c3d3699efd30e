#pragma once

#include "core/math/progress.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// A feasible point with its minimised value.
struct Incumbent {
    Location x;
    double z = infinity;
};

/// What interval branch and bound has found out about the global minimum.
struct GlobalSearch {
    /// No feasible point is better than `best` by more than `tolerance`.
    bool proved = false;
    Incumbent best;
    double tolerance = 0;
    /// If it is proved, every point that is as good lies in one of these.
    std::vector<Box> regions;
    /// A place towards which the values fall without limit.
    std::optional<Location> pole;
};

/// `budget` counts operations on intervals. It proves nothing unless the problem is made of formulas.
[[nodiscard]] GlobalSearch branchAndBound(const Problem& problem, Incumbent known, std::size_t budget,
                                          const Progress& progress = {});

/// A feasible place within finite bounds towards which the minimised values fall without limit, if one is
/// quickly found. For most formulas one enclosure shows that there is none.
[[nodiscard]] std::optional<Location> findPole(const Problem& problem);

} // namespace extremum
