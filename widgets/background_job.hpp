#pragma once

#include "core/math/progress.hpp"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <atomic>
#include <memory>

namespace extremum {

/// Runs one computation at a time off the GUI thread. Starting another abandons the last, whose
/// result is then never delivered; cancelling delivers what it has so far.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~BackgroundJob() override { cancel(); }

    /// `work(progress)` must own all it uses; `deliver(result)` is called on this object's thread.
    template <class Work, class Deliver>
    void start(Work work, Deliver deliver) {
        using Result = std::invoke_result_t<Work, const Progress&>;
        cancel();
        const auto control = control_ = std::make_shared<Control>();
        auto* watcher = new QFutureWatcher<Result>(this);
        connect(watcher, &QFutureWatcherBase::finished, this, [=, this] {
            watcher->deleteLater();
            if (control != control_) {
                return;
            }
            control_.reset();
            if (control->failure.isEmpty()) {
                deliver(watcher->future().takeResult());
            } else {
                emit failed(control->failure);
            }
            emit busyChanged();
        });
        watcher->setFuture(QtConcurrent::run([control, work = std::move(work)]() -> Result {
            try {
                return work([&](std::size_t done, std::size_t total) {
                    // Several threads may report at every step, and writes would make them wait for each
                    // other.
                    const double share = static_cast<double>(done) / static_cast<double>(total);
                    if (std::abs(share - control->share.load(std::memory_order_relaxed)) > 0.002) {
                        control->share.store(share, std::memory_order_relaxed);
                    }
                    return !control->cancelled.load(std::memory_order_relaxed);
                });
            } catch (const std::exception& error) {
                control->failure = QString::fromUtf8(error.what());
                return {};
            }
        }));
        emit busyChanged();
    }

    void cancel() {
        if (control_) {
            control_->cancelled = true;
        }
    }

    /// Cancels, and delivers nothing.
    void abandon() {
        cancel();
        if (std::exchange(control_, nullptr)) {
            emit busyChanged();
        }
    }

    [[nodiscard]] bool busy() const { return control_ != nullptr; }
    /// From 0 to 1.
    [[nodiscard]] double progress() const { return control_ ? control_->share.load() : 0; }

signals:
    void busyChanged();
    void failed(const QString& cause);

private:
    struct Control {
        std::atomic<bool> cancelled = false;
        std::atomic<double> share = 0;
        QString failure;
    };

    std::shared_ptr<Control> control_;
};

} // namespace extremum
