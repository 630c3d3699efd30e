#include "core/methods/local/failure.hpp"
#include "core/methods/local/line_search.hpp"

namespace extremum {
namespace {

/// The first of the method's own points if it has such, the problem's start, or the default.
Vector startOf(const Search& search) {
    for (const Parameter& parameter : search.method().parameters) {
        if (parameter.kind == Parameter::Kind::Points && search.parameters().has(parameter.key) &&
            search.trace().iterates().empty()) {
            return asVector(search.parameters().points(parameter.key).front());
        }
    }
    return asVector(search.start().empty() ? defaultStart(search.bounds()) : search.start());
}

/// If the start has no value, random points are tried ever farther from it.
Task<bool> findStart(Search& search, LocalSearch& local) {
    const Vector start = startOf(search);
    const Trace& trace = search.trace();
    EvaluatedPoint point;
    // With constraints the point is tried again, as the trace does not keep their values.
    if (trace.best() != noTrial && search.constraintCount() == 0 &&
        std::ranges::equal(trace.point(trace.best()), start)) {
        const double z = trace.outcome(trace.best()).z;
        point = {start, z, trace.best(), z};
        local.say([name = search.method().name](Step& step) {
            step.say(Text("%1 takes over from the best point so far.").with(name));
        });
    } else {
        point = co_await local.evaluate(start, startAction, Text("The starting point"));
    }
    constexpr int attempts = 500;
    for (int attempt = 0; attempt < attempts && !point.defined(); ++attempt) {
        const double radius = std::max(start.norm(), 1.0) * 0.01 *
                              std::pow(1e4, local.random().unit() * std::min(1.0, attempt / 50.0));
        local.say([](Step& step) {
            step.say(Text("The start has no value, so points around it are tried at random."));
        });
        const Vector x = start + radius * local.randomDirection();
        point = co_await local.evaluate(x, "explore", Text("Look for a value"));
    }
    if (point.defined()) {
        co_await local.jumpTo(point, startAction, Text("The starting point"));
    }
    co_return point.defined();
}

/// The user's point becomes the current one, even if it is worse: the choice is the user's.
Task<bool> takeManual(LocalSearch& local, const ManualTrial& manual, bool moves) {
    EvaluatedPoint point;
    if (manual.isDirection) {
        const Line line{local.current(), asVector(manual.x) - local.current().x};
        local.show([line](Step& step) {
            sketch::arrow(step, line.origin.x, line.origin.x + line.direction, Role::Chosen);
        });
        const LineResult found = co_await searchLine(local, line);
        point = found.point;
    } else {
        const Vector x = asVector(manual.x);
        point = co_await local.evaluate(x, manualAction, Text("Placed by hand"));
    }
    if (moves) {
        point = point.defined() ? point : local.current();
        local.say(
            [](Step& step) { step.say(Text("The search goes on from here, with nothing remembered.")); });
        co_await local.accept(point, manualAction,
                              manual.isDirection ? Text("Along your direction") : Text("Placed by hand"));
    }
    co_return true;
}

/// Experiments of format 1 in which a random search is sent on from its stop rely on this many directions
/// having been drawn there.
void skipDraws(LocalSearch& local) {
    const double size = std::min(std::max(local.current().x.lpNorm<Eigen::Infinity>(), 1.0),
                                 (local.upper() - local.lower()).minCoeff());
    const Eigen::Index draws = local.dimension() == 1 ? 8 : 80 + 20 * local.dimension();
    for (Eigen::Index i = 0; i < draws && local.eps() <= 0.01 * size / 100; ++i) {
        static_cast<void>(local.randomDirection());
    }
}

Task<Stop> improveWithUser(Search& search, LocalSearch& local) {
    const Method& method = search.method();
    // Points given before a method's start are merely tried.
    while (!method.byHand && search.dueManualTrial() != nullptr && !search.dueManualTrial()->isDirection) {
        if (const ManualTrial* manual = search.takeManualTrial()) {
            co_await takeManual(local, *manual, false);
        }
    }
    const bool started = co_await findStart(search, local);
    if (!started) {
        co_return Stop{StopReason::Undefined};
    }
    for (;;) {
        local.setInterruptible(false);
        local.setPenalty(nullptr);
        local.clearDetails();
        for (const ManualTrial* manual = search.takeManualTrial(); manual != nullptr;
             manual = search.takeManualTrial()) {
            co_await takeManual(local, *manual, true);
        }
        if (method.byHand) {
            co_return outOfManualTrials();
        }
        local.setInterruptible(true);
        try {
            const Stop stop = co_await local.improveBy(method);
            if (search.dueManualTrial() == nullptr) {
                co_return stop;
            }
            skipDraws(local);
        } catch (const LocalSearch::Interrupted&) {
            continue;
        }
    }
}

} // namespace

Task<Stop> runLocal(Search& search) {
    LocalSearch local(search);
    Stop stop;
    try {
        stop = co_await improveWithUser(search, local);
        co_return stop;
    } catch (const LocalSearch::RanAway& runaway) {
        stop = runaway.stop;
    }
    // Whether points that run away mean divergence is for the assessment to say.
    if (!local.current().defined() || stop.reason == StopReason::Diverged) {
        co_return stop;
    }
    local.clearDetails();
    co_return co_await failure(local, Text("No bottom"), stop);
}

} // namespace extremum
