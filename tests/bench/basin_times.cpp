#include "core/analysis/basins.hpp"
#include "tests/bench/bench.hpp"

#include <cstdio>
#include <numeric>

namespace extremum::bench {

void basinTimes() {
    const Problem problem = makeProblem({.id = "himmelblau"});
    const MethodSetup setup{"bfgs"};
    const Plane plane{.x = problem.view[0], .y = problem.view[1], .through = {0, 0}};
    Basins shown;
    Basins full;
    const double progressive = secondsFor([&] {
        for (const int side : {25, 50, 100}) {
            shown = *Basins::reference(problem, setup, plane, side);
        }
        shown = *shown.refined(problem, setup)->refined(problem, setup);
    });
    const double everyStart =
        secondsFor([&] { full = *Basins::reference(problem, setup, plane, shown.side); });
    const int different = std::inner_product(shown.cells.begin(), shown.cells.end(), full.cells.begin(), 0,
                                             std::plus(), std::not_equal_to());
    std::printf("refined to %d by %d in %.2f s, %.2f of the time that every start takes; %d cells differ\n",
                shown.side, shown.side, progressive, progressive / everyStart, different);
}

} // namespace extremum::bench
