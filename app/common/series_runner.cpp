#include "app/common/series_runner.hpp"

#include <QThread>

#include <atomic>
#include <future>

namespace extremum {

SeriesReport runSeries(const Series& series, int threads, const Progress& progress) {
    std::vector<CaseResult> cases(series.caseCount());
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    const auto keepGoing = [&] {
        return !progress || progress(done.load(std::memory_order_relaxed), cases.size());
    };
    const auto work = [&] {
        for (std::size_t own = next++; own < cases.size() && keepGoing(); own = next++) {
            cases[own] = series.run(own, keepGoing);
            ++done;
        }
    };
    // Threads of its own, since the caller may itself be holding one of Qt's pool.
    std::vector<std::future<void>> workers(threads > 0 ? threads : QThread::idealThreadCount());
    std::ranges::generate(workers, [&] { return std::async(std::launch::async, work); });
    for (std::future<void>& worker : workers) {
        worker.get();
    }
    return {series, std::move(cases)};
}

} // namespace extremum
