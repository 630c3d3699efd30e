#include "app/shell/main_window.hpp"
#include "core/math/random.hpp"
#include "tests/bench/bench.hpp"
#include "widgets/theme.hpp"

#include <QApplication>
#include <QThread>

#include <QThreadPool>
#include <cstdio>

namespace extremum::bench {
namespace {

/// The first pass draws the plots, and the second puts every widget on the screen.
void drawFrame() {
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

/// Prints the median and the 95th percentile of 100 frames, and returns the median.
template <class Move>
double timeFrames(const char* what, Move move, double reference = 0) {
    std::vector<double> times;
    times.reserve(100);
    for (int frame = 0; frame < 100; ++frame) {
        times.push_back(1000 * secondsFor([&] {
                            move();
                            drawFrame();
                        }));
    }
    std::ranges::sort(times);
    std::printf("  %-14s median %5.1f ms  95%% %5.1f ms  %4.1f times the opening window\n", what, times[50],
                times[95], reference > 0 ? times[50] / reference : 1);
    return times[50];
}

/// Each frame moves the start, waits for all four runs, and draws them to their ends.
void timeDragging(MainWindow& window, double reference) {
    ExperimentController& controller = window.controller();
    Experiment experiment{{.id = "rosenbrock"}};
    for (const char* method : {"nelder-mead", "hooke-jeeves", "fletcher-reeves", "bfgs"}) {
        experiment.methods.push_back({.id = method, .identity = SetupId{experiment.methods.size()}});
    }
    for (const char* last : {"bfgs", "steepest"}) {
        experiment.methods.back().id = last;
        controller.document().edit({}, experiment, nullptr, Document::StepChange{0, SIZE_MAX});
        double angle = 0;
        const auto move = [&] {
            angle += 0.06;
            emit controller.state().requests().startRequested(
                {1.5 * std::cos(angle), 1 + 1.5 * std::sin(angle)});
        };
        std::printf("dragging the start: nelder-mead, hooke-jeeves, fletcher-reeves and %s\n", last);
        timeFrames(
            "re-run, frame",
            [&] {
                move();
                while (controller.job().busy()) {
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                }
            },
            reference);
        timeFrames(
            "frame alone",
            [&] {
                move();
                controller.timeline().restore(SIZE_MAX, std::nullopt); // Every view repaints.
            },
            reference);
    }
}

/// Six methods side by side, at 1920x1080: the frames within a step, and the first frame of each.
void timeMotion(MainWindow& window, double reference) {
    window.resize(1920, 1080);
    ExperimentController& controller = window.controller();
    const std::array<std::pair<const char*, std::array<const char*, 6>>, 2> races{
        {{"hansen-2", {"strongin", "piyavskii", "scan", "kushner", "golden", "hybrid"}},
         {"rosenbrock",
          {"nelder-mead", "hooke-jeeves", "fletcher-reeves", "bfgs", "powell", "trust-region"}}}};
    for (const auto& [problem, ids] : races) {
        Experiment experiment{{.id = problem}};
        for (const char* id : ids) {
            experiment.methods.push_back({.id = id, .identity = SetupId{experiment.methods.size()}});
        }
        controller.document().edit({}, experiment, nullptr, Document::StepChange{0, 14});
        do {
            drawFrame();
        } while (controller.job().busy() || !QThreadPool::globalInstance()->waitForDone(1));
        std::printf("six methods side by side on %s, 1920x1080\n", problem);
        TimelineState& timeline = controller.timeline();
        double progress = 0;
        timeFrames("in a step", [&] { timeline.motion().hold({14, progress += 0.0099}); }, reference);
        timeFrames(
            "a new step",
            [&] {
                timeline.setStep(timeline.step() % 18 + 1);
                timeline.motion().hold({timeline.step(), 0});
            },
            reference);
    }
}

} // namespace

void frameTimes() {
    std::array<char, 15> name{"extremum_bench"};
    std::array<char*, 1> arguments{name.data()};
    int count = 1;
    std::optional<QApplication> application;
    std::optional<MainWindow> window;
    const double ready = secondsFor([&] {
        application.emplace(count, arguments.data());
        installLook();
        window.emplace();
        window->resize(1280, 720);
        window->show();
        drawFrame();
    });
    std::printf("window ready in %.0f ms\nthe opening experiment\n", 1000 * ready);

    LabState& state = window->controller().state();
    Random random(1);
    const auto jump = [&] { state.timeline().setStep(1 + random.below(state.timeline().lastStep())); };
    const double reference = timeFrames("timeline jump", jump);
    for (const std::size_t trials : {10'000, 1'000'000}) {
        for (const std::size_t methods : {1, 2}) {
            Experiment experiment = openingExperiment();
            experiment.maxTrials = trials;
            experiment.methods.resize(methods);
            for (MethodSetup& setup : experiment.methods) {
                setup.settings = {{"r", "3"}, {"eps", "0"}};
            }
            window->controller().document().edit({}, experiment);
            double longestPause = 0;
            while (window->controller().job().busy()) {
                QThread::msleep(1);
                longestPause = std::max(longestPause, secondsFor(drawFrame));
            }
            std::printf("%zu trials of %s; longest pause while computing %.0f ms\n",
                        state.timeline().lastStep(), methods == 1 ? "strongin" : "strongin and piyavskii",
                        1000 * longestPause);
            timeFrames("timeline jump", jump, reference);
            state.timeline().setStep(trials - 101);
            timeFrames(
                "last steps", [&] { state.timeline().setStep(state.timeline().step() + 1); }, reference);
        }
    }
    timeDragging(*window, reference);
    timeMotion(*window, reference);
}

} // namespace extremum::bench
