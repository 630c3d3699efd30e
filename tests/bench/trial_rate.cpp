#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "tests/bench/bench.hpp"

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

} // namespace

void trialRate() {
    const Problem problem = makeProblem({.id = "hansen-2"});
    const auto rateOf = [](const char* name, auto work) {
        std::size_t trials = 0;
        const double seconds = secondsFor([&] { trials = work(); });
        const double rate = static_cast<double>(trials) / seconds;
        std::printf("%-10s %8zu trials  %6.3f s  %5.2f million/s  process peak %4.0f MiB\n", name, trials,
                    seconds, rate / 1e6, peakMebibytes());
        return rate;
    };
    // The peak only rises, so the runs go from the leanest to the hungriest.
    const auto strongin = [&](std::size_t budget) {
        return rateOf("strongin", [&] {
            return solve(problem, methodById("strongin"), {{"r", "3"}, {"eps", "0"}}, {.maxTrials = budget})
                ->trialCount();
        });
    };
    strongin(10'000);
    strongin(100'000);
    // The speed of a shared machine drifts, so the two take turns.
    std::array<double, 5> ratios{};
    for (double& ratio : ratios) {
        const double ours = strongin(1'000'000);
        ratio = ours / rateOf("NLopt AGS", [&] { return runPeer(Peer::Ags, problem, 1'000'000); });
    }
    std::ranges::sort(ratios);
    std::printf("strongin runs at %.2f times the rate of AGS (the median; from %.2f to %.2f)\n", ratios[2],
                ratios.front(), ratios.back());

    const Problem constrained = makeProblem({.id = "hansen-2", .constraints = {{"x >= 3", "sin 3x <= 0.9"}}});
    for (const std::size_t budget : {10'000, 100'000, 1'000'000}) {
        rateOf("index", [&] {
            return solve(constrained, methodById("index"), {{"r", "3"}, {"eps", "0"}}, {.maxTrials = budget})
                ->trialCount();
        });
    }
}

} // namespace extremum::bench
