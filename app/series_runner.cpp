#include "app/series_runner.hpp"

#include <QtConcurrentMap>

namespace extremum {

SeriesReport runSeries(const Series& series, int threads, const Progress& progress) {
    // A pool of its own, since the caller may itself be holding a thread of the global one.
    QThreadPool pool;
    pool.setMaxThreadCount(threads > 0 ? threads : QThread::idealThreadCount());
    std::vector<CaseResult> cases(series.caseCount());
    std::atomic<std::size_t> done = 0;
    const auto keepGoing = [&] {
        return !progress || progress(done.load(std::memory_order_relaxed), cases.size());
    };
    QtConcurrent::blockingMap(&pool, cases, [&](CaseResult& result) {
        if (keepGoing()) {
            result = series.run(&result - cases.data(), keepGoing);
            ++done;
        }
    });
    return {series, std::move(cases)};
}

} // namespace extremum
