#include "app/playback/timeline_slider.hpp"

#include "core/presentation/blend.hpp"
#include "widgets/plot_palette.hpp"

#include <QKeyEvent>
#include <QPainter>

#include <set>

namespace extremum {
namespace {

constexpr int timelineNotches = 100'000;

} // namespace

TimelineSlider::TimelineSlider(const TimelineState& timeline, const QuizState& quiz)
    : Slider("timeline", tr("Timeline")), timeline_(timeline), quiz_(quiz) {
    setMinimumHeight(sizeHint().height() + 14);
    setRange(0, timelineNotches);
    setPageStep(timelineNotches / 10);
    connect(this, &QSlider::valueChanged, this, [this](int notch) {
        emit sought(static_cast<std::size_t>(
            std::round(heightAt(steps_, static_cast<double>(notch) / timelineNotches))));
    });
    onChange({&timeline, &quiz}, this, &TimelineSlider::follow);
    follow();
}

void TimelineSlider::follow() {
    std::set<std::size_t> ends{std::max<std::size_t>(timeline_.lastStep(), 1)};
    for (const MethodResult& result : timeline_.results().methods) {
        ends.insert(std::max<std::size_t>(result.lastStep(), 1));
    }
    const bool uneven = *ends.rbegin() > 5 * *ends.begin() && *ends.rbegin() > 100;
    shares_ = {{0, 0}};
    for (const std::size_t end : ends) {
        const double length = static_cast<double>(end) - shares_.back().x;
        shares_.push_back({static_cast<double>(end),
                           shares_.back().y + (uneven ? std::min(std::log1p(length), length / 10) : length)});
    }
    steps_.clear();
    const double whole = shares_.back().y;
    for (Vertex& knot : shares_) {
        knot.y /= whole;
        steps_.push_back({knot.y, knot.x});
    }
    const QSignalBlocker blocker(this);
    setEnabled(!quiz_.endHidden());
    setValue(quiz_.endHidden() ? 0 : qRound(timelineNotches * shareOf(timeline_.step())));
    update();
}

double TimelineSlider::shareOf(std::size_t step) const {
    return heightAt(shares_, static_cast<double>(step));
}

void TimelineSlider::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Right || event->key() == Qt::Key_Up) {
        emit sought(timeline_.step() + 1);
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Down) {
        emit sought(std::max<std::size_t>(timeline_.step(), 1) - 1);
    } else {
        Slider::keyPressEvent(event);
    }
}

void TimelineSlider::paintEvent(QPaintEvent* event) {
    Slider::paintEvent(event);
    if (quiz_.endHidden()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const MethodResult& result : timeline_.results().methods) {
        const double x = handleWidth() / 2.0 + shareOf(result.lastStep()) * (width() - handleWidth());
        painter.fillPath(markerShape(result.setup.identity, 2.8).translated(x, height() - 3.8),
                         PlotPalette(palette()).method(result.setup.identity));
    }
}

} // namespace extremum
