#pragma once

#include "core/engine/method.hpp"
#include "core/engine/task.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// Drives one method on one problem. The same arguments always give the same trace.
class Run {
public:
    /// `method` must outlive the run. Throws InputError before anything is evaluated.
    Run(Problem problem, const Method& method, const Settings& settings = {}, const RunOptions& options = {});
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;

    /// Makes one step; false once the run has ended.
    bool advance();

    /// Ends the run where it is; the trace keeps what was done.
    void cancel();

    [[nodiscard]] std::shared_ptr<const Trace> trace() const { return trace_; }

private:
    /// Passes the verdict on a stop, which may take a step to show.
    void conclude(Stop stop);
    void finish(Stop stop);
    [[nodiscard]] Stop finalStop(Stop stop) const;

    Problem problem_;
    std::shared_ptr<Trace> trace_;
    Search search_;
    /// Dropped at the end, with the method's working memory.
    std::optional<Task<Stop>> task_;
    /// Waits while the step that shows it is the latest.
    std::optional<Stop> verdict_;
};

/// Runs to the end.
[[nodiscard]] std::shared_ptr<const Trace> solve(const Problem& problem, const Method& method,
                                                 const Settings& settings = {},
                                                 const RunOptions& options = {},
                                                 const Progress& progress = {});

} // namespace extremum
