#pragma once

#include "core/math/numeric.hpp"
#include "core/text/message.hpp"

#include <optional>
#include <string_view>

namespace extremum {

enum class StopReason {
    Accuracy,
    Optimal,
    Budget,
    Resolution,
    Stalled,
    Diverged,
    Undefined,
    Infeasible,
    Unbounded,
    Cancelled,
};

/// A setting that would get a run past what stopped it.
struct Remedy {
    std::string_view key;
    std::string_view value;
    Text offer;
};

/// Why a run ended.
struct Stop {
    StopReason reason = StopReason::Cancelled;
    Message message;
    /// The quantity that ended the run and the limit it met, where there are such.
    double value = undefined;
    double threshold = undefined;
    std::optional<Remedy> remedy;
    /// The run has only paused, for a trial or a choice by hand.
    bool awaitsUser = false;
    /// The cause to name if the point turns out not to be an optimum, where the method knows one.
    Message suspicion;

    [[nodiscard]] Text label() const;
};

/// As on the command line.
[[nodiscard]] std::string_view stopId(StopReason reason);

/// A few words for a table cell.
[[nodiscard]] Text stopLabel(StopReason reason);

/// The one-variable stop rule: an interval no longer than eps.
[[nodiscard]] Stop intervalShortEnough(double length, double eps);

/// The same for the methods that narrow one interval.
[[nodiscard]] Stop bracketShortEnough(double length, double eps);

/// The interval's characteristic is not a finite number.
[[nodiscard]] Stop intervalCannotBeRated(Range interval);

[[nodiscard]] Stop outOfManualTrials();

/// No double lies strictly inside the interval that the method wants to split.
[[nodiscard]] Stop intervalTooShort(Range interval, const std::string& variable);

} // namespace extremum
