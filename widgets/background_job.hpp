#pragma once

#include "core/math/progress.hpp"

#include <QFutureWatcher>
#include <QPromise>
#include <QtConcurrentRun>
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
    void start(Work work, const Deliver& deliver) {
        using Result = std::invoke_result_t<Work, const Progress&>;
        cancel();
        const auto control = control_ = std::make_shared<Control>();
        control->start();
        auto* watcher = new QFutureWatcher<Result>(this);
        connect(watcher, &QFutureWatcherBase::finished, this, [=, this] {
            watcher->deleteLater();
            if (control != control_) {
                return;
            }
            control_.reset();
            if (succeeded(*watcher)) {
                deliver(watcher->future().takeResult());
            }
            emit busyChanged();
        });
        watcher->setFuture(QtConcurrent::run(
            [control, work = std::move(work)]() -> Result { return work(progressOf(*control)); }));
        emit busyChanged();
    }

    void cancel();
    /// Cancels, and delivers nothing.
    void abandon();

    [[nodiscard]] bool busy() const { return control_ != nullptr; }
    /// From 0 to 1.
    [[nodiscard]] double progress() const;

signals:
    void busyChanged();
    void failed(const QString& cause);

private:
    /// Carries progress and the wish to cancel. The result comes through another future, since a cancelled
    /// one drops it.
    using Control = QPromise<void>;

    [[nodiscard]] static Progress progressOf(Control& control);
    /// Emits failed() if the work threw.
    bool succeeded(QFutureWatcherBase& watcher);

    std::shared_ptr<Control> control_;
};

} // namespace extremum
