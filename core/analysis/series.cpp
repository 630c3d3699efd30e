#include "core/analysis/series.hpp"

#include "core/analysis/hypervolume.hpp"
#include "core/analysis/polish.hpp"
#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/formula/formula.hpp"
#include "core/math/limits.hpp"
#include "core/math/random.hpp"
#include "core/problem/catalogue.hpp"
#include "core/text/input_error.hpp"

#include <mutex>

namespace extremum {
namespace {

using Cases = SeriesSpec::Cases;

/// The families are smooth, with no valley narrower than a hundredth of their range.
constexpr std::size_t familySurveyCells = 2000;

std::vector<double> readValues(const std::string& text) {
    const std::vector<std::string> parts = splitList(text, ':');
    if (parts.size() != 1 && parts.size() != 3) {
        throw InputError(Text("Write the values as A; B; C, or as FROM:TO:COUNT."));
    }
    if (parts.size() == 1) {
        std::vector<double> values = readNumbers(text);
        if (values.size() > limits::variedValues) {
            throw InputError(Text("A parameter can take at most %1 values.").with(limits::variedValues));
        }
        return values;
    }
    const Range range{readNumber(parts[0]), readNumber(parts[1])};
    std::vector<double> values(readCount(parts[2], 2, limits::variedValues));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = readNumber(
            formatNumber(range.at(static_cast<double>(i) / static_cast<double>(values.size() - 1)), 12));
    }
    return values;
}

std::size_t firstHit(const Trace& trace, const Optimum& optimum, double tolerance) {
    for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
        if (trace.feasible(trial) &&
            (optimum.places.empty()
                 ? std::abs(trace.value(trial) - optimum.value) <= 1e-12 * std::abs(optimum.value)
                 : optimum.distanceTo(trace.point(trial)) <= tolerance)) {
            return trial + 1;
        }
    }
    return 0;
}

std::size_t roundsOf(const Trace& trace) {
    std::size_t rounds = 0;
    for (std::size_t steps = 1; steps <= trace.stepCount(); ++steps) {
        rounds += trace.trialsAfter(steps) > trace.firstTrialOf(steps) ? 1 : 0;
    }
    return rounds;
}

double usualTolerance(const Method& method, const Problem& problem, double eps) {
    if (!problem.criteria.empty()) {
        return 0.03;
    }
    // A search of a whole box is asked, as is usual, to come within a hundredth of its side.
    if (method.explores) {
        return 0.01 * std::ranges::max(problem.view, {}, &Range::length).length();
    }
    // A local method's eps bounds its last step or its gradient, not its error.
    return method.improve != nullptr ? std::max(eps, 1e-3) : eps;
}

} // namespace

/// The optimum of a series on one problem, found by whichever thread needs it first.
struct Series::SharedOptimum {
    std::mutex mutex;
    std::optional<ReferenceSolution> reference;
    std::optional<ReferenceFront> front;
};

SeriesSpec reservesSeries() {
    return {.experiment = {{.id = "strongin-barkalov"}, {{"index", {{"r", "3"}, {"eps", "0.00001"}}}}},
            .cases = Cases::Starts,
            .count = 1000,
            .variedKey = "q",
            .variedValues = "1; 10; 100; 500; 1000; 5000",
            .unvaried = {{.id = "index",
                          .settings = {{"r", "3"}, {"eps", "0.00001"}, {"q", "5000"}, {"p", "0.8"}},
                          .identity = SetupId{1}}},
            .published = {149, 144, 125, 103, 93, 72, 66}};
}

SeriesSpec parallelSeries() {
    return {.experiment = {{.id = "hill"},
                           {{"strongin", {{"r", "3"}, {"eps", "0.0001"}}},
                            {.id = "piyavskii", .settings = {{"eps", "0.0001"}}, .identity = SetupId{1}}}},
            .count = 200,
            .variedKey = "parallel",
            .variedValues = "1; 2; 4; 8; 16"};
}

Series::Series(SeriesSpec spec) : spec_(std::move(spec)), shared_(std::make_shared<SharedOptimum>()) {
    const Problem problem = made(spec_.experiment.problem);
    hasCriteria_ = !problem.criteria.empty();
    expandVariants();
    for (const Variant& variant : variants_) {
        const Method& method = methodById(variant.setup.id);
        if (method.byHand) {
            throw InputError(Text("A series cannot include the search by hand."), "method");
        }
        try {
            const double eps =
                method.epsFor(checkedParameters(method, problem, variant.setup.settings), problem.bounds);
            tolerance_ = std::max(tolerance_, usualTolerance(method, problem, eps));
        } catch (const InputError& error) {
            throw InputError(Message::math("%1: %2", variant.label, error.message()), error.field());
        }
    }
    if (!spec_.tolerance.empty()) {
        tolerance_ = readField("tolerance", [&] { return readNumber(spec_.tolerance); });
        if (tolerance_ <= 0) {
            throw InputError(Text("The tolerance must be positive."), "tolerance");
        }
    } else if (tolerance_ == 0) {
        tolerance_ = 1e-4 * problem.view[0].length();
    }
    drawCases(problem);
}

Problem Series::made(const ProblemSpec& problem) const {
    Experiment experiment{problem, spec_.experiment.methods};
    experiment.methods.insert(experiment.methods.end(), spec_.unvaried.begin(), spec_.unvaried.end());
    return problemOf(experiment);
}

void Series::expandVariants() {
    const std::string& key = spec_.variedKey;
    const std::vector<double> values =
        key.empty() ? std::vector<double>()
                    : readField("vary", [&] { return readValues(spec_.variedValues); });
    bool varied = false;
    for (MethodSetup setup : spec_.experiment.methods) {
        setup.manualTrials.clear();
        if (std::ranges::count(methodById(setup.id).parameters, key, &Parameter::key) == 0) {
            variants_.push_back({setup});
            continue;
        }
        varied = true;
        for (const double value : values) {
            setup.settings[key] = exactNumber(value);
            variants_.push_back({setup, {}, value});
        }
    }
    if (!key.empty() && !varied) {
        throw InputError(Text("None of the methods has a parameter “%1”.").with(key), "vary");
    }
    for (const MethodSetup& setup : spec_.unvaried) {
        variants_.push_back({setup});
    }
    if (variants_.empty()) {
        throw InputError(Text("A series needs at least one method."), "method");
    }
    std::vector<MethodSetup> all;
    std::ranges::transform(variants_, std::back_inserter(all), &Variant::setup);
    for (Variant& variant : variants_) {
        variant.label = setupLabel(variant.setup, all);
    }
}

void Series::drawCases(const Problem& problem) {
    const ProblemSpec& base = spec_.experiment.problem;
    if (spec_.count == 0 || spec_.count > limits::seriesCases) {
        throw InputError(Text("A series has from 1 to %1 cases.").with(limits::seriesCases), "count");
    }
    if (spec_.cases == Cases::Functions && (base.id.empty() || catalogueEntry(base.id).draw == nullptr)) {
        throw InputError(Text("This problem is not a family of random functions."), "family");
    }
    problems_.assign(spec_.cases == Cases::Single ? 1 : spec_.count, base);
    // Seeds are drawn, not counted, so that series with neighbouring seeds share no functions.
    Random random(spec_.seed);
    for (ProblemSpec& drawn : problems_) {
        if (spec_.cases == Cases::Functions) {
            drawn.seed = random.below(1'000'000'000'000);
        } else if (spec_.cases == Cases::Starts) {
            drawn.start.clear();
            for (const Range& range : problem.view) {
                drawn.start += (drawn.start.empty() ? "" : "; ") + exactNumber(random.uniform(range));
            }
        }
    }
}

std::function<std::size_t(const Trace&)> Series::judgeOf(const Problem& problem,
                                                         const Progress& progress) const {
    SharedOptimum own;
    SharedOptimum& known = spec_.cases == Cases::Functions ? own : *shared_;
    const std::scoped_lock lock(known.mutex);
    if (hasCriteria_ && !known.front) {
        known.front = ReferenceFront::of(problem, progress);
    } else if (!hasCriteria_ && !known.reference) {
        known.reference = referenceSolution(
            problem, spec_.cases == Cases::Functions ? familySurveyCells : defaultScanCells, progress);
    }
    if (known.front) {
        return [this, front = *known.front](const Trace& trace) {
            return FrontProgress(trace, front).callsToReach(1 - tolerance_).value_or(0);
        };
    }
    if (!known.reference) {
        return {};
    }
    return [this, optimum = known.reference->optimum](const Trace& trace) {
        return optimum ? firstHit(trace, *optimum, tolerance_) : 0;
    };
}

CaseResult Series::run(std::size_t number, const std::function<bool()>& keepGoing) const {
    const Progress progress = [&](std::size_t /*done*/, std::size_t /*total*/) { return keepGoing(); };
    const Problem problem = made(problems_[number]);
    const auto hitOf = judgeOf(problem, progress);
    CaseResult result;
    for (const Variant& variant : variants_) {
        const auto trace =
            solve(problem, methodById(variant.setup.id), variant.setup.settings,
                  {.maxTrials = spec_.experiment.maxTrials, .seed = problems_[number].seed}, progress);
        if (!hitOf || trace->stop().reason == StopReason::Cancelled) {
            return {};
        }
        result.push_back(
            {hitOf(*trace), trace->stop().reason, trace->evaluations(trace->trialCount()), roundsOf(*trace)});
    }
    return result;
}

Experiment Series::experimentFor(std::size_t number, std::size_t variant) const {
    Experiment experiment{problems_[number], spec_.experiment.methods, spec_.experiment.maxTrials};
    experiment.methods.insert(experiment.methods.end(), spec_.unvaried.begin(), spec_.unvaried.end());
    for (MethodSetup& setup : experiment.methods) {
        setup.manualTrials.clear();
        setup = setup.identity == variants_[variant].setup.identity ? variants_[variant].setup : setup;
    }
    return experiment;
}

} // namespace extremum
