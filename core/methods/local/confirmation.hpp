#pragma once

#include "core/methods/local/local_search.hpp"

namespace extremum {

/// Looks for a way down from `at` that its method has missed, with calls that are counted apart.
/// Returns a better point on the edge of a small box around it, if there is one. `gradientNorm` is a fall
/// per unit of length that the method has knowingly accepted.
[[nodiscard]] std::optional<EvaluatedPoint> wayDown(LocalSearch& local, const EvaluatedPoint& at,
                                                    double gradientNorm = 0);

/// Passes on the stop of a method that uses values alone, unless it has stuck short of a minimum.
/// Then that is drawn, and the stop is `stalled`, with `cause` if the method knows one.
[[nodiscard]] Task<Stop> confirmed(LocalSearch& local, EvaluatedPoint at, Stop stop, Message cause = {});

/// The same for a small gradient, which a saddle, a maximum or a shelf has too.
[[nodiscard]] Task<Stop> classified(LocalSearch& local, Stop stop, Vector freeAxes);

/// Records a last step that marks the current point with `label`, and returns the stop.
[[nodiscard]] Task<Stop> failure(LocalSearch& local, Text label, Stop stop);

} // namespace extremum
