#pragma once

#include "core/analysis/series.hpp"

namespace extremum {

/// Both are undefined for no data.
struct Average {
    double mean = undefined;
    double median = undefined;
};

struct VariantStatistics {
    /// The trial of the first hit in each solved case, ascending: the operating characteristic.
    std::vector<std::size_t> hits;
    /// Over the solved cases.
    Average toHit;
    /// Over all cases.
    Average toStop;
    std::vector<double> meanEvaluations;
    /// The numbers of the cases not solved.
    std::vector<std::size_t> failures;
    double meanRounds = 0;
    /// Against the same method with one trial at a time, if the series has that: how many times fewer rounds
    /// it takes, and the share of its trials beyond that method's number.
    double speedUp = undefined;
    double redundancy = undefined;
};

/// A series with what its finished cases came to.
struct SeriesReport {
    SeriesReport(Series planned, std::vector<CaseResult> results);

    [[nodiscard]] bool hasSpeedUp() const {
        return std::ranges::any_of(statistics,
                                   [](const VariantStatistics& own) { return !std::isnan(own.speedUp); });
    }

    Series series;
    std::vector<CaseResult> cases;
    /// Fewer than planned if the series was cancelled.
    std::size_t finished = 0;
    std::vector<VariantStatistics> statistics;
};

} // namespace extremum
