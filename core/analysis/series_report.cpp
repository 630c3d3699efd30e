#include "core/analysis/series_report.hpp"

#include <numeric>

namespace extremum {
namespace {

/// Sorts the values.
Average averageOf(std::vector<std::size_t>& values) {
    if (values.empty()) {
        return {};
    }
    std::ranges::sort(values);
    const std::size_t count = values.size();
    return {static_cast<double>(std::accumulate(values.begin(), values.end(), std::size_t{0})) /
                static_cast<double>(count),
            static_cast<double>(values[(count - 1) / 2] + values[count / 2]) / 2};
}

void compareWithSequential(const std::vector<Variant>& variants, std::vector<VariantStatistics>& statistics) {
    for (std::size_t number = 0; number < variants.size(); ++number) {
        const auto sequential = std::ranges::find_if(variants, [&](const Variant& other) {
            return other.value == 1 && other.setup.identity == variants[number].setup.identity;
        });
        if (VariantStatistics& own = statistics[number]; sequential != variants.end() && own.meanRounds > 0) {
            const VariantStatistics& base = statistics[sequential - variants.begin()];
            own.speedUp = base.meanRounds / own.meanRounds;
            own.redundancy = std::max(0.0, 1 - base.toStop.mean / own.toStop.mean);
        }
    }
}

} // namespace

SeriesReport::SeriesReport(Series planned, std::vector<CaseResult> results)
    : series(std::move(planned)), cases(std::move(results)),
      finished(std::ranges::count_if(cases, [](const CaseResult& result) { return !result.empty(); })),
      statistics(series.variants().size()) {
    for (std::size_t variant = 0; variant < statistics.size(); ++variant) {
        VariantStatistics& own = statistics[variant];
        std::vector<std::size_t> trials;
        for (std::size_t number = 0; number < cases.size(); ++number) {
            if (cases[number].empty()) {
                continue;
            }
            const RunSummary& run = cases[number][variant];
            (run.hit == 0 ? own.failures : own.hits).push_back(run.hit == 0 ? number : run.hit);
            trials.push_back(run.evaluations.front());
            own.meanRounds += static_cast<double>(run.rounds) / static_cast<double>(finished);
            own.meanEvaluations.resize(run.evaluations.size());
            std::ranges::transform(own.meanEvaluations, run.evaluations, own.meanEvaluations.begin(),
                                   std::plus());
        }
        for (double& calls : own.meanEvaluations) {
            calls /= static_cast<double>(finished);
        }
        own.toHit = averageOf(own.hits);
        own.toStop = averageOf(trials);
    }
    if (series.spec().variedKey == "parallel") {
        compareWithSequential(series.variants(), statistics);
    }
}

} // namespace extremum
