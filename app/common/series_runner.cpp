#include "app/common/series_runner.hpp"

#include "widgets/worker_exception.hpp"

#include <QThreadPool>
#include <QtConcurrentMap>

#include <atomic>
#include <numeric>

namespace extremum {

SeriesReport runSeries(const Series& series, int threads, const Progress& progress) {
    std::vector<std::size_t> numbers(series.caseCount());
    std::iota(numbers.begin(), numbers.end(), std::size_t{0});
    std::atomic<std::size_t> done = 0;
    const auto keepGoing = [&] {
        return !progress || progress(done.load(std::memory_order_relaxed), numbers.size());
    };
    // The future is never cancelled, as it would drop finished cases. Those that are left come back empty.
    const auto runCase = [&](std::size_t number) {
        if (!keepGoing()) {
            return CaseResult();
        }
        CaseResult result = series.run(number, keepGoing);
        ++done;
        return result;
    };
    // A pool of its own, since the caller may itself be holding a thread of the global one.
    QThreadPool pool;
    if (threads > 0) {
        pool.setMaxThreadCount(threads);
    }
    const QList<CaseResult> cases =
        rethrowingOriginal([&] { return QtConcurrent::mapped(&pool, numbers, runCase).results(); });
    return {series, std::vector<CaseResult>(cases.begin(), cases.end())};
}

} // namespace extremum
