#include "app/document/progress_dialog.hpp"

#include "app/export/export_job.hpp"

#include <QtWidgets>

#include <atomic>

namespace extremum {

bool runWithProgress(QWidget& parent, const QString& label,
                     const std::function<void(const Progress&)>& work) {
    constexpr int whole = 1000;
    QProgressDialog dialog(label, QCoreApplication::translate("extremum::Files", "Cancel"), 0, whole,
                           &parent);
    dialog.setObjectName("progress");
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setAutoReset(false);
    dialog.show();

    std::atomic<int> share = 0;
    std::atomic<bool> cancelled = false;
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work([&](std::size_t done, std::size_t total) {
                share = static_cast<int>(whole * done / std::max<std::size_t>(total, 1));
                return !cancelled;
            });
        } catch (...) {
            failure = std::current_exception();
        }
    }));
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &dialog,
                     [&] { dialog.findChild<QProgressBar*>()->setValue(share); });
    QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, [&] { cancelled = true; });
    QObject::connect(thread.get(), &QThread::finished, &dialog, [&] { ticker.stop(); });
    ticker.start(50);
    thread->start();
    // The work asks this thread for its pictures, so events must flow until it is over.
    while (ticker.isActive()) {
        QCoreApplication::processEvents(
            QEventLoop::WaitForMoreEvents |
            (cancelled ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents));
    }
    thread->wait();
    try {
        if (failure) {
            std::rethrow_exception(failure);
        }
    } catch (const Cancelled&) {
        return false;
    }
    return true;
}

} // namespace extremum
