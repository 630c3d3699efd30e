#pragma once

#include "core/analysis/series_report.hpp"

namespace extremum {

/// Shares the cases out among `threads`, or all cores for 0, and waits. The report does not depend
/// on their number. `progress` is called from all of them; cancelling keeps the finished cases.
[[nodiscard]] SeriesReport runSeries(const Series& series, int threads = 0, const Progress& progress = {});

} // namespace extremum
