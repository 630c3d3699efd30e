#include "app/export/export_job.hpp"

#include <QCoreApplication>
#include <QThread>

namespace extremum {

void reportProgress(const Progress& progress, std::size_t done, std::size_t total) {
    if (progress && !progress(done, total)) {
        throw Cancelled();
    }
}

std::shared_ptr<const Results> resultsToExport(const Experiment& experiment, const Progress& progress) {
    const Progress goOn = [&progress](std::size_t /*done*/, std::size_t /*total*/) {
        return !progress || progress(0, 1);
    };
    auto results =
        std::make_shared<const Results>(computeResults(experiment, nullptr, goOn, Effort::Thorough));
    reportProgress(progress, 0, 1);
    return results;
}

void onWindowThread(const std::function<void()>& work) {
    std::exception_ptr failure;
    const auto guarded = [&] {
        try {
            work();
        } catch (...) {
            failure = std::current_exception();
        }
    };
    QCoreApplication* application = QCoreApplication::instance();
    QMetaObject::invokeMethod(application, guarded,
                              QThread::currentThread() == application->thread()
                                  ? Qt::DirectConnection
                                  : Qt::BlockingQueuedConnection);
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace extremum
