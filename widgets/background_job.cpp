#include "widgets/background_job.hpp"

#include "widgets/worker_exception.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

namespace extremum {
namespace {

constexpr int progressNotches = 500;

} // namespace

Progress BackgroundJob::progressOf(Control& control) {

    control.setProgressRange(0, progressNotches);
    return [&control, reported = std::make_shared<std::atomic<int>>(0)](std::size_t done, std::size_t total) {
        // Several threads may report at every step, and the promise's lock would make them wait for each
        // other.
        const double share = total == 0 ? 0 : static_cast<double>(done) / static_cast<double>(total);
        const auto notch = static_cast<int>(progressNotches * std::min(share, 1.0));
        if (notch > reported->load(std::memory_order_relaxed)) {
            reported->store(notch, std::memory_order_relaxed);
            control.setProgressValue(notch);
        }
        return !control.isCanceled();
    };
}

bool BackgroundJob::succeeded(QFutureWatcherBase& watcher) {
    try {
        rethrowingOriginal([&] { watcher.waitForFinished(); });
        return true;
    } catch (const std::exception& error) {
        emit failed(QString::fromUtf8(error.what()));
        return false;
    }
}

void BackgroundJob::cancel() {
    if (control_) {
        control_->future().cancel();
    }
}

void BackgroundJob::abandon() {
    cancel();
    if (std::exchange(control_, nullptr)) {
        emit busyChanged();
    }
}

double BackgroundJob::progress() const {
    return control_ ? static_cast<double>(control_->future().progressValue()) / progressNotches : 0;
}

} // namespace extremum
