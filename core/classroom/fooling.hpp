#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// A better optimum that a run would not have noticed.
struct HiddenOptimum {
    Dip dip;
    /// What was done, and why the run is the same.
    Message explanation;
};

/// Hides one between the trials of a run in one variable, and checks by running again that the trials are the
/// same. Throws InputError with the reason if there is no room for it.
[[nodiscard]] HiddenOptimum fool(const Results& results, const MethodResult& victim,
                                 const Progress& progress = {});

} // namespace extremum
