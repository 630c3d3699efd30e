#pragma once

#include "core/engine/trace.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// How the accepted points of a run approach the optimum that it is heading for.
struct Convergence {
    struct Sample {
        std::size_t iteration;
        /// Trials, and calls for derivatives.
        std::size_t calls;
        /// These two are undefined if the run heads for no optimum.
        double error;
        double gap;
        /// The gradient's length or, with constraints, their largest violation.
        double gradient;
    };

    /// A run with no current point is measured by its records.
    Convergence(const Problem& problem, const Trace& trace, const Optimum* global,
                const Progress& progress = {});

    /// Every iteration of a short run, and a few hundred spread over a long one.
    std::vector<Sample> samples;
    /// Whether it is measured against a local optimum found near its end, rather than the global one.
    bool againstLocal = false;
    /// p and q in eₖ₊₁ ≈ q·eₖᵖ; undefined if too few iterations show them. q is fitted as if p were 1.
    double order = undefined;
    double rate = undefined;
};

} // namespace extremum
