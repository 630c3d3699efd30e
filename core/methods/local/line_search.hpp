#pragma once

#include "core/methods/local/local_search.hpp"

namespace extremum {

/// A one-variable search along origin + t·direction.
struct Line {
    EvaluatedPoint origin;
    Vector direction;
    double firstStep = 1;
    /// φ′(0). Without it the search looks both ways and uses no derivatives.
    double slope = undefined;
    /// A guess at φ″/2, which saves a search without derivatives one trial.
    double curvature = undefined;
    /// A point of the line that has been tried already: t and φ(t).
    std::optional<Vertex> known;
    /// The longest step, if something other than the bounds limits it.
    double limit = infinity;
};

struct LineResult {
    /// The origin if nothing better was found.
    EvaluatedPoint point;
    double t = 0;
    double curvature = undefined;
};

/// Brackets a minimum, then narrows the bracket by parabolas or the golden section until the
/// criteria η and μ hold or the bracket has shrunk σ times. It leaves its picture for the next step.
[[nodiscard]] Task<LineResult> searchLine(LocalSearch& local, Line line);

/// `own`, then the parameters of the line search.
[[nodiscard]] std::vector<Parameter> withLineSearch(std::vector<Parameter> own, std::string_view eta,
                                                    bool usesSlope = true);

} // namespace extremum
