#include "app/playback/transport_bar.hpp"

#include "app/playback/transport_icons.hpp"
#include "widgets/controls.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QPainter>

namespace extremum {
namespace {

/// Marks where each method stops.
class TimelineSlider : public Slider {
public:
    TimelineSlider(const TimelineState& timeline, const QuizState& quiz)
        : Slider("timeline", TransportBar::tr("Timeline")), timeline_(timeline), quiz_(quiz) {
        setMinimumHeight(sizeHint().height() + 14);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        Slider::paintEvent(event);
        if (quiz_.endHidden()) {
            return;
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const MethodResult& result : timeline_.results().methods) {
            const int x = handleWidth() / 2 +
                          QStyle::sliderPositionFromValue(0, maximum(), static_cast<int>(result.lastStep()),
                                                          width() - handleWidth());
            painter.fillPath(markerShape(result.setup.identity, 2.6).translated(x, height() - 3.5),
                             PlotPalette(palette()).method(result.setup.identity));
        }
    }

private:
    const TimelineState& timeline_;
    const QuizState& quiz_;
};

} // namespace

TransportBar::TransportBar(ExperimentController& controller, QWidget* parent)
    : QToolBar(parent), controller_(controller), timeline_(controller.timeline()),
      selection_(controller.selection()), quiz_(controller.quiz()), player_(timeline_), commands_(nullptr) {
    setObjectName("transport");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    setIconSize({20, 20});
    addButtons();
    addSeparator();
    addGrain();
    addSpeed();
    addSeparator();
    addTimeline();
    connect(&controller.requests(), &ViewRequests::trialRequested, &player_, &Player::pause);
    connect(&timeline_, &TimelineState::resultsChanged, this, [this] {
        if (std::exchange(waitingToPlay_, false)) {
            player_.play();
        }
    });
}

QAction* TransportBar::addCommand(const QString& name, const QString& text, const QKeySequence& key) {
    QAction* action = addAction(text);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ")");
    commands_.addAction(action);
    return action;
}

void TransportBar::setInUse(bool inUse) {
    player_.pause();
    commands_.setEnabled(inUse);
    setEnabled(inUse);
}

void TransportBar::playWhenReady() {
    waitingToPlay_ = controller_.job().busy();
    if (!waitingToPlay_) {
        player_.play();
    }
}

void TransportBar::addButtons() {
    QAction* toStart = addCommand("toStart", tr("Back to the start"), Qt::Key_Home);
    QAction* back = addCommand("back", tr("Step back"), Qt::Key_Left);
    QAction* play = play_ = addCommand("play", tr("Play"), Qt::Key_Space);
    QAction* forward = addCommand("forward", tr("Step"), Qt::Key_Right);
    QAction* toEnd = addCommand("toEnd", tr("Run to the end"), Qt::Key_End);
    QAction* goOn = addCommand("continue", tr("Continue past the stop"), Qt::CTRL | Qt::Key_Right);
    toStart->setIcon(transportIcon(TransportIcon::ToStart));
    back->setIcon(transportIcon(TransportIcon::Back));
    play->setIcon(transportIcon(TransportIcon::Play));
    forward->setIcon(transportIcon(TransportIcon::Forward));
    toEnd->setIcon(transportIcon(TransportIcon::ToEnd));
    play->setAutoRepeat(false);

    connect(toStart, &QAction::triggered, this, [this] { player_.seek(0); });
    connect(back, &QAction::triggered, this,
            [this] { player_.seek(std::max<std::size_t>(timeline_.step(), 1) - 1); });
    connect(forward, &QAction::triggered, this, [this] { player_.seek(timeline_.step() + 1); });
    connect(toEnd, &QAction::triggered, this, [this] { player_.seek(SIZE_MAX); });
    connect(play, &QAction::triggered, this,
            [this] { player_.playing() ? player_.pause() : playWhenReady(); });
    connect(goOn, &QAction::triggered, this, [this] {
        controller_.continuePastStop();
        playWhenReady();
    });
    connect(&player_, &Player::playingChanged, this, [play](bool playing) {
        play->setText(playing ? tr("Pause") : tr("Play"));
        play->setIcon(transportIcon(playing ? TransportIcon::Pause : TransportIcon::Play));
    });
    const auto enable = [=, this] {
        toStart->setEnabled(timeline_.step() > 0);
        back->setEnabled(timeline_.step() > 0);
        forward->setEnabled(timeline_.step() < timeline_.lastStep());
        toEnd->setEnabled(timeline_.step() < timeline_.lastStep());
        goOn->setEnabled(controller_.canContinue());
    };
    onChange({&timeline_}, this, enable);
    enable();
}

void TransportBar::addGrain() {
    QComboBox* grain = comboBox("grain", tr("Whether a step is a whole iteration, or each trial inside it"));
    grain->addItems({tr("Iterations"), tr("Trials")});
    grain->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(grain, &QComboBox::activated, this, [this](int row) { selection_.setByIterations(row == 0); });
    const auto show = [this, grain, slot = addWidget(grain)] {
        slot->setVisible(std::ranges::any_of(timeline_.results().methods, [](const MethodResult& result) {
            return !result.trace().iterates().empty();
        }));
        grain->setCurrentIndex(timeline_.byIterations() ? 0 : 1);
    };
    connect(&timeline_, &TimelineState::resultsChanged, this, show);
    show();
}

void TransportBar::addSpeed() {
    auto* slider = new Slider("speed", tr("Speed, in steps a second"));
    auto* label = new QLabel;
    slider->setFixedWidth(6 * fontMetrics().height());
    label->setFixedWidth(fontMetrics().horizontalAdvance(tr("%1/s").arg(100000)) + 6);
    // 0.5, 1, 2, 5, 10, ... 100,000.
    slider->setRange(0, 16);
    slider->setPageStep(3);
    connect(slider, &QSlider::valueChanged, this, [this, label](int notch) {
        const int decade = notch / 3;
        player_.setSpeed(std::array{0.5, 1.0, 2.0}[notch % 3] * std::pow(10.0, decade));
        label->setText(tr("%1/s").arg(shown(player_.speed())));
    });
    slider->setValue(3);
    QWidget* row = controlRow({new QLabel(tr("Speed")), slider, label});
    row->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    addWidget(row);
}

void TransportBar::addTimeline() {
    auto* timeline = new TimelineSlider(timeline_, quiz_);
    auto* label = new QLabel;
    label->setObjectName("stepLabel");
    label->setContentsMargins(4, 0, 4, 0);
    const auto show = [=, this] {
        const QSignalBlocker blocker(timeline);
        const int last = static_cast<int>(quiz_.endHidden() ? timeline_.step() : timeline_.lastStep());
        timeline->setEnabled(!quiz_.endHidden());
        timeline->setRange(0, last);
        timeline->setPageStep(std::max(1, last / 10));
        timeline->setValue(static_cast<int>(timeline_.step()));
        timeline->update();
        const QString form = tr("Step %1 of %2");
        label->setFixedWidth(
            fontMetrics().horizontalAdvance(form.arg(std::max(last, 100)).arg(std::max(last, 100))) + 12);
        label->setText(form.arg(timeline_.step()).arg(quiz_.endHidden() ? "?" : QString::number(last)));
    };
    onChange({&timeline_, &quiz_}, this, show);
    connect(timeline, &QSlider::valueChanged, this, [this](int step) { player_.seek(step); });
    show();
    addWidget(label);
    addWidget(timeline);
}

} // namespace extremum
