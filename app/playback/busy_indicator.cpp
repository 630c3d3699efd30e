#include "app/playback/busy_indicator.hpp"

#include "widgets/controls.hpp"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QTimer>

namespace extremum {

BusyIndicator::BusyIndicator(BackgroundJob& job, QWidget* parent) : QWidget(parent) {
    auto* bar = new QProgressBar;
    bar->setAccessibleName(tr("Progress"));
    bar->setMaximumSize(200, fontMetrics().height());
    QToolButton* cancel =
        flatButton("cancel", tr("Cancel"), tr("Stop computing and keep what is done (Esc)"));
    cancel->setShortcut(Qt::Key_Escape);
    cancel->setAutoRaise(false);
    cancel->setMaximumHeight(fontMetrics().height() + 2);
    connect(cancel, &QToolButton::clicked, &job, &BackgroundJob::cancel);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(bar);
    layout->addWidget(cancel);
    hide();

    auto* timer = new QTimer(this);
    timer->setInterval(200);
    connect(timer, &QTimer::timeout, this, [this, bar, &job] {
        bar->setValue(static_cast<int>(100 * job.progress()));
        show();
    });
    connect(&job, &BackgroundJob::busyChanged, this, [this, timer, &job] {
        if (!job.busy()) {
            timer->stop();
            hide();
        } else if (!timer->isActive()) {
            timer->start();
        }
    });
}

} // namespace extremum
