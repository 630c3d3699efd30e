#include "widgets/line/curve.hpp"

#include <QDeadlineTimer>
#include <QtConcurrentRun>

namespace extremum {
namespace {

/// The optimisers and the dips are among the places, so that a needle narrower than a pixel still shows.
std::vector<double> placesToSample(const Results& results, Range x, int count) {
    std::vector<double> places;
    for (int i = 0; i <= count; ++i) {
        places.push_back(x.at(static_cast<double>(i) / count));
    }
    if (const Optimum* optimum = results.optimum(); optimum != nullptr && !optimum->unbounded) {
        for (const Box& place : optimum->places) {
            if (x.contains(place[0].from)) {
                places.insert(std::ranges::lower_bound(places, place[0].from), place[0].from);
            }
        }
    }
    for (const Dip& dip : results.experiment.problem.dips) {
        for (int eighth = -8; eighth <= 8; ++eighth) {
            if (const double place = dip.centre + dip.reach * eighth / 8; x.contains(place)) {
                places.insert(std::ranges::lower_bound(places, place), place);
            }
        }
    }
    return places;
}

template <class GiveUp>
std::optional<Curve> sampleAt(const Problem& problem, const std::vector<double>& places, GiveUp giveUp) {
    Curve curve;
    for (const double x : places) {
        if (giveUp()) {
            return std::nullopt;
        }
        curve.add(problem, x, outcomeAt(problem, {&x, 1}));
    }
    return curve;
}

} // namespace

Range Curve::usefulValues() const {
    std::vector<double> values;
    for (const Sample& sample : samples) {
        if (sample.rank != 0) {
            values.push_back(sample.y);
        }
    }
    if (values.empty()) {
        return Range::nothing();
    }
    std::ranges::sort(values);
    const std::size_t tail = values.size() / 40;
    const Range bulk{values[tail], values[values.size() - 1 - tail]};
    const double reach = bulk.length() > 0 ? bulk.length() : infinity;
    return {values.front() < bulk.from - 4 * reach ? bulk.from - reach / 4 : values.front(),
            values.back() > bulk.to + 4 * reach ? bulk.to + reach / 4 : values.back()};
}

CurveSampler::CurveSampler(QObject* parent) : QObject(parent) {
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        if (!watcher_.isCanceled()) {
            curve_ = watcher_.result();
            emit ready();
        }
    });
}

CurveSampler::~CurveSampler() {
    watcher_.cancel();
}

const Curve& CurveSampler::curve(const Results& results, Range x, int count, bool mayDefer) {
    Request request{results.experiment.problem, x, count};
    request.problem.start.clear();
    if (request == latest_ && (mayDefer || !watcher_.isRunning())) {
        return curve_;
    }
    const bool sameFunction = std::exchange(latest_, request).problem == request.problem;
    watcher_.cancel();
    const std::vector<double> places = placesToSample(results, x, count);
    const QDeadlineTimer deadline =
        mayDefer ? QDeadlineTimer(5, Qt::PreciseTimer) : QDeadlineTimer(QDeadlineTimer::Forever);
    if (std::optional<Curve> quick =
            sampleAt(results.problem, places, [&] { return deadline.hasExpired(); })) {
        curve_ = std::move(*quick);
        return curve_;
    }
    if (!sameFunction) { // A rough curve stands in, or the graph would blink while it is being drawn.
        constexpr int few = 48;
        curve_ = *sampleAt(results.problem, placesToSample(results, x, few), [] { return false; });
    }
    watcher_.setFuture(QtConcurrent::run([problem = results.problem, places](QPromise<Curve>& promise) {
        if (std::optional<Curve> slow = sampleAt(problem, places, [&] { return promise.isCanceled(); })) {
            promise.addResult(std::move(*slow));
        }
    }));
    return curve_;
}

} // namespace extremum
