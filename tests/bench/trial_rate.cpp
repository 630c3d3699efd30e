#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "tests/bench/bench.hpp"
#include "tests/bench/own_process.hpp"

#include <QFile>

#include <cstdio>

namespace extremum::bench {
namespace {

/// The process's peak resident memory so far; undefined where the system does not publish it.
double peakMebibytes() {
    QFile status("/proc/self/status");
    const QByteArray text = status.open(QFile::ReadOnly) ? status.readAll() : QByteArray();
    const qsizetype at = text.indexOf("VmHWM:");
    return at < 0 ? undefined : text.mid(at + 6, 32).simplified().split(' ').first().toDouble() / 1024;
}

struct Rate {
    std::size_t trials = 0;
    double seconds = undefined;
    double peak = undefined;
};

template <class Work>
Rate rateOf(Work work) {
    Rate rate;
    rate.seconds = secondsFor([&] { rate.trials = work(); });
    rate.peak = peakMebibytes();
    return rate;
}

/// Returns the trials a second.
double report(const char* name, const Rate& rate) {
    const double perSecond = static_cast<double>(rate.trials) / rate.seconds;
    std::printf("%-10s %8zu trials  %6.3f s  %5.2f million/s  process peak %4.0f MiB\n", name, rate.trials,
                rate.seconds, perSecond / 1e6, rate.peak);
    return perSecond;
}

} // namespace

void trialRate() {
    const Problem problem = makeProblem({.id = "hansen-2"});
    const auto ours = [](const Problem& on, const char* id, std::size_t budget) {
        return rateOf([&] {
            return solve(on, methodById(id), {{"r", "3"}, {"eps", "0"}}, {.maxTrials = budget})->trialCount();
        });
    };
    const auto ags = [&] { return rateOf([&] { return runPeer(Peer::Ags, problem, 1'000'000); }); };
    // The speed of a shared machine drifts, so the two take turns.
    std::array<double, 9> ratios{};
    for (double& ratio : ratios) {
        ratio = report("strongin", inOwnProcess([&] { return ours(problem, "strongin", 1'000'000); }));
        ratio /= report("NLopt AGS", inOwnProcess(ags));
    }
    std::ranges::sort(ratios);
    std::printf("strongin runs at %.2f times the rate of AGS (the median; from %.2f to %.2f)\n",
                ratios[ratios.size() / 2], ratios.front(), ratios.back());

    // A child's peak leaves out the libraries that it does not touch, so these give the memory.
    for (const std::size_t budget : {10'000, 100'000, 1'000'000}) {
        report("strongin", ours(problem, "strongin", budget));
    }
    const Problem constrained = makeProblem({.id = "hansen-2", .constraints = {{"x >= 3", "sin 3x <= 0.9"}}});
    for (const std::size_t budget : {10'000, 100'000, 1'000'000}) {
        report("index", ours(constrained, "index", budget));
    }
}

} // namespace extremum::bench
