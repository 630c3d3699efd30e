#pragma once

#include "core/engine/method.hpp"
#include "core/engine/task.hpp"

namespace extremum {

/// A one-variable method run on values that its caller supplies. It has a trace of its own, which
/// lives as long as the trace of `outer`.
class Subsearch {
public:
    /// With `ranked`, the method is told which constraint a point fails; otherwise such a point is
    /// undefined to it. With `decides`, its stop ends the whole run, and the user may send it past that.
    Subsearch(Search& outer, const std::string& variable, Range range, const CheckedMethod& method,
              bool ranked, bool decides);
    Subsearch(const Subsearch&) = delete;
    Subsearch& operator=(const Subsearch&) = delete;

    /// The point that the method wants tried; empty once it has stopped.
    [[nodiscard]] std::optional<double> asked() const {
        return stop_ ? std::nullopt : std::optional(search_.asked_);
    }
    /// Answers it. The method records its step and goes on to its next request.
    void tell(Outcome outcome);

    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const Stop& stop() const { return *stop_; }

private:
    [[nodiscard]] Problem answeringProblem(const Search& outer, const std::string& variable, Range range,
                                           bool ranked) const;
    void advance();

    Outcome told_;
    int objectiveIndex_;
    Problem problem_;
    Trace& trace_;
    Search search_;
    std::optional<Task<Stop>> task_;
    std::optional<Stop> stop_;
};

} // namespace extremum
