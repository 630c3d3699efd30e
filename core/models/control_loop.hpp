#pragma once

#include "core/formula/parameters.hpp"
#include "core/problem/problem.hpp"

namespace extremum {

/// K·e^(−τs)/(Ts + 1).
struct Plant {
    double gain;
    double lag;
    double delay;
};

/// Plants in a row, each in a loop of its own under a PI controller. An outer controller sets the goal
/// of the next inner one, and the innermost drives the first plant within limits. At t = 0 the outermost
/// goal steps from 0 to 1.
class ControlLoop {
public:
    /// The plants are named by their keys, innermost first. Throws InputError.
    ControlLoop(const Parameters& parameters, const std::vector<std::string>& plants);

    struct Sample {
        double output;
        double control;
    };

    /// `tuning` has Kp and Ti for each controller, outermost first. Calls `visit(t, sample)` at every step.
    template <class Visit>
    void simulate(Point tuning, Visit visit) const;

    /// Undefined unless every Ti is positive.
    [[nodiscard]] double criterion(Point tuning) const;
    [[nodiscard]] Illustration picture(Point tuning, Point start) const;

private:
    std::vector<Plant> plants_;
    Range limits_;
    double horizon_;
    double step_;
    std::string criterion_;
};

} // namespace extremum
