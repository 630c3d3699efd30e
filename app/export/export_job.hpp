#pragma once

#include "core/analysis/results.hpp"

#include <exception>

/// What a long export needs in order to run off the window's thread.
namespace extremum {

/// Ends an export that the user has cancelled. Nothing has been written by then.
struct Cancelled : std::exception {};

/// Tells of the progress, if anyone listens. Throws Cancelled.
void reportProgress(const Progress& progress, std::size_t done, std::size_t total);

/// Results of the export's own, since a formula's working memory cannot be shared with the window. Throws
/// Cancelled or InputError.
[[nodiscard]] std::shared_ptr<const Results> resultsToExport(const Experiment& experiment,
                                                             const Progress& progress);

/// Plots are widgets, so they are made and drawn there. It waits, and throws on what `work` throws.
void onWindowThread(const std::function<void()>& work);

} // namespace extremum
