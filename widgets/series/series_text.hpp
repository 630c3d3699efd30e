#pragma once

#include "core/analysis/series_report.hpp"

#include <QCoreApplication>

namespace extremum {

/// A series in words, the same in the window and on the command line.
class SeriesText {
    Q_DECLARE_TR_FUNCTIONS(extremum::SeriesText)

public:
    /// What was run, and what counts as solved.
    [[nodiscard]] static QString caption(const SeriesReport& report);
    /// The header, then a row for each variant.
    [[nodiscard]] static QList<QStringList> table(const SeriesReport& report);
    /// What sets one case apart.
    [[nodiscard]] static QString caseName(const Series& series, std::size_t number);
};

} // namespace extremum
